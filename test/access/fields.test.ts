// What a wildcard covers: the option fields, and other spellings of a denied key.
import { describe, expect, test } from 'vitest';
import { restrict } from 'writable-by';
import { contextOf, declared, refusals, summary, untyped } from '../support/fixtures.js';

describe.each([[['id', 'name', 'role', 'meta']], [{ id: 1, name: 1, role: 1, meta: 1 }]])(
  'with fields %j',
  (fields) => {
    const Users = untyped(
      {
        self: { allow: ['*'], deny: ['role'] },
        named: { extends: ['self'], allow: ['team'] },
        inner: { allow: ['*.note'] },
        taken: { allow: ['team'], deny: ['*'] },
      },
      { fields },
    );

    test('a * covers those, and all inside them', () => {
      const body = { name: 'Ada', meta: { any: 1 }, role: '', team: 1, props: {} };
      const issues = ['forbidden role', 'forbidden team', 'forbidden props'];
      expect(summary(Users.for('self').check(body).issues)).toEqual(issues);
      expect(refusals(() => Users.for('self').edit({}).accept(body))).toEqual(issues);
      expect(refusals(() => Users.for('self').edit({}).set('team', 1))).toEqual(['forbidden team']);
      expect(['meta.note', 'team.note'].map(Users.for('inner').can)).toEqual([true, false]);
    });

    test('a rule may name another key, and a * in a deny still covers it', () => {
      expect([Users.for('named').can('team'), Users.for('taken').can('team')]).toEqual([
        true,
        false,
      ]);
    });
  },
);

test('fields names neither the state field nor a lookalike', () => {
  const options = { fields: ['status', 'id', '_id', 'name'], state: 'status', immutable: ['id'] };
  const all = untyped({ all: { allow: ['*'] } }, options).for('all');
  expect(['status', '_id', 'name'].map(all.can)).toEqual([false, false, true]);
});

describe('without fields', () => {
  const schema: any = { '~standard': { validate: (value: unknown) => ({ value }) } };
  const Users = declared(
    {
      self: { allow: ['*'], deny: ['role'] },
      heir: { extends: ['self', 'named'] },
      inner: { allow: ['*.note'] },
      resizing: { resize: ['*'] },
      listing: { values: { '*': [null] } },
      later: { when: { open: { allow: ['*'] } } },
      named: { allow: ['name', 'meta.*'] },
      denying: { allow: ['name'], deny: ['*.secret'] },
    },
    { state: 'status' },
  );

  test.each([
    ['self'],
    ['heir'],
    ['inner'],
    ['resizing'],
    ['listing'],
    ['later'],
    [['named', 'self']],
  ])('%j takes no body, and says what to declare', (name) => {
    const context = Users.for(name);
    const calls = [context.edit, context.create, context.check, () => restrict(schema, context)];
    for (const call of calls) {
      expect(() => call({})).toThrow(TypeError);
      expect(() => call({})).toThrow('needs the option fields');
    }
  });

  test('views, can, and contexts that grant by name need none', () => {
    const user = { name: 'Ada' };
    expect(Users.for('self').view(user)).toBe(user);
    expect(['name', 'role'].map(Users.for('self').can)).toEqual([true, false]);
    for (const context of [Users.for('named'), Users.for('heir').as('named')])
      expect(context.edit(user).setName('Eve').changes()).toEqual({ name: 'Eve' });
    expect(Users.for('denying').check({}).ok).toBe(true);
  });
});

test('a key that is not listed is refused, however it could reach a denied field', () => {
  const context = contextOf(['*'], ['settings', 'role'], ['name', 'settings', 'role']);
  const paths = [
    'settings:plan',
    'settings->plan',
    'users.role',
    'public.users.ROLE',
    'role::text',
  ];
  const others = ['ROLE', '_role', '[role]', `['role']`, ' role', '$set', 'isAdmin', 'posts'];
  for (const key of [...paths, ...others]) {
    expect(context.check({ [key]: { deleteMany: {} } }).issues).toMatchObject([{ path: [key] }]);
    expect(refusals(() => context.edit({}).accept({ [key]: 1 }))).toHaveLength(1);
  }
});

test.each([
  ['values', untyped({ user: { allow: ['*'], values: { role: [] } } }, { fields: ['_role'] })],
  [
    'a guard',
    untyped({ user: { allow: ['*'] } }, { fields: ['_role'] }).guards({ role: () => false }),
  ],
  ['state', untyped({ user: { allow: ['*'] } }, { fields: ['_role'], state: 'role' })],
])('a listed spelling is no way round %s', (_, Users) => {
  const write = () => Users.for('user').edit({}).accept({ _role: 'admin' }).build();
  expect(refusals(write)).toEqual(['lookalike-key _role']);
});

describe.each([
  ['nested data', contextOf(['labels'], ['labels.role']), (labels: object) => ({ labels })],
  [`a record with fields: ['*']`, contextOf(['*'], ['role']), (labels: object) => labels],
])('beside a denied key in %s', (_, context, bodyOf) => {
  test.each(['$set', '__op', '__type', 'role.name', 'role[0]', '[role]', 'role:x', 'role->x'])(
    '%s is refused',
    (key) => {
      const body = bodyOf({ [key]: 1 });
      expect(context.check(body).issues).toMatchObject([{ code: 'lookalike-key' }]);
      expect(refusals(() => context.edit(bodyOf({})).accept(body))).toHaveLength(1);
    },
  );

  test('any other key passes', () => {
    const body = bodyOf({ ROLE: 1, _role: 1, roles: 1, 'a.role': 1, 'og:role': 1, '#id': 1 });
    expect(context.check(body)).toEqual({ ok: true, patch: body, issues: [] });
    expect(context.edit(bodyOf({})).accept(body).build()).toEqual(body);
  });
});

test('a key that spells out a denied path past its * is refused', () => {
  const context = contextOf(['hosts'], ['hosts.*.secret']);
  const issuesOf = (key: string) => context.check({ hosts: { [key]: { port: 1 } } }).issues;
  expect(issuesOf('example.com')).toEqual([]);
  expect(issuesOf('a.secret')).toMatchObject([{ code: 'lookalike-key' }]);
  expect(issuesOf('a[secret]')).toMatchObject([{ code: 'lookalike-key' }]);
});

test.each(['users.role', 'role:x', 'role->x', 'users.role->x'])(
  'a * does not cover %s beside a denied role, though fields lists it',
  (key) => {
    const context = contextOf(['*'], ['role'], ['role', key, 'users.name']);
    expect(context.check({ 'users.name': 1 }).issues).toEqual([]);
    expect(context.check({ [key]: 1 }).issues).toMatchObject([{ code: 'lookalike-key' }]);
  },
);
