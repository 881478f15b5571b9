// Servers answer by the code of an issue, so it must not depend on what the record lacks or throws.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

test.each([{}, { a: null }, { a: {} }, { a: 'text' }, { a: new Date(0) }])(
  'what the table forbids is forbidden in %j',
  (record) => {
    const edit = contextOf(['a.b.c']).edit(record);
    expect(refusals(() => edit.accept({ a: { b: { z: 1 } } }))).toEqual(['forbidden a.b.z']);
    expect(refusals(() => edit.accept({ a: { b: { c: 1, z: 1 } } }))).toContain('forbidden a.b.z');
    expect(refusals(() => edit.accept({ a: { b: 1 } }))).toEqual(['partly-writable a.b']);
    expect(refusals(() => edit.accept({ a: { b: { c: 1 } } }))).toEqual([
      expect.stringMatching(/^absent-parent a\.b/),
    ]);
  },
);

test('and in a list or an item that is not there', () => {
  const buyer = untyped(
    { buyer: { allow: ['lines.*.qty'], resize: ['lines'] } },
    { keys: { lines: 'id' } },
  ).for('buyer');
  const lines = [{ id: 'z', fee: 1 }];
  expect(refusals(() => buyer.edit({}).accept({ lines }))).toEqual(['forbidden lines.0.fee']);
  expect(refusals(() => buyer.edit({}).add('lines', { fee: 1 }))).toEqual([
    'forbidden lines.0.fee',
  ]);
  expect(refusals(() => buyer.edit({}).add('lines', { qty: 1 }))).toEqual(['absent-parent lines']);
  expect(refusals(() => buyer.edit({ lines: [] }).accept({ lines }))).toEqual([
    'absent-parent lines.0.id',
    'forbidden lines.0.fee',
  ]);
});

test('an error from the record passes through, and one from the input is an issue', () => {
  const failing = () => {
    throw new RangeError('broken');
  };
  const all = contextOf(['*']);
  const record = { at: { toJSON: failing } };
  expect(() => all.edit(record).accept({ at: 1 }, { ignoreUnchanged: true })).toThrow(RangeError);
  const deep = { list: [Object.defineProperty({}, 'a', { enumerable: true, get: failing })] };
  expect(refusals(() => all.edit({}).accept(deep))).toEqual(['unreadable']);
});

describe('a list that the record lacks', () => {
  const contextWith = (rules: object, defaults?: object) =>
    untyped(
      { user: rules },
      { keys: { lines: 'id' }, defaults: { 'lines.*': () => ({ id: 1, qty: 0 }), ...defaults } },
    ).for('user');
  const appender = contextWith({ allow: ['lines.*.qty'], append: ['tags', 'lines', 'meta.tags'] });

  test('is empty in a new record', () => {
    const expected = { tags: ['x'], lines: [{ id: 1, qty: 2 }], meta: { tags: ['y'] } };
    const body = { tags: ['x'], lines: [{ qty: 2 }], meta: { tags: ['y'] } };
    for (const context of [appender, contextWith({ allow: ['*'] })]) {
      const create = () => context.create({ meta: {} });
      for (const builder of [
        create().accept(body),
        create().accept(body, { partialLists: true }),
        create().merge(body),
        create().add('tags', 'x').add('lines', { qty: 2 }).add('meta.tags', 'y'),
      ]) {
        expect(builder.build()).toEqual(expected);
        expect(builder.apply()).toEqual(expected);
      }
    }
  });

  test('is created by an empty list too', () => {
    const body = { tags: [], lines: [] };
    expect(appender.create({}).accept(body).build()).toEqual(body);
  });

  test('takes only what the rules let a stored list take', () => {
    const limited = contextWith({ append: ['tags'], values: { 'tags.*': ['x'] } }).create({});
    expect(refusals(() => limited.accept({ tags: ['y'] }))).toEqual(['forbidden tags.0']);
    expect(refusals(() => limited.add('tags', 'y'))).toEqual(['forbidden tags.0']);
    expect(limited.build()).toEqual({});
    const lines = [{ id: 2 }];
    expect(refusals(() => appender.create({}).accept({ lines }))).toEqual([
      'absent-parent lines.0.id',
    ]);
    const editor = contextWith({ allow: ['lines.*.qty'] });
    expect(refusals(() => editor.create({}).accept({ lines: [] }))).toEqual([
      'partly-writable lines',
    ]);
  });

  test('is not made of any field that a wildcard fits', () => {
    const builder = contextWith({ append: ['*'] }).create({});
    expect(refusals(() => builder.accept({ isAdmin: [] }))).toEqual(['partly-writable isAdmin']);
    expect(refusals(() => builder.add('isAdmin', 1))).toEqual(['absent-parent isAdmin']);
  });

  test('needs a default in a stored record, which may not have loaded it', () => {
    const body = { tags: ['x'] };
    expect(refusals(() => appender.edit({}).accept(body))).toEqual(['partly-writable tags']);
    expect(refusals(() => appender.edit({}).add('tags', 'x'))).toEqual(['absent-parent tags']);
    const cured = contextWith({ append: ['tags'] }, { tags: () => [] });
    expect(cured.edit({}).accept(body).build()).toEqual(body);
  });
});
