// Following a message has to give a program that compiles, and of which the rule says nothing.
import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import writableBy from 'writable-by/eslint';
import { runCompiler, writeProject } from '../../scripts/compile.js';
import { casesFolder, lint } from './reports.js';

const header = `import { merge, set } from 'lodash-es';
  import { model, thinBuilder, type Model, type Sealed, type Writable } from 'writable-by';
  import { Member, member, order, raw, row, some } from './models.js';
  import type { Address, Line, Order, Row, RowView, TicketView } from './models.js';
  type ReadOrder = Writable<Model<Order, { reader: {} }>, 'reader'>;
  type ReadMember = Writable<Model<Member, { reader: {} }, { mutators: { promote: ['role']; describe: [] } }>, 'reader'>;
  interface Employee { name: string; skills: string[] }
  type Employees = Model<Employee, { reader: {}; self: { allow: ['name'] } }>;
  declare const employee: Writable<Employees, 'self'>;
  const Rows = model<Row>().contexts({ self: { allow: ['name'] } });
  const edit = Rows.for('self').edit(row);
  const Staff = model<Row>().contexts({ self: { allow: ['name'] }, admin: { allow: ['name', 'role', 'visits'] } });
  const Members = model<Member>().contexts({ self: { allow: ['name'] } });
  const thin = thinBuilder<typeof Staff, 'self'>();`;

interface Advice {
  /** A program that is reported. */
  before: string;
  /** Words of the message, each with the program that follows them. */
  after: Record<string, string>;
}

const reading = (type: string, value: string) => `((given: ${type}) => given)(${value});`;

/** A view that a function takes as `type`, by a cast where the compiler asks for one. */
function handover(view: string, type: string, reader: string, cast = ''): Advice {
  const words = reader.startsWith('Readonly<') ? reader : 'the view of a read-only context';
  return {
    before: reading(type, view + cast),
    after: {
      "the view's own type": reading(`typeof ${view}`, view),
      [`or ${words} for code that only reads`]: reading(reader, view),
    },
  };
}

const door = (rules: string, options = '{}') =>
  `some<Writable<Model<{ lock(): void }, { guest: ${rules} }, ${options}>, 'guest'>>()`;
const readerDoor = door('{}', '{ mutators: { lock: [] } }');

