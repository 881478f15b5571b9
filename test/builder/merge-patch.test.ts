import { describe, expect, test } from 'vitest';
import { contextOf, deepFreeze, refusals, untyped } from '../support/fixtures.js';

const mergePatch = { mergePatch: true };

// The cases of RFC 7396, appendix A. The one whose patch is null is the last test here.
test.each<[unknown, unknown, unknown]>([
  [{ a: 'b' }, { a: 'c' }, { a: 'c' }],
  [{ a: 'b' }, { b: 'c' }, { a: 'b', b: 'c' }],
  [{ a: 'b' }, { a: null }, {}],
  [{ a: 'b', b: 'c' }, { a: null }, { b: 'c' }],
  [{ a: ['b'] }, { a: 'c' }, { a: 'c' }],
  [{ a: 'c' }, { a: ['b'] }, { a: ['b'] }],
  [{ a: { b: 'c' } }, { a: { b: 'd', c: null } }, { a: { b: 'd' } }],
  [{ a: [{ b: 'c' }] }, { a: [1] }, { a: [1] }],
  [
    ['a', 'b'],
    ['c', 'd'],
    ['c', 'd'],
  ],
  [{ a: 'b' }, ['c'], ['c']],
  [{ a: 'foo' }, 'bar', 'bar'],
  [{ e: null }, { a: 1 }, { e: null, a: 1 }],
  [[1, 2], { a: 'b', c: null }, { a: 'b' }],
  [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
])('one level down, %j with %j gives %j', (stored, patch, result) => {
  const builder = contextOf(['doc']).edit(deepFreeze({ doc: stored }));
  expect(builder.accept({ doc: patch }, mergePatch).build()).toStrictEqual({ doc: result });
});

test('a key with a dot can be removed, and null in a list stays', () => {
  const record = { doc: { 'example.com': 1, list: [] } };
  const doc = { 'example.com': null, list: [null, { a: null }] };
  const builder = contextOf(['doc']).edit(record).accept({ doc }, mergePatch);
  expect(builder.apply()).toStrictEqual({ doc: { list: doc.list } });
});

test('it needs what remove needs', () => {
  const context = untyped({
    user: { allow: ['doc'], deny: ['doc.a', 'doc.b.secret'], values: { 'doc.c': [1, null] } },
  }).for('user');
  const edit = context.edit({ doc: { a: 1, b: { secret: 1 }, c: 1, d: 1 } });
  const doc = { a: null, b: null, c: null, d: null };
  expect(refusals(() => edit.accept({ doc }, mergePatch))).toEqual([
    'forbidden doc.a',
    'forbidden doc.b',
    'forbidden doc.c',
  ]);
  expect(edit.accept({ doc: { d: null } }, mergePatch).changedPaths()).toEqual(['doc.d']);
});

test('null is a value at the top level, and everywhere without the option', () => {
  const edit = () => contextOf(['doc']).edit({ doc: { a: 'foo' } });
  expect(edit().accept({ doc: null }, mergePatch).changes()).toEqual({ doc: null });
  expect(
    edit()
      .accept({ doc: { a: null } })
      .changes(),
  ).toEqual({ doc: { a: null } });
});

describe('with ignoreUnchanged', () => {
  const both = { ...mergePatch, ignoreUnchanged: true };

  test('null removes a key that holds null, where it may', () => {
    const context = untyped(
      { user: { allow: ['*'], deny: ['doc.kept'] } },
      { keys: { lines: 'id' } },
    ).for('user');
    const record = deepFreeze({
      top: null,
      doc: { a: null, kept: null, deep: { b: null }, list: [null, { c: null }] },
      lines: [{ id: 1, note: null }],
    });
    expect(context.edit(record).accept(structuredClone(record), both).changes()).toStrictEqual({
      doc: { kept: null, deep: {}, list: record.doc.list },
      lines: [{ id: 1 }],
    });
  });

  const since = new Date(0);
  test.each<[unknown, unknown[], object, unknown]>([
    [
      { since },
      [null, { since: since.toJSON(), a: 1 }],
      { ignoreUnchanged: true },
      { since, a: 1 },
    ],
    [null, [{ a: { b: 1 } }, { a: { b: 2 } }, { a: { b: 1 } }], both, { a: { b: 1 } }],
    [
      null,
      [{ a: { b: 1 } }, { a: { b: 2 } }, { a: { b: 1 } }],
      { ignoreUnchanged: true },
      { a: { b: 1 } },
    ],
  ])('a guard that permits changes nothing: %j, then %j', (stored, bodies, options, doc) => {
    const Docs = untyped({ user: { allow: ['doc'] } });
    for (const each of [Docs, Docs.guards({ 'doc.a': () => true })]) {
      const edit = each.for('user').edit({ doc: stored });
      for (const body of bodies) edit.accept({ doc: body }, options);
      expect(edit.build()).toStrictEqual({ doc });
    }
  });
});
