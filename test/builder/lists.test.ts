// append, partial lists, and the rules for keys.
import { describe, expect, test } from 'vitest';
import {
  deepFreeze,
  denial,
  refusals,
  summary,
  untyped,
  WHOLE_LISTS,
} from '../support/fixtures.js';

const [a, b, c] = ['a', 'b', 'c'].map((id, index) => ({ id, qty: 1, fee: 10 * (index + 1) }));
const order = deepFreeze({ lines: [a, b, c] });
const partial = { partialLists: true };

function contextWith(rules: object, options: object = {}) {
  let made = 0;
  const defaults = { 'lines.*': () => ({ id: `n${++made}`, qty: 0, fee: 0 }) };
  return untyped({ user: rules }, { keys: { lines: 'id' }, defaults, ...options }).for('user');
}
const appender = () => contextWith({ allow: ['lines.*.qty'], append: ['lines'] });
const resizer = () => contextWith({ allow: ['lines.*.qty'], resize: ['lines'] });
const almostAll = () =>
  contextWith({ allow: ['*'], resize: ['lines'] }, { immutable: ['lines.*.fee'] });
const idsOf = (builder: any) => builder.build().lines.map(({ id }: any) => id);
const named = (...ids: string[]) => ids.map((id) => ({ id }));

describe('append', () => {
  test('adds at the end, by add and by a body', () => {
    expect(idsOf(appender().edit(order).add('lines', {}))).toEqual(['a', 'b', 'c', 'n1']);
    const body = { lines: [...named('a', 'b', 'c'), {}] };
    expect(idsOf(appender().edit(order).accept(body))).toEqual(['a', 'b', 'c', 'n1']);
  });

  test.each([[named('a', 'b')], [named('b', 'a', 'c')], [[{}, ...named('a', 'b', 'c')]]])(
    'neither removes, reorders nor inserts: %j',
    (lines) => {
      expect(denial(() => appender().edit(order).accept({ lines }, WHOLE_LISTS)).issues).toEqual([
        { code: 'forbidden', path: ['lines'], message: expect.stringContaining('at the end') },
      ]);
    },
  );

  test('does not grant remove', () => {
    expect(refusals(() => appender().edit(order).remove('lines.0'))).toEqual(['forbidden lines.0']);
  });

  test('follows extends, when and deny as resize does', () => {
    const Table = untyped(
      {
        base: { when: { open: { append: ['tags'] } }, allow: ['tags.*'] },
        heir: { extends: ['base'] },
        denied: { extends: ['base'], deny: ['tags.*'] },
      },
      { state: 'status' },
    );
    const add = (name: string, status: string) => () =>
      Table.for(name).edit({ status, tags: [] }).add('tags', 'x').build();
    expect(add('heir', 'open')().tags).toEqual(['x']);
    expect(refusals(add('heir', 'shut'))).toEqual(['forbidden tags']);
    expect(refusals(add('denied', 'open'))).toEqual(['forbidden tags']);
  });
});

