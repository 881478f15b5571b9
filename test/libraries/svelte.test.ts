import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compileModule } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { contextOf } from '../support/fixtures.js';
import { expectItemsToStayAttached, newLines } from './held-items.js';

const source = `
  export function objectStore(lines) {
    const store = $state({ lines });
    return store;
  }
  export class ClassStore {
    lines = $state();
    raw = $state.raw({ qty: 1 });
    total = $derived(this.lines[0].qty + this.raw.qty);
    constructor(lines) {
      this.lines = lines;
    }
  }`;
const runtime = pathToFileURL(createRequire(import.meta.url).resolve('svelte/internal/client'));
const code = compileModule(source, {}).js.code.replace('svelte/internal/client', runtime.href);
const { objectStore, ClassStore } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);

test.each([
  ['an object', () => objectStore(newLines())],
  ['a class', () => new ClassStore(newLines())],
])('in %s, an item stays attached when a body edits and resizes its list', (_, newStore) => {
  expectItemsToStayAttached(newStore());
});

test('what is derived follows a write in place, and one inside raw state', () => {
  const store = new ClassStore(newLines());
  const [line] = store.lines;
  expect(store.total).toBe(2);
  contextOf(['*']).edit(store).set('lines.0.qty', 2).apply();
  expect([line.qty, store.total]).toEqual([2, 3]);
  contextOf(['*']).edit(store).set('raw.qty', 5).apply();
  expect(store.total).toBe(7);
});
