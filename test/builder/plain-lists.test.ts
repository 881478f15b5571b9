// Lists of strings and numbers, under append, resize and values.
import { describe, expect, test } from 'vitest';
import { abilitiesOf } from 'writable-by';
import { deepFreeze, denial, refusals, summary, untyped } from '../support/fixtures.js';

const listed = { values: { 'roles.*': ['user', 'editor'] } };
const contextWith = (rules: object, options?: object) =>
  untyped({ user: rules }, options).for('user');
const granter = contextWith({ ...listed, resize: ['roles'] });
const appender = contextWith({ append: ['roles'] });

function accepted(context: any, stored: unknown, roles: unknown, options?: object): unknown {
  return context
    .edit(deepFreeze({ roles: stored }))
    .accept({ roles }, options)
    .build().roles;
}

function added(context: any, stored: unknown, role: unknown): unknown {
  return context
    .edit(deepFreeze({ roles: stored }))
    .add('roles', role)
    .build().roles;
}

describe.each([{}, { partialLists: true }, { ignoreUnchanged: true, mergePatch: true }])(
  'a body is the whole list, with %j',
  (options) => {
    test.each([
      [['user'], ['user', 'editor']],
      [['user', 'editor'], ['editor']],
      [['admin'], ['editor', 'admin']],
      [['admin', 'user'], ['admin']],
    ])('resize takes %j to %j', (stored, roles) => {
      expect(accepted(granter, stored, roles, options)).toEqual(roles);
    });

    test('an unlisted value may stay, but no more often than it is stored', () => {
      const write = () => accepted(granter, ['admin'], ['admin', 'owner', 'admin'], options);
      expect(denial(write).issues.map(({ message }) => message)).toEqual([
        '"roles.1" can only be changed to "user" or "editor"',
        '"roles.2" can only be changed to "user" or "editor"',
      ]);
    });

    test('append adds at the end, and does nothing else', () => {
      expect(accepted(appender, [1, 2], [1, 2, 1], options)).toEqual([1, 2, 1]);
      for (const roles of [[1], [2, 1], [3, 1, 2], [1, 3], [1, '2']])
        expect(refusals(() => accepted(appender, [1, 2], roles, options))).toEqual([
          'forbidden roles',
        ]);
    });
  },
);

test.each(['a', 0, false, null, 5n])('append adds %s, and overwrites nothing', (value) => {
  expect(added(appender, ['x'], value)).toEqual(['x', value]);
  const overwrite = () => appender.edit({ roles: ['x'] }).set('roles.0', value);
  expect(refusals(overwrite)).toEqual(['forbidden roles.0']);
});

test('every result shows the new list, and an equal one is no change', () => {
  const record = { roles: ['admin', 'user'] };
  expect(granter.edit(record).accept(record).changedPaths()).toEqual([]);
  const roles = ['editor', 'admin', 'user'];
  const edit = granter.edit(record).accept({ roles: roles.slice(0, 2) });
  edit.add('roles', 'user');
  expect(edit.changes()).toEqual({ roles });
  expect(edit.diff()).toEqual([{ path: ['roles'], before: ['admin', 'user'], after: roles }]);
  expect(edit.apply()).toEqual({ roles });
});