describe('partialLists', () => {
  const accept = (context: any, lines: unknown, record: object = order) =>
    context.edit(record).accept({ lines }, partial);

  test('merges named items where they stand, puts new ones last, and leaves the others', () => {
    const { lines } = accept(appender(), [
      { qty: 7 },
      { id: 'c', qty: 3 },
      { id: 'a', qty: 2 },
    ]).build();
    expect(lines).toEqual([{ ...a, qty: 2 }, b, { ...c, qty: 3 }, { id: 'n1', qty: 7, fee: 0 }]);
    expect(lines[1]).toBe(b);
  });

  test('needs no resize to edit, and an empty list changes nothing', () => {
    const editor = contextWith({ allow: ['lines.*.qty'] });
    expect(accept(editor, [{ id: 'b', qty: 2 }]).changedPaths()).toEqual(['lines.1.qty']);
    expect(accept(resizer(), []).changedPaths()).toEqual([]);
    expect(refusals(() => accept(editor, [{}]))).toEqual(['forbidden lines']);
  });

  test('_destroy removes, and needs resize', () => {
    const lines = [{ id: 'b', _destroy: true }];
    expect(idsOf(accept(resizer(), lines))).toEqual(['a', 'c']);
    expect(refusals(() => accept(appender(), lines))).toEqual(['forbidden lines']);
    expect(resizer().check({ lines }, partial)).toEqual({ ok: true, patch: { lines }, issues: [] });
    expect(summary(appender().check({ lines }, partial).issues)).toEqual(['forbidden lines.0']);
    expect(summary(resizer().check({ lines }).issues)).toEqual(['forbidden lines.0._destroy']);
  });

  test.each([false, 'false', 0, null, {}])(
    '_destroy: %j removes nothing, and is not stored',
    (flag) => {
      const body = {
        _destroy: flag,
        lines: [{ id: 'a', _destroy: flag }, { _destroy: flag }],
        log: [{ at: 1, _destroy: flag }],
      };
      expect(
        contextWith({ allow: ['*'] })
          .edit(order)
          .accept(body, partial)
          .build(),
      ).toEqual({
        lines: [a, b, c, { id: 'n1', qty: 0, fee: 0 }],
        log: [{ at: 1 }],
      });
    },
  );

  test('a _destroy that can remove nothing is refused', () => {
    const all = contextWith({ allow: ['*'] });
    for (const item of [{ _destroy: true }, { id: 'z', _destroy: true }])
      expect(refusals(() => accept(all, [item]))).toEqual(['absent-parent lines.0.id']);
    const log = [{ _destroy: true }];
    expect(refusals(() => all.edit(order).accept({ log }, partial))).toEqual([
      'absent-parent log.0._destroy',
    ]);
  });

  test('a list that may not have been loaded is not replaced by part of one', () => {
    const all = contextWith({ allow: ['*'] });
    expect(refusals(() => accept(all, [{}], {}))).toEqual(['absent-parent lines']);
    expect(accept(all, [{}], { lines: null }).build().lines).toHaveLength(1);
    expect(
      all
        .create({})
        .accept({ lines: [{}] }, partial)
        .build().lines,
    ).toHaveLength(1);
  });

  test('holds for a keyed list inside a keyed list', () => {
    const context = untyped(
      { user: { allow: ['*'] } },
      { keys: { orders: 'id', 'orders.*.lines': 'id' } },
    ).for('user');
    const record = {
      orders: [
        { id: 1, ...order },
        { id: 2, ...order },
      ],
    };
    const orders = [
      { id: 2, lines: [{ id: 'a', _destroy: true }] },
      { id: 3, lines: [a] },
    ];
    expect(context.edit(record).accept({ orders }, partial).build().orders).toEqual([
      record.orders[0],
      { id: 2, lines: [b, c] },
      { id: 3, lines: [a] },
    ]);
  });
});

describe('a stored key stays with its item', () => {
  test.each<[string, (builder: any) => unknown, string]>([
    ['add', (edit) => edit.remove('lines.0').add('lines', { id: 'a' }), 'lines.2.id'],
    ['set', (edit) => edit.set('lines.0.id', 'x').set('lines.1.id', 'a'), 'lines.1.id'],
    [
      'two bodies',
      (edit) => edit.accept({ lines: [] }, WHOLE_LISTS).accept({ lines: named('a') }),
      'lines.0.id',
    ],
    ['remove', (edit) => edit.remove('lines.0.id').add('lines', { id: 'a' }), 'lines.3.id'],
  ])('by %s', (_, write, path) => {
    expect(refusals(() => write(almostAll().edit(order)))).toEqual([`forbidden ${path}`]);
    // With nothing protected, there is nothing to gain by it.
    expect(() => write(contextWith({ allow: ['*'] }).edit(order))).not.toThrow();
  });

  test('an item may take a new key, and its own again', () => {
    const builder = almostAll().edit(order).set('lines.0.id', 'x');
    expect(idsOf(builder)).toEqual(['x', 'b', 'c']);
    expect(builder.set('lines.0.id', 'a').diff()).toEqual([]);
  });
});