const advice: Advice[] = [
  {
    before: `(${door('{}')} as any).lock();`,
    after: {
      'in mutators': `${readerDoor}.lock();`,
      'name it in allow': `${door(`{ allow: ['lock'] }`)}.lock();`,
    },
  },
  {
    before: reading('{ lock(): void }', `${door('{}')} as any`),
    after: {
      "the view's own type": `const view = ${door('{}')}; ${reading('typeof view', 'view')}`,
      'in mutators with no paths': reading('{ lock(): void }', readerDoor),
    },
  },
  handover('row', 'Row', 'Readonly<Row>'),
  handover('row', 'Row', 'Readonly<Row>', ' as any'),
  handover('row', 'Partial<Row>', 'Readonly<Partial<Row>>'),
  handover('row', 'Sealed<Row>', `RowView<'guest'>`, ' as Sealed<Row>'),
  handover('row', `RowView<'staff'>`, `RowView<'guest'>`, ` as RowView<'staff'>`),
  handover('employee', 'Employee', `Writable<Employees, 'reader'>`, ' as Employee'),
  handover('order', 'Order', 'ReadOrder', ' as any'),
  handover('order.address', 'Address', 'Readonly<Address>'),
  handover(
    'order.flags',
    'Record<string, boolean>',
    'Readonly<Record<string, boolean>>',
    ' as any',
  ),
  handover('order.tags', 'string[]', 'Readonly<string[]>', ' as string[]'),
  handover('order.lines', 'Line[]', `ReadOrder['lines']`, ' as Line[]'),
  handover('order.seen', 'Set<string>', `ReadOrder['seen']`, ' as Set<string>'),
  handover('member', 'Member', 'ReadMember', ' as Member'),
  handover('member', 'Readonly<Member>', 'ReadMember', ' as Member'),
  {
    before: reading('readonly Line[]', 'order.lines'),
    after: { 'Readonly<Line>': reading('readonly Readonly<Line>[]', 'order.lines') },
  },
  {
    before: 'order.billing = order.address;',
    after: { structuredClone: 'order.billing = structuredClone(order.address);' },
  },
  {
    before: 'Object.assign(row, raw);',
    after: { "the builder's accept": 'edit.accept(raw);', 'or merge': `edit.merge({ name: '' });` },
  },
  {
    before: 'merge(row, some<any>());',
    after: { "the builder's accept": 'edit.accept(some<any>());' },
  },
  {
    before: `set(row, some<string>(), '');`,
    after: { 'a literal path': `set(row, 'name', '');`, 'the builder': `edit.set('name', '');` },
  },
  {
    before: `<Key extends keyof Row>(key: Key, value: RowView[Key]) => (row[key] = value);`,
    after: {
      'Narrow the key': `<Key extends 'name'>(key: Key, value: RowView[Key]) => (row[key] = value);`,
      "the builder's accept": `(key: keyof Row, value: unknown) => edit.accept({ [key]: value });`,
    },
  },
  {
    before: `(row as any).role = '';`,
    after: {
      'the builder': `model<Row>().contexts({ admin: { allow: ['role'] } }).for('admin').edit(raw).setRole('');`,
    },
  },
  {
    before: `(ticket: TicketView) => 'setTitle' in ticket && ticket.setTitle('');`,
    after: {
      'Test the state field': `(ticket: TicketView) => ticket.state === 'open' && ticket.setTitle('');`,
    },
  },
  {
    before: `Rows.guards({ name: () => true });`,
    after: {
      'Chain it': `export const Chained = model<Row>().contexts({ self: { allow: ['name'] } }).guards({ name: () => true });`,
      'use its result': `export const Guarded = Rows.guards({ name: () => true });`,
    },
  },
  {
    before: `(body: Partial<Row>) => Staff.for('self').edit({ ...raw, ...body });`,
    after: {
      "pass the new values to the builder's accept": `(body: Partial<Row>) => Staff.for('self').edit(raw).accept(body);`,
    },
  },
  {
    before: `(form: Partial<Row>) => thin({ ...raw, ...form });`,
    after: {
      "the builder's setters": `(form: Partial<Row>) => thin(raw).setName(form.name ?? '');`,
    },
  },
  {
    before: `(user: Row) => { user.visits = 0; return Staff.for('self').edit(user); };`,
    after: {
      'Write it through a builder': `(user: Row) => Staff.for('admin').edit(user).setVisits(0);`,
      'the function that loads it': `function load(): Row { const user = some<Row>(); user.visits = 0; return user; }
        () => Staff.for('self').edit(load());`,
    },
  },
  {
    before: `(user: Row) => { user.visits = 0; return thin(user); };`,
    after: {
      'for another context': `(user: Row) => thinBuilder<typeof Staff, 'admin'>()(user).setVisits(0);`,
    },
  },
  {
    before: `(): RowView => ({ ...row, name: '', role: '' });`,
    after: {
      'Set only writable fields': `(): RowView => ({ ...row, name: '' });`,
      'a builder for a context that may write it': `(): RowView => Staff.for('admin').edit(raw).setRole('').build();`,
    },
  },
  {
    before: `some<<T>(shape: T, values: Partial<T>) => void>()(row, { role: '' });`,
    after: {
      'only writable fields': `some<<T>(shape: T, values: Partial<T>) => void>()(row, { name: '' });`,
      'Readonly<T>': `some<<T>(shape: Readonly<T>, values: Partial<T>) => void>()(row, { role: '' });`,
    },
  },
  {
    before: `Members.for('self').edit(new Member()).setName('').build();`,
    after: { 'apply()': `Members.for('self').edit(new Member()).setName('').apply();` },
  },
  {
    before: `thinBuilder<typeof Members, 'self'>()(new Member()).setName('').build();`,
    after: {
      'the builder of model()': `Members.for('self').edit(new Member()).setName('').apply();`,
      'plain data': `thin({ name: '', role: '', visits: 0 }).setName('').build();`,
    },
  },
];

const programs = [
  ...new Set(advice.flatMap(({ before, after }) => [before, ...Object.values(after)])),
];
const fileOf = (program: string) => `program${programs.indexOf(program)}.ts`;

let folder: string;
let results: Awaited<ReturnType<typeof lint>>;
beforeAll(async () => {
  const files = Object.fromEntries(programs.map((each) => [fileOf(each), `${header}\n${each}`]));
  const models = readFileSync(join(casesFolder, 'models.ts'), 'utf8');
  folder = writeProject(
    { 'models.ts': models, ...files },
    { types: ['node'] },
    import.meta.dirname,
  );
  results = await lint(folder);
  return () => rmSync(folder, { recursive: true });
});

const messagesOf = (program: string) =>
  results.find(({ filePath }) => basename(filePath) === fileOf(program))!.messages;

test.each(['5.4', '7.1'] as const)('the programs compile on %s, before and after', (version) => {
  expect(runCompiler(version, folder).errors).toEqual([]);
});

test.each(advice)('the advice on $before ends the report', ({ before, after }) => {
  for (const [words, program] of Object.entries(after)) {
    expect(messagesOf(before)).toMatchObject([{ message: expect.stringContaining(words) }]);
    expect(messagesOf(program), program).toEqual([]);
  }
});

test('each message about a program is among them', () => {
  const seen = advice.flatMap(({ before }) => messagesOf(before).map(({ messageId }) => messageId));
  const aboutSetup = ['needsTypes', 'otherCompiler'];
  const all = Object.keys(writableBy.rules['no-escape'].meta!.messages!);
  expect(new Set([...seen, ...aboutSetup])).toEqual(new Set(all));
});