describe('a bare id never stands in for an item', () => {
  const resize = ['roles'];

  test.each<[string, object, object?]>([
    ['a rule inside', { user: { resize, allow: ['roles.*.name'] } }],
    ['a deny inside', { user: { resize, deny: ['*.*.level'] } }],
    ["another context's rule", { user: { resize }, admin: { allow: ['roles.*.name'] } }],
    [
      "another state's rule",
      { user: { resize, when: { open: { allow: ['roles.*.name'] } } } },
      { state: 'status' },
    ],
    ['an immutable field', { user: { resize } }, { immutable: ['roles.*.id'] }],
    ['a rule on an index', { user: { resize, deny: ['roles.0'] } }],
    ['a key', { user: { resize } }, { keys: { roles: 'id' } }],
    ['a key for each item', { user: { resize } }, { keys: { 'roles.*': 'id' } }],
    ['a default', { user: { resize } }, { defaults: { 'roles.*': () => ({}) } }],
  ])('with %s', (_, table, options) => {
    const context = untyped(table, options).for('user');
    denial(() => added(context, [], 'id'));
    denial(() => accepted(context, [], ['id']));
    expect(context.check({ roles: ['id'] }).ok).toBe(false);
  });

  test('with a guard inside', () => {
    const context = untyped({ user: { resize } })
      .guards({ 'roles.*.name': () => true })
      .for('user');
    expect(refusals(() => added(context, [], 'id'))).toEqual(['forbidden roles.0']);
  });

  test('beside stored objects', () => {
    const stored = [{ id: 'a' }];
    expect(refusals(() => added(appender, stored, 'b'))).toEqual(['forbidden roles.1']);
    expect(refusals(() => accepted(granter, stored, []))).toEqual(['partly-writable roles']);
    expect(abilitiesOf<any>(appender, { roles: stored })).toMatchObject({ roles: { add: false } });
  });

  test.each([[{}], [['a']], [undefined], [new Date(0)]])('and %j is no plain value', (item) => {
    expect(refusals(() => added(appender, [], item))).toEqual(['forbidden roles.0']);
    expect(refusals(() => accepted(appender, [], ['a', item]))).toEqual(['partly-writable roles']);
  });
});

describe('values limit what is added', () => {
  const Users = untyped(
    {
      lister: listed,
      appender: { append: ['roles'] },
      heir: { extends: ['lister'], append: ['roles'] },
      mixed: { extends: ['lister', 'appender'] },
      narrowed: { extends: ['appender'], values: { 'roles.*': [] } },
      widened: { extends: ['heir'], allow: ['roles.*'] },
      clearing: { append: ['roles'], values: { roles: [null] } },
      staged: { append: ['roles'], when: { locked: listed } },
    },
    { state: 'status' },
  );

  test.each<[string | string[], string[]]>([
    ['heir', ['user']],
    ['mixed', ['user']],
    ['narrowed', []],
    ['widened', ['user', 'admin']],
    ['clearing', ['user', 'admin']],
    ['staged', ['user']],
    [
      ['heir', 'appender'],
      ['user', 'admin'],
    ],
  ])('%s adds %j', (name, expected) => {
    const passes = (role: string) => Users.for(name).check({ roles: [role] }).ok;
    expect(['user', 'admin'].filter(passes)).toEqual(expected);
  });

  test('and as() is no way round them', () => {
    const narrowed = Users.for('mixed').as('appender');
    expect(added(narrowed, [], 'user')).toEqual(['user']);
    expect(refusals(() => added(narrowed, [], 'admin'))).toEqual(['forbidden roles.0']);
  });

  test('in the state that lists them', () => {
    const add = (status: string) =>
      Users.for('staged').edit({ status, roles: [] }).add('roles', 'admin');
    expect(add('open').build().roles).toEqual(['admin']);
    expect(refusals(() => add('locked'))).toEqual(['forbidden roles.0']);
  });
});

test('check keeps all of a list or none, since a missing item would be removed', () => {
  const roles = ['editor', 'user'];
  expect(granter.check({ roles })).toEqual({ ok: true, patch: { roles }, issues: [] });
  expect(granter.check({ roles }).patch.roles).not.toBe(roles);
  const { patch, issues } = granter.check({ roles: ['user', 'admin'] });
  expect([patch, summary(issues)]).toEqual([{}, ['forbidden roles.1']]);
});

test('a list counts towards the limit on values', () => {
  const roles = new Array(2_000_000);
  expect(summary(appender.check({ roles }).issues)).toEqual(['too-large']);
  expect(refusals(() => accepted(appender, [], roles))).toEqual(['too-large']);
});

test('an absent list needs a default', () => {
  denial(() => accepted(appender, null, ['a']));
  const context = contextWith({ append: ['roles'] }, { defaults: { roles: () => ['user'] } });
  expect(accepted(context, null, ['user', 'a'])).toEqual(['user', 'a']);
  expect(accepted(context, undefined, ['user'])).toEqual(['user']);
  const empty = contextWith({ append: ['roles'] }, { defaults: { roles: () => [] } });
  expect(empty.create({}).accept({ roles: [] }).build()).toEqual({ roles: [] });
  expect(empty.edit({}).accept({ roles: [] }).changes()).toEqual({});
});