describe('keys stay unique', () => {
  const all = () => contextWith({ allow: ['*'] });

  test.each<[string, (builder: any) => unknown, string]>([
    ['set on a key', (edit) => edit.set('lines.1.id', 'a'), 'lines.1.id'],
    ['set on an item', (edit) => edit.set('lines.1', a), 'lines.1'],
    ['set on the list', (edit) => edit.set('lines', [a, b, a]), 'lines.2.id'],
    ['add', (edit) => edit.add('lines', { id: 'x' }).add('lines', { id: 'x' }), 'lines.4.id'],
    [
      'add after set',
      (edit) => edit.add('lines', {}).set('lines.0.id', 7).add('lines', { id: '7' }),
      'lines.4.id',
    ],
    ['add with no id for a key', (edit) => edit.add('lines', { id: true }), 'lines.3.id'],
    [
      'set with no id for a key',
      (edit) => edit.set('lines.0.id', true).set('lines.1.id', true),
      'lines.1.id',
    ],
    ['a body', (edit) => edit.accept({ lines: named('x', 'x') }), 'lines.1.id'],
    ['a guess at the default', (edit) => edit.accept({ lines: [{ id: 'n2' }, {}] }), 'lines.1'],
  ])('by %s', (_, write, path) => {
    expect(refusals(() => write(all().edit(order)))).toEqual([`absent-parent ${path}`]);
  });

  test('a key is free again once its item has gone', () => {
    const builder = all().edit(order).add('lines', { id: 'x' }).remove('lines.3');
    expect(idsOf(builder.add('lines', { id: 'x' }))).toEqual(['a', 'b', 'c', 'x']);
  });

  test.each([null, undefined, 'text', {}])('where the stored value is %j', (lines) => {
    const accept = (given: unknown) => all().edit({ lines }).accept({ lines: given }, WHOLE_LISTS);
    expect(idsOf(accept([a, b]))).toEqual(['a', 'b']);
    expect(refusals(() => accept([a, a]))).toEqual(['absent-parent lines.1.id']);
  });

  test('in a keyed list inside an unkeyed one', () => {
    const context = contextWith({ allow: ['*'] }, { keys: { 'groups.*.lines': 'id' } });
    const edit = () => context.edit({ groups: [] });
    const [twice, issue] = [{ lines: [a, a] }, 'absent-parent groups.0.lines.1.id'];
    expect(refusals(() => edit().accept({ groups: [twice] }))).toEqual([issue]);
    expect(refusals(() => edit().set('groups', [twice]))).toEqual([issue]);
    expect(refusals(() => edit().add('groups', twice))).toEqual([issue]);
    expect(
      edit()
        .accept({ groups: [order, order] })
        .build(),
    ).toEqual({ groups: [order, order] });
  });

  test.each<[object, (builder: any) => unknown]>([
    [{ 'lines.*': () => ({ id: 1 }) }, (edit) => edit.accept({ lines: [{}, {}] })],
    [{ 'lines.*': () => ({ id: 'x' }) }, (edit) => edit.accept({ lines: [{}, {}] }, partial)],
  ])('a constant default is the mistake of the programmer', (defaults, write) => {
    const builder = contextWith({ allow: ['*'] }, { defaults }).edit(order);
    expect(() => write(builder)).toThrow(TypeError);
    expect(() => write(builder)).toThrow('Make a new key on each call');
    expect(builder.diff()).toEqual([]);
  });

  test('so is a default list with one key twice', () => {
    const context = contextWith({ allow: ['*'] }, { defaults: { lines: () => [a, a] } });
    expect(() => context.edit({}).add('lines', b)).toThrow('Make a new key on each call');
  });
});

test('a body that names a key which two stored items share is refused', () => {
  const rules = [
    { port: 443, note: '', owner: 1 },
    { port: 443, note: '', owner: 2 },
    { port: 80 },
  ];
  const context = contextWith(
    { allow: ['rules.*.note'], resize: ['rules'] },
    { keys: { rules: 'port' } },
  );
  const accept = (port: number, options?: object) =>
    context.edit({ rules }).accept({ rules: [{ port, note: 'x' }] }, options);
  expect(refusals(() => accept(443))).toEqual(['absent-parent rules.0.port']);
  expect(refusals(() => accept(443, partial))).toEqual(['absent-parent rules.0.port']);
  expect(accept(80, partial).changedPaths()).toEqual(['rules.2.note']);
});

