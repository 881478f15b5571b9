import { expect, test } from 'vitest';
import { untyped } from '../support/fixtures.js';

test.each([
  [
    { a: { extends: ['b'] }, c: {} },
    undefined,
    '"b" is not a context for a to extend. Use one of: a, c.',
  ],
  [{ a: { extends: ['toString'] } }, undefined, '"toString" is not a context for a to extend'],
  [{ a: { extends: ['a'] } }, undefined, 'in a cycle: a -> a'],
  [
    { a: { extends: ['b'] }, b: { extends: ['c'] }, c: { extends: ['a'] } },
    undefined,
    'in a cycle: a -> b -> c -> a',
  ],
  [
    { a: { alow: [] } },
    undefined,
    '"alow" is not a rule that a can have. Use one of: allow, deny, extends',
  ],
  [{ a: { allow: ['x..y'] } }, undefined, 'a.allow has an empty segment in "x..y"'],
  [{ a: { deny: [''] } }, undefined, 'a.deny has an empty segment in ""'],
  [{ a: { allow: 'name' } }, undefined, 'a.allow must be a list of strings'],
  [{ a: { deny: null } }, undefined, 'a.deny must be a list of strings'],
  [{ a: { deny: [1] } }, undefined, 'a.deny must be a list of strings'],
  [{ a: { extends: 'b' }, b: {} }, undefined, 'a.extends must be a list of strings'],
  [{ a: ['name'] }, undefined, 'The context a must be an object'],
  [undefined, undefined, 'The table must be an object'],
  [{ a: {} }, { imutable: [] }, '"imutable" is not an option. Use one of: immutable, mutators'],
  [{ a: { resize: 'lines' } }, undefined, 'a.resize must be a list of strings'],
  [{ a: {} }, { keys: ['lines'] }, 'keys must be an object'],
  [{ a: {} }, { keys: { lines: 1 } }, 'keys.lines must be the name of one field'],
  [{ a: {} }, { keys: { lines: 'a.b' } }, 'keys.lines must be the name of one field'],
  [{ a: {} }, { keys: { 'a..b': 'id' } }, 'keys has an empty segment in "a..b"'],
  [{ a: {} }, { defaults: { prefs: {} } }, 'defaults.prefs must be a function'],
  [{ a: { when: { draft: {} } } }, undefined, 'a.when needs the option state'],
  [{ a: {} }, { state: 'a.b' }, 'state must be the name of one field'],
  [{ a: { when: ['draft'] } }, { state: 's' }, 'a.when must be an object'],
  [{ a: { when: { draft: ['x'] } } }, { state: 's' }, 'a.when.draft must be an object'],
  [{ a: { when: { draft: { to: 'sent' } } } }, { state: 's' }, 'a.when.draft.to must be a list'],
  [
    { a: { when: { draft: { to: [undefined] } } } },
    { state: 's' },
    'a.when.draft.to must be a list',
  ],
  [
    { a: { when: { draft: { extends: [] } } } },
    { state: 's' },
    '"extends" is not a rule that a.when.draft',
  ],
  [{ a: { to: ['sent'] } }, { state: 's' }, '"to" is not a rule that a can have'],
  [{ a: { append: 'lines' } }, undefined, 'a.append must be a list of strings'],
  [{ a: { values: ['low'] } }, undefined, 'a.values must be an object'],
  [{ a: { values: { x: 'low' } } }, undefined, 'a.values.x must be a list of strings, numbers'],
  [{ a: { values: { x: [{}] } } }, undefined, 'a.values.x must be a list of strings, numbers'],
  [{ a: { values: { s: ['x'] } } }, { state: 's' }, 'cannot list the values of the state field'],
  [{ a: {} }, { frozen: { shut: ['*'] } }, 'frozen needs the option state'],
  [{ a: {} }, { state: 's', frozen: ['*'] }, 'frozen must be an object'],
  [{ a: {} }, { state: 's', frozen: { shut: '*' } }, 'frozen.shut must be a list of strings'],
  [{ a: {} }, { fields: 'name' }, 'fields must be an object'],
  [{ a: {} }, { fields: [1] }, 'fields must be a list of strings'],
  [{ a: {} }, { immutable: 'id' }, 'immutable must be a list of strings'],
  [{ a: {} }, { mutators: { promote: 'role' } }, 'mutators.promote must be a list of strings'],
])('a mistake throws at definition: %j %j', (table, options, message) => {
  expect(() => untyped(table, options)).toThrow(TypeError);
  expect(() => untyped(table, options)).toThrow(message);
});

test('changing the table afterwards changes nothing', () => {
  const table = { a: { allow: ['name'], extends: [] as string[] }, b: { allow: ['role'] } };
  const Users = untyped(table);
  table.a.allow.push('role');
  table.a.extends.push('b');
  expect(Users.for(['a']).can('name')).toBe(true);
  expect(Users.for(['a']).can('role')).toBe(false);
});

test('withData gives the same model, with its guards', () => {
  const Notes = untyped({ author: { allow: ['text'] } }).guards({ text: () => false });
  expect(Notes.withData()).toBe(Notes);
});

test('a path in the table has at most 12 segments', () => {
  const pathOf = (length: number) => Array(length).fill('a').join('.');
  const declarations = [
    (path: string) => untyped({ user: { allow: [path] } }),
    (path: string) => untyped({ user: {} }, { mutators: { [path]: [] } }),
  ];
  for (const declare of declarations) {
    expect(declare(pathOf(12)).for('user').can('b')).toBe(false);
    expect(() => declare(pathOf(13))).toThrow('has more than 12 segments');
  }
});
