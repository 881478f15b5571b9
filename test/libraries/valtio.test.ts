import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { expect, test } from 'vitest';
import { contextOf, refusals } from '../support/fixtures.js';
import { expectItemsToStayAttached, newLines } from './held-items.js';

const all = contextOf(['*']);

test('an item stays attached when a body edits and resizes its list', () => {
  const store = proxy({ lines: newLines() });
  expectItemsToStayAttached(store);
  store.lines[0].qty = 5;
  expect(snapshot(store).lines[0].qty).toBe(5);
});

test('the entries of a proxyMap are written, and its subscribers see it', () => {
  const stock = proxyMap<string, unknown>([
    ['pens', { qty: 1, shelf: 'A' }],
    ['ink', 1],
  ]);
  const store = proxy({ stock });
  let heard = 0;
  subscribe(store, () => heard++, true);
  // `size` and `data` are members of the map too.
  const body = { stock: { pens: { qty: 2 }, size: 3, data: 4 } };
  const builder = all.edit(store).accept(body).remove('stock.ink');
  expect(builder.changedPaths()).toEqual([
    'stock.pens.qty',
    'stock.size',
    'stock.data',
    'stock.ink',
  ]);
  builder.apply();
  expect(store.stock).toBe(stock);
  expect(Object.fromEntries(stock)).toEqual({ pens: { qty: 2, shelf: 'A' }, size: 3, data: 4 });
  expect(heard).toBeGreaterThan(0);
});

test('a denied entry of a proxyMap cannot be reached through its members', () => {
  const store = proxy({ flags: proxyMap([['admin', false]]) });
  const builder = contextOf(['*'], ['flags.admin']).edit(store);
  expect(refusals(() => builder.set('flags.data.0', true))).toEqual(['absent-parent flags.data.0']);
});

test('build does not copy a proxyMap, and one that is handed in replaces', () => {
  const store = proxy({ stock: proxyMap([['ink', 1]]) });
  expect(() => all.edit(store).set('stock.ink', 2).build()).toThrow('Use apply()');
  const stock = proxyMap([['pens', 1]]);
  expect(all.edit(store).merge({ stock }).apply().stock).toBe(stock);
});

test('a proxySet is only replaced whole, as a Set is', () => {
  const builder = all.edit(proxy({ tags: proxySet(['a']) }));
  expect(refusals(() => builder.set('tags.b', true))).toEqual(['absent-parent tags.b']);
});
