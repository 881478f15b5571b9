import { expect, test } from 'vitest';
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
