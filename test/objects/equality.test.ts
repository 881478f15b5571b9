// Writing an equal `Set` or `Map` is no change.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

class Bounded extends Set<number> {
  constructor(readonly limit: number) {
    super();
  }
}

const set = (...items: unknown[]) => new Set(items);
const map = (...entries: [unknown, unknown][]) => new Map(entries);
const guarded = untyped({ user: { allow: ['value'] } })
  .guards({ value: () => false })
  .for('user');
const echo = (stored: unknown, value: unknown) =>
  contextOf([]).edit({ value: stored }).accept({ value }, { ignoreUnchanged: true });

describe.each([
  ['empty sets', set(), set()],
  ['sets of primitives', set('a', 'b', NaN), set('a', 'b', NaN)],
  ['sets of objects', set({ id: 1 }, 2, new Date(0)), set({ id: 1 }, 2, new Date(0))],
  ['maps', map(['a', [1]], ['b', set(2)]), map(['a', [1]], ['b', set(2)])],
  ['maps by date', map([new Date(0), 1]), map([new Date(0), 1])],
  ['sets inside data', { tags: set('a') }, { tags: set('a') }],
  ['instances of a subclass', new Bounded(1), new Bounded(1)],
])('%s', (_, stored, value) => {
  test('are no change, and run no guard', () => {
    expect(guarded.edit({ value: stored }).setValue(value).changedPaths()).toEqual([]);
  });

  test('pass as unchanged where they may not be written', () => {
    expect(echo(stored, value).changes()).toEqual({});
  });
});

describe.each([
  ['a set', set('a', 'b', NaN), set(NaN, 'b', 'a')],
  ['a set of objects', set({ id: 1 }, 2, new Date(0)), set(2, { id: 1 }, new Date(0))],
  ['a map', map(['a', [1]], ['b', set(2)]), map(['b', set(2)], ['a', [1]])],
  ['a set inside a map', map(['a', set(1, 2)]), map(['a', set(2, 1)])],
  ['a set inside data', [set('a', 'b')], [set('b', 'a')]],
])('%s in another order', (_, stored, value) => {
  test('is written, and runs its guard', () => {
    const builder = contextOf(['value']).edit({ value: stored }).setValue(value);
    expect(builder.changes().value).toBe(value);
    expect(builder.apply().value).toBe(value);
    const edit = guarded.edit({ value: stored }).setValue(value);
    expect(refusals(() => edit.build())).toEqual(['forbidden value']);
  });

  test('is the same value to ignoreUnchanged', () => {
    expect(echo(stored, value).changes()).toEqual({});
  });
});

test.each([
  ['one more item', set(1), set(1, 2)],
  ['one item less', set(1, 2), set(1)],
  ['another item', set(1), set('1')],
  ['an object twice', set({ id: 1 }, { id: 1 }), set({ id: 1 }, { id: 2 })],
  ['another value', map(['a', 1]), map(['a', 2])],
  ['another key', map(['a', undefined]), map(['b', undefined])],
  ['a map for a set', set(1), map([1, 1])],
  ['a subclass', set(), new Bounded(1)],
  ['another field of a subclass', new Bounded(1), new Bounded(2)],
])('%s is a change', (_, stored, value) => {
  expect(contextOf(['value']).edit({ value: stored }).setValue(value).build().value).toBe(value);
  expect(refusals(() => echo(stored, value))).toEqual(['forbidden value']);
});

test('sets that hold themselves are a change', () => {
  const [stored, value] = [set(), set()].map((each) => each.add(each).add([each]));
  expect(contextOf(['value']).edit({ value: stored }).setValue(value).build().value).toBe(value);
});

test('an object that occurs many times is compared once', () => {
  let reads = 0;
  const treeOf = (leaf: number) => {
    let tree: object = {
      get leaf() {
        reads++;
        return leaf;
      },
    };
    for (let level = 0; level < 60; level++) tree = { a: tree, b: tree };
    return tree;
  };
  const changedBy = (leaf: number) =>
    contextOf(['tree'])
      .edit({ tree: treeOf(1) })
      .setTree(treeOf(leaf))
      .changedPaths();
  expect([changedBy(1), changedBy(2)]).toEqual([[], ['tree']]);
  expect(reads).toBeLessThan(1000);
});
