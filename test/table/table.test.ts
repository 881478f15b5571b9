import { expect, test } from 'vitest';
import { untyped } from '../support/fixtures.js';

test.each([
  [{ a: { extends: ['b'] }, c: {} }, undefined, 'Unknown a.extends "b": use a, c'],
  [{ a: { extends: ['toString'] } }, undefined, 'Unknown a.extends "toString"'],
  [{ a: { extends: ['a'] } }, undefined, 'Cycle in extends: a -> a'],
  [
    { a: { extends: ['b'] }, b: { extends: ['c'] }, c: { extends: ['a'] } },
    undefined,
    'Cycle in extends: a -> b -> c -> a',
  ],
  [{ a: { alow: [] } }, undefined, 'Unknown a key "alow": use allow, deny, extends'],
  [{ a: { allow: ['x..y'] } }, undefined, 'a.allow has an empty segment in "x..y"'],
  [{ a: { deny: [''] } }, undefined, 'a.deny has an empty segment in ""'],
  [{ a: { allow: 'name' } }, undefined, 'a.allow is not a list of strings'],
  [{ a: { deny: null } }, undefined, 'a.deny is not a list of strings'],
  [{ a: { deny: [1] } }, undefined, 'a.deny is not a list of strings'],
  [{ a: { extends: 'b' }, b: {} }, undefined, 'a.extends is not a list of strings'],
  [{ a: ['name'] }, undefined, 'a is not an object'],
  [undefined, undefined, 'table is not an object'],
  [{ a: {} }, { imutable: [] }, 'Unknown options key "imutable": use immutable, mutators'],
  [{ a: {} }, { immutable: 'id' }, 'immutable is not a list of strings'],
  [{ a: {} }, { mutators: { promote: 'role' } }, 'mutators.promote is not a list of strings'],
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
