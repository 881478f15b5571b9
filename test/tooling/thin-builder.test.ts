// The thin builder as a user's editor, compiler and bundler see it.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bundle, bundleWithEsbuild } from '../../bench/size.js';
import { compile, runCompiler, versions, writeProject } from '../../scripts/compile.js';
import { editors, type Editor } from '../support/editors.js';
import { prelude } from '../support/prelude.js';

const start = `${prelude}
import { thinBuilder, type ThinEdit, type WithData } from 'writable-by';
const edit = thinBuilder<typeof Users, 'self'>();
const editBill = thinBuilder<typeof Bills, 'clerk'>();
const editTask = thinBuilder<typeof Tasks, 'user'>();
const GuardedUsers = Users.guards({ name: () => true, 'address.postcode': () => true });
const guarded = thinBuilder<typeof GuardedUsers, 'admin'>()(user);
const GuardedTag = Users.guards({ 'tags.0': () => true });
type NamedBills = WithData<typeof Bills, Bill>;
const GuardedBills = Bills.guards({ note: () => true });
const editOrder = thinBuilder<typeof Orders, 'buyer'>();
const withLine = editOrder.defaults({ 'lines.*': () => ({ id: '', qty: 1, discount: 0 }) });
const guardedOrders = Orders.guards({ 'lines.*.qty': () => true });
const editGuardedOrder = thinBuilder<typeof guardedOrders, 'buyer'>();
declare const stored: Order;
declare const draft: Bill & { status: 'draft' };
declare const sent: Bill & { status: 'sent' };
`;