test('a list inside a keyed item is one too', () => {
  const context = contextWith({ append: ['posts.*.likes'] }, { keys: { posts: 'id' } });
  const body = { posts: [{ id: 1, likes: ['a', 'b'] }] };
  expect(context.check(body).patch).toEqual(body);
  const edit = context.edit({ posts: [{ id: 1, likes: ['a'] }] });
  expect(edit.accept(body).build()).toEqual(body);
});

test('guards pair the items by index', () => {
  const seen: unknown[] = [];
  const context = untyped({ user: { resize: ['roles'] } })
    .guards({ 'roles.*': ({ before, after }: any) => seen.push([before, after]) > 0 })
    .for('user');
  accepted(context, ['a', 'b', 'c'], ['a', 'c']);
  expect(seen).toEqual([
    ['b', 'c'],
    ['c', undefined],
  ]);
});

test('a list of objects takes no primitive, though it has moved to the place of a list that did', () => {
  const edit = untyped({ user: { resize: ['rows.*.tags', 'rows'], allow: ['rows.*.name'] } })
    .for('user')
    .edit({ rows: [{ tags: ['a'] }, { tags: [{ id: 1 }] }] });
  edit.add('rows.0.tags', 'b').add('rows.0.tags', 'c').remove('rows.0');
  expect(refusals(() => edit.add('rows.0.tags', 'd'))).toEqual(['forbidden rows.0.tags.1']);
});

describe('a stored value that values does not list', () => {
  const edit = (context = granter) => context.edit(deepFreeze({ roles: ['admin', 'user'] }));

  test('is neither removed nor overwritten', () => {
    const writes = [
      () => edit().accept({ roles: [] }),
      () => edit().merge({ roles: ['editor', 'user'] }),
      () => edit().remove('roles.0'),
      () => edit().set('roles.0', 'editor'),
      () => accepted(granter, ['admin', 'admin'], ['admin']),
    ];
    for (const write of writes) expect(refusals(write)).toEqual(['forbidden roles']);
    expect(edit().set('roles.1', 'editor').build().roles).toEqual(['admin', 'editor']);
    expect(edit().remove('roles.1').build().roles).toEqual(['admin']);
  });

  test('and without resize, neither is a listed one', () => {
    const adder = contextWith({ ...listed, append: ['roles'] });
    for (const path of ['roles.0', 'roles.1'])
      expect(refusals(() => edit(adder).set(path, 'editor'))).toEqual([`forbidden ${path}`]);
    expect(edit(adder).set('roles.1', 'user').changes()).toEqual({});
  });

  test('is removed by a held context that has no such limit, if that one may resize', () => {
    const Users = untyped({
      limited: { ...listed, resize: ['roles'] },
      adding: { append: ['roles'] },
      resizing: { resize: ['roles'] },
    });
    const remove = (other: string) => () => edit(Users.for(['limited', other])).remove('roles.0');
    expect(refusals(remove('adding'))).toEqual(['forbidden roles']);
    expect(remove('resizing')().build().roles).toEqual(['user']);
  });
});

test.each([
  [{ user: { append: ['roles'] }, other: { allow: ['*.*.qty'] } }],
  [{ user: { append: ['*'] }, other: { allow: ['lines.*.qty'] } }],
  [{ parent: { deny: ['roles.0'] }, user: { extends: ['parent'], append: ['roles'] } }],
  [{ parent: { deny: ['*.*.qty'] }, user: { extends: ['parent'], append: ['roles'] } }],
])('a rule that limits no grant on the list leaves it a list of strings: %j', (table) => {
  const context = untyped(table).for('user');
  expect(added(context, [], 'a')).toEqual(['a']);
  expect(accepted(context, ['a'], ['a', 'b'])).toEqual(['a', 'b']);
  expect(context.check({ roles: ['a'] }).ok).toBe(true);
});

test('under a *, the list whose items a rule names still holds objects', () => {
  const Orders = untyped({ user: { append: ['*'] }, other: { allow: ['roles.*.name'] } });
  expect(refusals(() => added(Orders.for('user'), [], 'a'))).toEqual(['forbidden roles.0']);
});
