// Rules that depend on how a name is spelled, which the random models of generate.ts never cover.
// First the cases in which the types and the runtime agree, then the few in which they differ.
import { describe, expect, test, vi } from 'vitest';
import { compile, versions } from '../../scripts/compile.js';
import { contextOf, declared, refusals, untyped } from '../support/fixtures.js';

interface Case {
  title: string;
  members: string;
  rules: { allow: string[]; deny?: string[] };
  mutators?: Record<string, string[]>;
  verdicts: Record<string, boolean>;
}

const cases: Case[] = [
  {
    title: 'lookalikes of a denied key',
    members: `isAdmin: 1; IS_ADMIN: 1; _isAdmin: 1; 'is admin': 1; $set: 1; admin: 1`,
    rules: { allow: ['*'], deny: ['isAdmin'] },
    verdicts: { IS_ADMIN: false, _isAdmin: false, 'is admin': false, $set: false, admin: true },
  },
  {
    title: "Parse's operator",
    members: 'a: { x: 1; __op: 1; op: 1 }; b: { __op: 1 }',
    rules: { allow: ['*'], deny: ['a.x'] },
    verdicts: { 'a.__op': false, 'a.op': true, 'b.__op': true },
  },
  {
    title: 'lookalikes that allow names',
    members: 'id: 1; _id: 1; ID: 1; $ref: 1',
    rules: { allow: ['*', '_id', '$ref'], deny: ['id'] },
    verdicts: { _id: true, $ref: true, ID: false },
  },
  {
    title: 'lookalikes further down',
    members: 'a: { x: 1; y: 1 }; A: { y: 1 }; b: { X: 1 }',
    rules: { allow: ['*'], deny: ['a.x'] },
    verdicts: { 'a.y': true, 'A.y': false, 'b.X': true },
  },
  {
    title: 'setters in mutators',
    members:
      'hash: 1; name: 1; url: 1; setPassword(value: 1): void; setAlias(value: 1): void; setURL(value: 1): void',
    rules: { allow: ['*'], deny: ['hash'] },
    mutators: { setPassword: ['hash'], setAlias: ['name'], setURL: ['hash'] },
    verdicts: { password: false, alias: true, url: false, name: true },
  },
  {
    title: 'methods of a nested object in mutators',
    members:
      'paid: 1; cart: { note: 1; pay(): void; setCode(value: 1): void }; bag: { empty(): void }',
    rules: { allow: ['*'], deny: ['paid'] },
    mutators: { 'cart.pay': ['paid'], 'cart.setCode': ['paid'], 'bag.empty': ['bag'] },
    verdicts: { cart: false, 'cart.note': true, 'cart.code': false, bag: true },
  },
];

/** The lines whose `CanWrite` is not exactly the stated verdict. */
function wrongVerdicts(
  version: (typeof versions)[number],
  { members, rules, mutators = {}, verdicts }: Omit<Case, 'title'>,
) {
  const lines = [
    `import type { IsEqual } from 'type-fest';`,
    `import type { CanWrite, Model } from 'writable-by';`,
    `type Table = Model<{ ${members} }, ${JSON.stringify({ user: rules })}, ${JSON.stringify({ mutators })}>;`,
    ...Object.entries(verdicts).map(
      ([path, verdict]) =>
        `true satisfies IsEqual<CanWrite<Table, 'user', '${path}'>, ${verdict}>;`,
    ),
  ];
  return compile(version, { 'main.ts': lines.join('\n') }).errors.map(
    ({ line }) => lines[line - 1],
  );
}

describe.each(cases)('$title', (sample) => {
  const { rules, mutators = {}, verdicts } = sample;

  test('can', () => {
    const context = declared({ user: rules }, { mutators }).for('user');
    const found = Object.keys(verdicts).map((path) => [path, context.can(path)]);
    expect(Object.fromEntries(found)).toEqual(verdicts);
  });

  test.each(versions)('CanWrite on %s', (version) => {
    expect(wrongVerdicts(version, sample)).toEqual([]);
  });
});

describe('a setter belongs to a field with spaces in its name', () => {
  test.each(versions)('the view on %s', (version) => {
    const text = `import type { Model, Writable } from 'writable-by';
      interface Row { 'first name': string; setFirstName(name: string): void }
      type Rows = Model<Row, { owner: { allow: ['first name'] }; guest: {} }>;
      declare const owner: Writable<Rows, 'owner'>, guest: Writable<Rows, 'guest'>;
      owner.setFirstName('Ada');
      guest.setFirstName('Ada');`;
    expect(compile(version, { 'main.ts': text }).errors.map(({ line }) => line)).toEqual([6]);
  });

  test('apply', () => {
    const row = { 'first name': '', setFirstName: vi.fn() };
    contextOf(['first name']).edit(row).set('first name', 'Ada').apply();
    expect(row.setFirstName).toHaveBeenCalledExactlyOnceWith('Ada');
  });
});

test('where allow names the field of a forbidden setter in another spelling, the types are stricter', () => {
  const members = 'url: string; hash: string; setURL(url: string): void';
  const [rules, mutators] = [{ allow: ['url'] }, { setURL: ['hash'] }];
  expect(wrongVerdicts('6.0', { members, rules, verdicts: { url: true } })).toEqual([]);
  expect(wrongVerdicts('6.0', { members, rules, mutators, verdicts: { url: false } })).toEqual([]);

  const setURL = vi.fn();
  const context = untyped({ user: rules }, { mutators }).for('user');
  const link = context.edit({ url: '', setURL }).setUrl('new').apply();
  expect(link.url).toBe('new');
  expect(setURL).not.toHaveBeenCalled();
});

test('below the top level, another spelling of a denied key is locked only in the types', () => {
  const [members, rules] = ['a: { x: 1; X: 1 }', { allow: ['a'], deny: ['a.x'] }];
  expect(wrongVerdicts('7.1', { members, rules, verdicts: { 'a.X': false } })).toEqual([]);
  expect(declared({ user: rules }).for('user').can('a.X')).toBe(true);
});

describe('where the runtime is stricter', () => {
  const table = { user: { allow: ['*'], deny: ['role', 'meta.plan'] } };
  const options = { fields: ['[role]', '"role"', 'tags', 'meta'] };
  const paths = ['[role]', '"role"', 'tags.__proto__', 'meta.__type'];

  test.each(versions)('the writes compile on %s', (version) => {
    const text = `import { model } from 'writable-by';
      interface Row { role: 1; '[role]': 1; '"role"': 1; tags: Record<string, 1>; meta: { plan: 1; __type: 1 } }
      declare const row: Row;
      const builder = model<Row>().contexts(${JSON.stringify(table)}, ${JSON.stringify(options)}).for('user').edit(row);
      ${paths.map((path) => `builder.set('${path}', 1);`).join('\n')}`;
    expect(compile(version, { 'main.ts': text }).errors).toEqual([]);
  });

  test('the builder refuses them', () => {
    const builder = untyped(table, options).for('user').edit({ tags: {} });
    expect(paths.flatMap((path) => refusals(() => builder.set(path, 1)))).toEqual([
      'lookalike-key [role]',
      'lookalike-key "role"',
      'unsafe-key tags.__proto__',
      'lookalike-key meta.__type',
    ]);
  });

  test('a lookalike that allow names passes', () => {
    const context = contextOf(['*', '[role]'], ['role']);
    expect(context.edit({}).set('[role]', 1).build()).toEqual({ '[role]': 1 });
  });
});