describe.each(Object.keys(editors))('the editor of TypeScript %s', (version) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await editors[version]();
  });
  afterAll(() => editor.close());

  /** Types the code at the end of the file, and gives the offset of its `|`. */
  function type(code: string): number {
    editor.setText(start + code.replace('|', ''));
    return start.length + code.indexOf('|');
  }

  const methods = 'set add remove build changes';
  test.each([
    [`type Edit = ThinEdit<typeof Users, '|'>`, 'guest self support admin'],
    [`edit(user).|`, `${methods} setName setNickname`],
    [`edit(user).setName('').set('address.city', '').|`, `${methods} setName setNickname`],
    [`edit(user).set('|')`, 'name nickname address phones'],
    [`edit(user).set('address.|')`, 'address.city'],
    [`edit(user).set('phones.0.|', '')`, 'phones.0.label'],
    [`edit(user).set(['|'])`, 'name nickname address phones'],
    [`edit(user).set(['phones', user.id, '|'], '')`, 'label'],
    [`editOrder(stored).remove('lines', (line) => line.|)`, 'id qty discount'],
    [`editBill(bill).|`, `${methods} setNote`],
    [`editBill(draft).|`, `${methods} setNote setCustomer setStatus`],
    [`editBill(draft).setStatus('|')`, 'sent'],
    [`editTask(task).setPriority('|')`, 'low normal'],
    [`withLine(stored).add('|')`, 'lines'],
    [`editOrder.defaults({ | })`, 'lines lines.* payment'],
    [`guarded.set('address.|')`, 'address.city address.verified'],
    [`thinBuilder<typeof GuardedUsers, 'self'>()(user).|`, `${methods} setNickname`],
  ])('completes %s', async (code, expected) => {
    const labels = await editor.completions(type(code));
    expect(labels.map((label) => label.replace(/["']/g, '')).toSorted()).toEqual(
      expected.split(' ').toSorted(),
    );
  });

  test.each([
    [
      'edit(user).set(|)',
      /^set\(path: PathStartingWith<("(name|nickname|address|phones)"( \| )?){4}>, value: unknown/,
    ],
    ['withLine(stored).add(|)', /^add\(path: PathStartingWith<"lines">, item: unknown/],
    ['withLine(stored).remove(|)', /^remove\(path: PathStartingWith<"lines">/],
    [`withLine(stored).remove('lines', |)`, /test\?: .*\(item: \{\s+id: string;/],
  ])('signature help at %s shows what to type', async (code, expected) => {
    expect(await editor.signature(type(code))).toMatch(expected);
  });

  test.each([
    ['ed|it', /^const edit: ThinEditor<Model<User, \{.*\}>, "self", never>/s],
    [
      'const ma|de = edit(user)',
      /^const made: ThinBuilderFor<"self", User, \[\{.*\}\], User, never, never>/s,
    ],
    [
      `const ma|de = thinBuilder<NamedBills, 'clerk'>()(draft).setNote('')`,
      /^const made: ThinBuilderFor<WhileStateIs<"draft", "clerk">, Bill, NamedBills, Bill, never, never>/,
    ],
    ['edit(user).chan|ges()', /\(method\).*changes\(\)/s],
  ])('a hover on %s shows public names', async (code, expected) => {
    expect(await editor.hover(type(code))).toMatch(expected);
  });
});

describe.each(['6.0', '7.1'] as const)('the errors of TypeScript %s', (version) => {
  /** The thin builder, the full one that has to say the same, the mistake, and some of the words. */
  // prettier-ignore
  const shared = [
    ['edit(user)', 'builder', `set('role', 'admin')`, `'self' may not write 'role'`],
    ['edit(user)', 'builder', `set('address', user.address)`, `'self' may not replace 'address'`],
    ['edit(user)', 'builder', `set('address.cty', '')`, 'address.city'],
    ['edit(user)', 'builder', `set('address.city', 1)`, `'string'`],
    ['edit(user)', 'builder', `setName(1)`, `'string'`],
    ['editTask(task)', 'tasks', `setPriority('urgent')`, '"normal"'],
    ['editBill(bill)', 'clerk.edit(bill)', `set('customer', '')`, `in an unknown state: only while 'draft'`],
    ['editBill(sent)', 'clerk.edit(sent)', `set('customer', '')`, `while 'sent': only while 'draft'`],
    ['editBill(draft)', 'clerk.edit(draft)', `setStatus('paid')`, '"sent"'],
    ['withLine(stored)', 'order', `add('lines', { discount: 1 })`, `'buyer' may not write 'lines.*.discount'`],
    ['edit(user)', 'builder', `add('tags', '')`, `'self' may not add items to 'tags'`],
    ['editBill(sent)', 'clerk.edit(sent)', `remove('items.0')`, `while 'sent': only while 'draft'`],
  ];
  // prettier-ignore
  const own = [
    [`edit(user).setRole('admin')`, `Property 'setRole' does not exist on type 'ThinBuilderFor<"self", User`],
    [`editBill(bill).setCustomer('')`, `on type 'ThinBuilderFor<KnownStateWouldAdd<"clerk", { only: "set`],
    [`editOrder(stored).remove('lines')`, `to remove items of 'lines', give an index in the path, or a test after it`],
    [`editOrder(stored).remove('lines', async () => true)`, `'Promise<boolean>' is not assignable`],
    [`edit(user).remove('phones', () => true)`, `'self' may not remove items of 'phones'`],
    [`editGuardedOrder(stored).remove('lines', () => true)`, 'cannot run its guard'],
    [`thinBuilder<typeof GuardedTag, 'admin'>()(user).set(['tags', user.id], '')`, `its guard: the key could lead to the protected 'tags.0'`],
    [`editBill(sent).setCustomer('')`, `on type 'ThinBuilderFor<WhileStateIs<"sent", "clerk">`],
    [`edit(user).accept({})`, `Property 'accept' does not exist on type 'ThinBuilderFor<"self", User`],
    [`edit(user).set(user.name, '')`, 'needs a literal path'],
    [`thinBuilder<typeof Users, 'suport'>()`, '"support"'],
    [`guarded.setName('')`, `on type 'ThinBuilderFor<CannotRunGuardsOn<"`],
    [`editOrder(stored).add('lines', { qty: 1 })`, `'lines.*' is protected: give that path to edit.defaults()`],
    [`editGuardedOrder(stored).remove('lines.0')`, `'buyer' may not write 'lines' with a thin builder, which cannot run its guard`],
    [`editGuardedOrder.defaults({ 'lines.*': () => stored.lines[0] })`, 'writes a guarded path'],
    [`editOrder.defaults({ 'line.*': () => stored.lines[0] })`, `Did you mean 'lines.*'?`],
    [`editGuardedOrder(stored).remove(\`lines.\${user.id}\`)`, 'cannot run its guard'],
    [`guarded.set('name', '')`, `'admin' may not write 'name' with a thin builder, which cannot run its guard`],
    [`guarded.set('address', user.address)`, `'admin' may not replace 'address': set() a path inside it`],
    [`thinBuilder<typeof GuardedBills, 'clerk'>()(draft).set('note', '')`, `cannot run its guard"`],
  ];
  const mistakes = [
    ...shared.flatMap(([thin, full, call]) => [`${thin}.${call}`, `${full}.${call}`]),
    ...own.map(([code]) => code),
  ];
  let errors: ReturnType<typeof compile>['errors'];
  beforeAll(() => {
    ({ errors } = compile(version, { 'main.ts': start + mistakes.join(';\n') }));
  });

  function messageOf(code: string): string {
    const line = start.split('\n').length + mistakes.indexOf(code);
    const found = errors.filter((error) => error.line === line);
    expect(found).toHaveLength(1);
    return found[0].message;
  }

  test.each(shared)('%s says what %s says to %s', (thin, full, call, words) => {
    expect(messageOf(`${thin}.${call}`)).toContain(words);
    expect(messageOf(`${thin}.${call}`)).toBe(messageOf(`${full}.${call}`));
  });

  test.each(own)('%s', (code, words) => {
    expect(messageOf(code)).toContain(words);
    // Where the compiler prints the whole type, the cause comes first.
    if (words.startsWith('on type')) expect(messageOf(code).indexOf(words)).toBeLessThan(50);
    else expect(messageOf(code).length).toBeLessThanOrEqual(300);
  });

  test('nothing else is an error', () => {
    expect(errors).toHaveLength(mistakes.length);
  });
});

const library = `
import { model, thinBuilder } from 'writable-by';
export interface Bill { id: string; status: 'draft' | 'sent'; note: string; tags?: string[]; payer: { name: string; iban: string } }
export declare const bill: Bill;
export const Bills = model<Bill>()
  .contexts({ guest: {}, clerk: { allow: ['payer'], append: ['tags'], when: { draft: { allow: ['note'], to: ['sent'] } } } }, { state: 'status' })
  .guards({ 'payer.iban': () => true });
export const edit = thinBuilder<typeof Bills, 'clerk'>();
export const builder = edit(bill).set('payer.name', '');
export const drafting = edit({ ...bill, status: 'draft' as const }).setNote('');
export const started = edit.defaults({ tags: () => [] });
export const tagged = started(bill).add('tags', '');
export const changes = drafting.changes({ exact: true });
export const editAs = <Name extends 'guest' | 'clerk'>() => thinBuilder<typeof Bills, Name>();
export const startAs = <Name extends 'guest' | 'clerk'>() => editAs<Name>()(bill);
`;

const consumer = `
import { bill, builder, changes, drafting, edit, editAs, startAs, started, tagged } from './library.js';
edit(builder.build()).set('payer.name', changes.note ?? '');
// @ts-expect-error
edit(bill).set('payer.iban', '');
// @ts-expect-error
builder.set('payer.iban', '');
// @ts-expect-error
builder.setNote('');
started(tagged.build()).add('tags', '');
// @ts-expect-error
tagged.remove('tags.0');
drafting.setStatus('sent');
// @ts-expect-error
drafting.setStatus('draft');
editAs<'clerk'>()(bill).set('payer.name', '');
startAs<'clerk'>().set('payer.name', '');
// @ts-expect-error
startAs<'guest'>().set('payer.name', '');
`;

test.each(versions)('a library can export one on %s, and the rules survive', (version) => {
  const folder = writeProject({ 'library.ts': library }, { noEmit: false, declaration: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(runCompiler(version, folder).errors).toEqual([]);
  const declarations = readFileSync(join(folder, 'library.d.ts'), 'utf8');
  expect(declarations).not.toMatch(/\bany\b|\/dist\//);
  const files = { 'library.d.ts': declarations, 'consumer.ts': consumer };
  const options = { skipLibCheck: false, skipDefaultLibCheck: true };
  expect(compile(version, files, options).errors).toEqual([]);
});

describe.each([
  ['rolldown', bundle],
  ['esbuild', bundleWithEsbuild],
])('bundled by %s', (_, bundled) => {
  test('it takes at most 2,200 bytes gzipped', async () => {
    const { gzipped } = await bundled(`export { thinBuilder } from 'writable-by';`);
    expect(gzipped).toBeLessThanOrEqual(2200);
  });

  test('it runs alone, with code generation off', async () => {
    const { code } = await bundled(`import { thinBuilder } from 'writable-by';
      globalThis.result = thinBuilder()({ x: 1, y: [1] }).setX(2).set('y.0', 3).build();`);
    const globals: { result?: unknown } = {};
    runInNewContext(code, globals, { contextCodeGeneration: { strings: false } });
    expect(globals.result).toEqual({ x: 2, y: [3] });
  });

  test('model brings nothing of it', async () => {
    const codeOf = async (name: string) =>
      (await bundled(`export { ${name} } from 'writable-by';`)).code;
    expect(await codeOf('thinBuilder')).toContain('there is no item');
    expect(await codeOf('model')).not.toContain('there is no item');
  });
});
