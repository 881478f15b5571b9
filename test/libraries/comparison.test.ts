// Tries each row of docs/comparison.md, and what it says of CASL, against the real packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as casl from '@casl/ability';
import { createMongoAbility, defineAbility, subject } from '@casl/ability';
import * as extra from '@casl/ability/extra';
import { describe, expect, test } from 'vitest';
import { abilitiesOf, model, restrict, WriteDeniedError } from 'writable-by';
import { z } from 'zod';
import { bundle } from '../../bench/size.js';
import { compile, root } from '../../scripts/compile.js';

const Ticket = z.object({
  status: z.enum(['open', 'solved', 'shut']),
  title: z.string(),
  address: z.object({ city: z.string(), verified: z.boolean() }),
});
type Ticket = z.infer<typeof Ticket>;

const open: Ticket = { status: 'open', title: 'Leak', address: { city: 'Rome', verified: false } };
const shut: Ticket = { ...open, status: 'shut' };

const Tickets = model<Ticket>().contexts(
  {
    agent: {
      allow: ['address'],
      deny: ['address.verified'],
      when: { open: { allow: ['title'], to: ['solved'] } },
    },
  },
  { state: 'status' },
);
const agent = Tickets.for('agent');

const ability = defineAbility((can, cannot) => {
  can('update', 'Ticket', ['address', 'address.*']);
  cannot('update', 'Ticket', 'address.verified');
  can('update', 'Ticket', ['title', 'status'], { status: 'open' });
  can('save', 'Ticket', { status: { $in: ['open', 'solved'] } });
  can('delete', 'Ticket', { status: 'shut' });
});
const tagged = (ticket: Ticket) => subject('Ticket', { ...ticket });

const declarations = `interface Ticket { title: string; status: string }`;
const programs = {
  ours: `import { model, type Writable } from 'writable-by'; ${declarations}
    const Tickets = model<Ticket>().contexts({ agent: { allow: ['title'] } });
    declare const ticket: Writable<typeof Tickets, 'agent'>;
    ticket.title = '';`,
  casl: `import { AbilityBuilder, createMongoAbility, type MongoAbility } from '@casl/ability';
    ${declarations}
    type Tagged = Ticket & { kind: 'Ticket' };
    const { can, build } = new AbilityBuilder<MongoAbility<['update', 'Ticket' | Tagged]>>(createMongoAbility);
    can('update', 'Ticket', ['title']);
    declare const ticket: Tagged;
    if (build().can('update', ticket, 'title')) ticket.title = '';`,
  zod: `import { z } from 'zod';
    const Ticket = z.object({ title: z.string(), status: z.string() });
    const Patch = Ticket.pick({ title: true });
    declare const ticket: z.infer<typeof Ticket>;
    ticket.title = Patch.parse({}).title;`,
};

const compiles = (name: keyof typeof programs, more: string) =>
  compile('7.1', { 'use.ts': `${programs[name]}\n${more}` }, {}, import.meta.dirname).errors
    .length === 0;

