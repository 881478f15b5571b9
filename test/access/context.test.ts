import { describe, expect, test } from 'vitest';
import { contextOf, denial, newUser, summary, untyped } from '../support/fixtures.js';

function writable(context: any, paths: string[]): string[] {
  return paths.filter((path) => context.can(path));
}

describe('rules', () => {
  const paths = ['a', 'a.x', 'a.y', 'a.x.z', 'a.0.z', 'b'];

  test.each([
    [[], [], []],
    [['a'], [], ['a', 'a.x', 'a.y', 'a.x.z', 'a.0.z']],
    [['a.x'], [], ['a.x', 'a.x.z']],
    [['a.*'], [], ['a.x', 'a.y', 'a.x.z', 'a.0.z']],
    [['a.*.z'], [], ['a.x.z', 'a.0.z']],
    [['*'], ['a.x'], ['a.y', 'a.0.z', 'b']],
    [['a'], ['a.*.z'], []],
    [['a.x'], ['a'], []],
  ])('allow %j, deny %j', (allow, deny, expected) => {
    expect(writable(contextOf(allow, deny), paths)).toEqual(expected);
  });

  const Users = untyped(
    {
      regrant: { extends: ['child'], allow: ['email'] },
      child: { extends: ['parent'], allow: ['role'], deny: ['email'] },
      parent: { allow: ['name', 'email', 'id'] },
      diamond: { extends: ['child', 'parent'] },
      empty: {},
    },
    { immutable: ['id'] },
  );

  test.each([
    ['empty', []],
    ['parent', ['name', 'email']],
    ['child', ['name', 'role']],
    ['regrant', ['name', 'email', 'role']],
    ['diamond', ['name', 'email', 'role']],
    [
      ['child', 'parent'],
      ['name', 'email', 'role'],
    ],
    [[], []],
  ])('context %j', (name, expected) => {
    expect(writable(Users.for(name), ['id', 'name', 'email', 'role'])).toEqual(expected);
  });

  test('pieces of a value do not add up to the whole', () => {
    const both = untyped({ most: { allow: ['a'], deny: ['a.x'] }, x: { allow: ['a.x'] } });
    expect(writable(both.for(['most', 'x']), ['a', 'a.x', 'a.y'])).toEqual(['a.x', 'a.y']);
  });

  test('sixty stacked diamonds, each side with its own deny, resolve', () => {
    const table: Record<string, object> = { level0: { allow: ['*'], deny: ['base'] } };
    for (let level = 1; level <= 60; level++) {
      const below = [`level${level - 1}`];
      table[`left${level}`] = { extends: below, deny: [`left${level}`, 'both'] };
      table[`right${level}`] = { extends: below, deny: [`right${level}`, 'both'] };
      table[`level${level}`] = { extends: [`left${level}`, `right${level}`] };
    }
    const top = untyped(table).for('level60');
    expect(writable(top, ['left7', 'right60', 'both', 'base'])).toEqual(['left7', 'right60']);
  });
});

describe('for', () => {
  const Users = untyped({ a: {}, b: {} });

  test('gives the same context each time, whatever the order', () => {
    expect(Users.for('a')).toBe(Users.for('a'));
    expect(Users.for(['a', 'b'])).toBe(Users.for(['b', 'a', 'b']));
  });

  test.each(['c', 'constructor', '__proto__', '["a"]', undefined, null, 1, [['a', 'c']]])(
    'throws on %j and lists the known names',
    (name) => {
      expect(() => Users.for(name)).toThrow(
        /^".*" is not a context of this model\. Use one of: a, b\.$/,
      );
    },
  );
});

test('view gives the object itself', () => {
  const user = newUser();
  expect(contextOf([]).view(user)).toBe(user);
  expect(Object.isFrozen(user)).toBe(false);
});

describe('can', () => {
  test('a * asks about every key', () => {
    const context = contextOf(['a.*', 'b.*', 'c.x'], ['b.secret']);
    expect(writable(context, ['a.*', 'b.*', 'b.other', 'c.*', '*'])).toEqual(['a.*', 'b.other']);
  });

  test.each(['', 'a.', 'a..b', '__proto__', 'a.__proto__.b', undefined, 1, [['a']]])(
    'is false for %j even with everything allowed',
    (path) => {
      expect(contextOf(['*']).can(path)).toBe(false);
    },
  );
});

test('require gives the context or throws', () => {
  const context = contextOf(['address.city']);
  expect(context.require('address.city')).toBe(context);
  expect(summary(denial(() => context.require('a', 'address.city', 'b')).issues)).toEqual([
    'forbidden a',
    'forbidden b',
  ]);
  const error = denial(() => context.require('address'));
  expect(error).toMatchObject({ name: 'WriteDeniedError', context: 'user' });
  expect(summary(error.issues)).toEqual(['partly-writable address']);
  expect(denial(() => untyped({ a: {}, b: {} }).for(['b', 'a']).require('x'))).toMatchObject({
    context: ['a', 'b'],
    message: 'Context "a,b": "x" is not writable',
  });
});

test('sets of contexts are forgotten once many others were used, unless they stay in use', () => {
  const roles = Array.from({ length: 11 }, (_, index) => `role${index}`);
  const Staff = untyped(Object.fromEntries(roles.map((role) => [role, { allow: [role] }])));
  const everyone = Staff.for(roles);
  const rolesIn = (set: number) => roles.filter((_, bit) => (set >> bit) & 1);
  for (const contextFor of [Staff.for, everyone.as]) {
    const [rare, common] = [1, 2].map((set) => contextFor(rolesIn(set)));
    for (let set = 3; set < 1024; set++) {
      expect(writable(contextFor(rolesIn(set)), roles)).toEqual(rolesIn(set));
      expect(contextFor(rolesIn(2))).toBe(common);
    }
    expect(contextFor(rolesIn(1))).not.toBe(rare);
  }
});