test.each(['507f1f77bcf86cd799439011', '123e4567-e89b-42d3-a456-426614174000'])(
  'the key %s is the same in upper case',
  (id) => {
    const edit = () => almostAll().edit({ lines: [{ ...a, id }] });
    const item = { id: id.toUpperCase(), qty: 2 };
    expect(
      edit()
        .accept({ lines: [item] })
        .build().lines,
    ).toEqual([{ ...a, id, qty: 2 }]);
    expect(refusals(() => edit().add('lines', item))).toEqual(['absent-parent lines.1.id']);
  },
);

test("an empty key is a form's new row, unless a stored item has it", () => {
  const lines = [{ id: '', qty: 5 }];
  for (const context of [resizer(), almostAll()]) {
    expect(context.edit(order).accept({ lines }, WHOLE_LISTS).build().lines).toEqual([
      { id: 'n1', qty: 5, fee: 0 },
    ]);
    const stored = { lines: [{ ...a, id: '' }] };
    expect(context.edit(stored).accept({ lines }).changedPaths()).toEqual(['lines.0.qty']);
  }
  expect(idsOf(almostAll().edit(order).add('lines', { id: '' })).at(-1)).toBe('n1');
});

describe('an object where a list belongs', () => {
  const messagesOf = (context: any, record: object, body: object) =>
    denial(() => context.edit(record).accept(body)).issues.map(({ message }) => message);

  test('is told so, unless it has a forbidden field', () => {
    expect(
      messagesOf(contextWith({ allow: ['tags.*'] }), { tags: [] }, { tags: { 0: 'x', 1: 'y' } }),
    ).toEqual(['"tags" must be a list']);
    expect(messagesOf(resizer(), order, { lines: { 0: { fee: 0 } } })).toEqual([
      '"lines.0.fee" is not writable',
    ]);
  });

  test.each([[order.lines], [null], [undefined]])('does not replace a keyed list: %j', (lines) => {
    for (const defaults of [{}, { lines: () => [] }]) {
      const all = contextWith({ allow: ['*'] }, { defaults });
      expect(messagesOf(all, { lines }, { lines: { 0: a } })).toEqual(['"lines" must be a list']);
    }
  });
});

test('no resize moves an item from under a deny on its index', () => {
  const context = contextWith({ allow: ['lines.*'], deny: ['lines.1.fee'], resize: ['lines'] });
  const edit = () => context.edit(order);
  for (const write of [
    () => edit().remove('lines.0'),
    () => edit().remove('lines.1'),
    () => edit().accept({ lines: named('b', 'a', 'c') }),
    () => edit().accept({ lines: [{ id: 'a', _destroy: true }] }, partial),
    () => context.edit({ lines: [a] }).accept({ lines: [{}, { id: 'a', fee: 0 }] }),
  ])
    expect(refusals(write)).toEqual(['forbidden lines']);
  expect(idsOf(edit().remove('lines.2').add('lines', { id: 'x' }))).toEqual(['a', 'b', 'x']);
  expect(idsOf(edit().accept({ lines: named('c', 'b', 'a') }))).toEqual(['c', 'b', 'a']);
});

test('nor does a new item slip into a protected index', () => {
  const context = contextWith({ allow: ['lines.*'], deny: ['lines.2.fee'], resize: ['lines'] });
  const accept = (...lines: object[]) => context.edit({ lines: [a, b] }).accept({ lines }, partial);
  expect(accept({}, { fee: 5 }).build().lines[3].fee).toBe(5);
  expect(refusals(() => accept({}, { fee: 5 }, { id: 'a', _destroy: true }))).toEqual([
    'forbidden lines',
  ]);
});

test('a result is not changed by the writes that follow it', () => {
  const builder = resizer().edit(order).remove('lines.0');
  const [built, changes, [entry]] = [builder.build(), builder.changes(), builder.diff()];
  builder.remove('lines.0').add('lines', {}).set('lines.0.qty', 9);
  expect([built.lines, changes.lines, entry.after]).toEqual(Array(3).fill([b, c]));
  expect(builder.build().lines).toEqual([
    { ...c, qty: 9 },
    { id: 'n1', qty: 0, fee: 0 },
  ]);
});
