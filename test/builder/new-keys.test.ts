// Where the key of a new item comes from: a list of values, a default, or the program's own code.
import { describe, expect, test } from 'vitest';
import { deepFreeze, denial, refusals, untyped, WHOLE_LISTS } from '../support/fixtures.js';

describe('a natural key', () => {
  const contextWith = (rules: object) =>
    untyped(
      { user: { allow: ['tr.*.text'], values: { 'tr.*.lang': ['pt'] }, ...rules } },
      { keys: { tr: 'lang' }, defaults: { 'tr.*': () => ({ lang: '', text: '', ok: false }) } },
    ).for('user');
  const record = deepFreeze({ tr: [{ lang: 'en', text: 'hello', ok: true }] });
  const edit = (rules: object = { append: ['tr'] }) => contextWith(rules).edit(record);

  test.each<[string, (item: object) => any]>([
    ['add', (item) => edit().add('tr', item)],
    ['merge', (item) => edit().merge({ tr: [{ lang: 'en' }, item] })],
    ['accept', (item) => edit().accept({ tr: [{ lang: 'en' }, item] })],
    ['a partial list', (item) => edit().accept({ tr: [item] }, { partialLists: true })],
  ])('starts an item by %s if it is listed', (_, write) => {
    const item = { lang: 'pt', text: 'olá' };
    expect(write(item).build().tr).toEqual([...record.tr, { ...item, ok: false }]);
    expect(denial(() => write({ lang: 'de' })).issues).toMatchObject([
      { code: 'forbidden', message: expect.stringContaining('can only be changed to "pt"') },
    ]);
  });

  test.each([{}, { lang: '' }])('is not left blank by two rows like %j', (blank) => {
    for (const method of ['accept', 'merge']) {
      const send = (...rows: object[]) => edit()[method]({ tr: [{ lang: 'en' }, ...rows] });
      expect(send(blank).build().tr[1]).toEqual({ lang: '', text: '', ok: false });
      expect(refusals(() => send(blank, blank))).toEqual(['absent-parent tr.2']);
    }
    const once = () => edit().accept({ tr: [blank] }, { partialLists: true });
    expect(refusals(() => once().accept({ tr: [blank] }, { partialLists: true }))).toEqual([
      'absent-parent tr.0',
    ]);
    const whole = { tr: [{ lang: 'en' }, blank] };
    expect(
      edit({ resize: ['tr'] })
        .accept(whole)
        .accept(whole, WHOLE_LISTS)
        .build(),
    ).toEqual(once().build());
  });

  test('names no item for a context that may add none', () => {
    expect(refusals(() => edit({}).accept({ tr: [{ lang: 'pt' }] }))).toEqual([
      'absent-parent tr.0.lang',
    ]);
  });
});

function contextWith(defaults: object, keys: object = { items: 'id' }) {
  return untyped({ user: { allow: ['*'] } }, { keys, defaults }).for('user');
}

describe('a placeholder key', () => {
  const stored = { id: 7, qty: 1 };

  test.each([0, -1, 0n])('%s may be shared by new items', (id) => {
    const edit = contextWith({ 'items.*': () => ({ id }) }).edit({ items: [stored] });
    edit.accept({ items: [{ id: 7 }, { qty: 2 }, { qty: 3 }] }).add('items', { qty: 4 });
    expect(edit.build().items).toEqual([stored, ...[2, 3, 4].map((qty) => ({ id, qty }))]);
  });

  test('also with those that a default list has', () => {
    const context = contextWith(
      {
        'items.*': () => ({ parts: [{ id: 0 }, { id: 0 }] }),
        'items.*.parts.*': () => ({ id: 0 }),
      },
      { 'items.*.parts': 'id' },
    );
    const edit = context.edit({ items: [] }).add('items', {}).add('items.0.parts', {});
    expect(edit.build().items[0].parts).toHaveLength(3);
  });

  test('is not shared with a stored item, nor by a body', () => {
    const context = contextWith({ 'items.*': () => ({ id: 0 }) });
    expect(refusals(() => context.edit({ items: [{ id: 0 }] }).add('items', {}))).toEqual([
      'absent-parent items.1',
    ]);
    const items = [{ id: 0 }, { id: 0 }];
    expect(refusals(() => context.edit({ items: [] }).accept({ items }))).toEqual([
      'absent-parent items.1.id',
    ]);
  });

  class Row {
    id = 0;
    items = [];
  }

  test.each<[string, () => object, object]>([
    ['a positive number', () => ({ id: 1 }), { items: [] }],
    ['a text', () => ({ id: '0' }), { items: [] }],
    ['an entity', () => new Row(), { items: [] }],
    ['an item of an entity', () => ({ id: 0 }), new Row()],
  ])('is not for %s', (_, make, record) => {
    const edit = contextWith({ 'items.*': make }).edit(record);
    expect(() => edit.accept({ items: [{}, {}] })).toThrow('Make a new key on each call');
  });
});