/** Each row's cells, in the order of the page's columns, with the trial that bears them out. */
const rows: [title: string, cells: string[], trial: () => void | Promise<void>][] = [
  [
    'A forbidden assignment does not compile',
    ['yes', 'no', 'no'],
    () => {
      expect(compiles('ours', '')).toBe(true);
      expect(compiles('ours', `ticket.status = '';`)).toBe(false);
      expect(compiles('casl', `ticket.status = '';`)).toBe(true);
      expect(compiles('zod', `ticket.status = '';`)).toBe(true);
    },
  ],
  [
    'A misspelled field does not compile',
    ['yes', 'with a type argument', 'yes'],
    () => {
      expect(compiles('ours', `model<Ticket>().contexts({ a: { allow: ['titel'] } });`)).toBe(
        false,
      );
      expect(compiles('casl', `can('update', 'Ticket', ['titel']);`)).toBe(true);
      expect(compiles('casl', `can<Tagged>('update', 'Ticket', ['title']);`)).toBe(true);
      expect(compiles('casl', `can<Tagged>('update', 'Ticket', ['titel']);`)).toBe(false);
      expect(compiles('zod', `Ticket.pick({ status: true, titel: true });`)).toBe(false);
    },
  ],
  [
    'Applies a body, and keeps protected parts',
    ['yes', 'in your code', 'in your code'],
    () => {
      const body = { address: { city: 'Turin' } };
      expect(agent.edit(open).accept(body).build().address).toEqual({
        city: 'Turin',
        verified: false,
      });
      // Neither gives more than what may be written, so a spread loses the protected part.
      const fields = extra.permittedFieldsOf(ability, 'update', tagged(shut), {
        fieldsFrom: (rule) => rule.fields!,
      });
      expect(fields).toEqual(['address', 'address.*']);
      const Patch = z.object({ address: Ticket.shape.address.pick({ city: true }) });
      expect({ ...open, ...Patch.parse(body) }.address).toEqual({ city: 'Turin' });
    },
  ],
  [
    'Rules by the stored record',
    ['states and guards', 'conditions', 'in your code'],
    () => {
      expect(agent.edit(open).accept({ title: 'Flood' }).changes()).toEqual({ title: 'Flood' });
      expect(() => agent.edit(shut).accept({ title: 'Flood' })).toThrow(WriteDeniedError);
      expect(ability.can('update', tagged(open), 'title')).toBe(true);
      expect(ability.can('update', tagged(shut), 'title')).toBe(false);
    },
  ],
  [
    'Rules by the new value',
    ['`to`, `values` and guards', 'conditions on the result', 'a schema for each role'],
    () => {
      const Patch = z.object({ status: Ticket.shape.status.extract(['solved']) });
      expect(agent.edit(open).accept({ status: 'solved' }).build().status).toBe('solved');
      expect(() => agent.edit(open).accept({ status: 'shut' })).toThrow(WriteDeniedError);
      expect(ability.can('save', tagged({ ...open, status: 'solved' }))).toBe(true);
      expect(ability.can('save', tagged({ ...open, status: 'shut' }))).toBe(false);
      expect(Patch.safeParse({ status: 'solved' }).success).toBe(true);
      expect(Patch.safeParse({ status: 'shut' }).success).toBe(false);
    },
  ],
  [
    'A JSON Schema for each role',
    ['from one schema', 'no', 'a schema for each role'],
    () => {
      const restricted = restrict(Ticket.partial(), agent.in('shut'))['~standard'];
      const { properties } = restricted.jsonSchema.input({ target: 'draft-2020-12' }) as any;
      expect(Object.keys(properties.address.properties)).toEqual(['city']);
      expect(Object.keys({ ...casl, ...extra }).filter((name) => /schema/i.test(name))).toEqual([]);
      expect(Object.keys(z.toJSONSchema(Ticket.pick({ title: true })).properties!)).toEqual([
        'title',
      ]);
    },
  ],
  [
    'Tells a front end what it may do',
    ['`abilitiesOf`', 'sends its rules', 'no'],
    () => {
      expect([open, shut].map((each) => abilitiesOf(agent, each).title?.write)).toEqual([
        true,
        false,
      ]);
      const sent = JSON.stringify(extra.packRules(ability.rules));
      const inBrowser = createMongoAbility(extra.unpackRules<any>(JSON.parse(sent)));
      expect([open, shut].map((each) => inBrowser.can('update', tagged(each), 'title'))).toEqual([
        true,
        false,
      ]);
    },
  ],
];

test("the rows tried here are the page's", () => {
  const [, , ...onPage] = readFileSync(join(root, 'docs/comparison.md'), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(onPage).toEqual(rows.map(([title, cells]) => [title, ...cells]));
});

test.each(rows)('%s', (_title, _cells, trial) => trial());

describe('CASL', () => {
  test('covers other actions', () => {
    expect([open, shut].map((each) => ability.can('delete', tagged(each)))).toEqual([false, true]);
  });

  test('takes other rules at run time', () => {
    const edited = createMongoAbility(ability.rules);
    edited.update([...ability.rules, { action: 'delete', subject: 'Ticket' }]);
    expect(edited.can('delete', tagged(open))).toBe(true);
  });

  test('turns conditions into a query', () => {
    const query = extra.rulesToAST(ability, 'delete', 'Ticket');
    expect(query).toMatchObject({ operator: 'eq', field: 'status', value: 'shut' });
  });

  test('counts a parent as permitted though its child is forbidden', () => {
    expect(ability.can('update', tagged(open), 'address.verified')).toBe(false);
    expect(ability.can('update', tagged(open), 'address')).toBe(true);
  });

  test('is less than half the size of the full builder', async () => {
    const ours = await bundle(`export { model } from 'writable-by';`);
    const theirs = await bundle(
      `export { createMongoAbility } from '@casl/ability'; export { permittedFieldsOf } from '@casl/ability/extra';`,
      'test/libraries/',
    );
    expect(theirs.code).not.toContain('@casl');
    expect(theirs.gzipped).toBeLessThan(ours.gzipped / 2);
  });
});