test('a key from the actor is refused the second time', () => {
  const context = contextWith({ 'items.*': (actor: string) => ({ id: actor }) });
  const like = (items: object[], given: object[]) =>
    context.edit({ items }, 'ann').accept({ items: given }, { partialLists: true });
  const { items } = like([], [{}]).build();
  expect(items).toEqual([{ id: 'ann' }]);
  expect(refusals(() => like(items, [{}]))).toEqual(['absent-parent items.0']);
  expect(refusals(() => like([], [{}, {}]))).toEqual(['absent-parent items.1']);
  expect(refusals(() => like([], [{}]).add('items', {}))).toEqual(['absent-parent items.1']);
});

describe.each(['', null])('the empty key %j', (id) => {
  const item = { id, qty: 1 };
  const itemsBy = (context: any) => [
    context
      .edit({ items: [] })
      .merge({ items: [item, item] })
      .build().items[1],
    context.edit({ items: [] }).add('items', item).build().items[0],
    context
      .edit({ items: [] })
      .accept({ items: [item] })
      .build().items[0],
  ];

  test.each([{}, { 'items.*': () => ({ qty: 0 }) }])('is kept by merge and add', (defaults) => {
    expect(itemsBy(contextWith(defaults))).toStrictEqual([item, item, { qty: 1 }]);
  });

  test('gives way to that of a default', () => {
    let made = 0;
    const context = contextWith({ 'items.*': () => ({ id: ++made }) });
    expect(itemsBy(context).map((each) => each.id)).toEqual([2, 3, 4]);
  });

  test('is no write where the key is protected', () => {
    const context = untyped(
      { user: { allow: ['items.*.qty'], append: ['items'] } },
      { keys: { items: 'id' }, defaults: { 'items.*': () => ({}) } },
    ).for('user');
    expect(itemsBy(context)).toStrictEqual(Array(3).fill({ qty: 1 }));
  });
});

test.each([{}, { 'items.*': () => ({ id: '' }) }])(
  "add takes the key '' for a new item, though an earlier edit has stored it",
  (defaults) => {
    const add = (record: object, qty: number) =>
      contextWith(defaults).edit(record).add('items', { id: '', qty }).build();
    expect(add(add({ items: [] }, 1), 2).items).toEqual([1, 2].map((qty) => ({ id: '', qty })));
  },
);

describe("two new items with the key '' from their default", () => {
  const send = (key: string, allow: string[]) => () =>
    untyped(
      { user: { allow, append: ['items'] } },
      { keys: { items: key }, defaults: { 'items.*': () => ({ [key]: '' }) } },
    )
      .for('user')
      .edit({ items: [] })
      .accept({ items: [{ [key]: '' }, { [key]: '' }] })
      .build().items;

  test('are refused where clients choose the key', () => {
    for (const allow of ['*', 'items.*.sku'])
      expect(refusals(send('sku', [allow]))).toEqual(['absent-parent items.1']);
  });

  test('pass where the database is to fill it in', () => {
    expect(send('id', ['*'])()).toEqual([{ id: '' }, { id: '' }]);
    expect(send('uuid', [])()).toEqual([{ uuid: '' }, { uuid: '' }]);
  });
});

test("a key of 0 that is the actor's id is no placeholder", () => {
  const add = (makeLike: (actor: any) => object, actor: unknown) =>
    untyped(
      { user: { append: ['likes'] } },
      { keys: { likes: 'by' }, defaults: { 'likes.*': makeLike } },
    )
      .for('user')
      .edit({ likes: [] }, actor)
      .accept({ likes: [{}, {}] });
  expect(refusals(() => add(({ id }) => ({ by: id }), { id: 0 }))).toEqual([
    'absent-parent likes.1',
  ]);
  expect(refusals(() => add((id) => ({ by: id }), -1))).toEqual(['absent-parent likes.1']);
  expect(add(({ id }) => ({ by: 0, author: id }), { id: 7 }).build().likes).toHaveLength(2);
});
