// How time and memory grow with the size of an edit. A linear case takes about ten times as long at
// ten times the size. Run it with `--expose-gc`.
import assert from 'node:assert/strict';
import { model } from '../dist/index.js';
import { median } from './timing.js';

type Row = Record<string, unknown>;

/** The package as JavaScript sees it, since these tables and paths are made at run time. */
interface UntypedBuilder {
  set(path: string, value: unknown): UntypedBuilder;
  add(path: string, item: unknown): UntypedBuilder;
  accept(body: unknown, options?: object): UntypedBuilder;
  verify(): Promise<UntypedBuilder>;
  build(): unknown;
  apply(): unknown;
}

interface UntypedModel {
  guards(guards: object): UntypedModel;
  for(names: string | string[]): { can(path: string): boolean; edit(row: Row): UntypedBuilder };
}

function modelOf(table: object, options?: object): UntypedModel {
  const untyped = model() as unknown as { contexts(table: object, options?: object): UntypedModel };
  return untyped.contexts(table, options);
}

function listOf<Item>(size: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: size }, (_, index) => make(index));
}

const ROUNDS = 7;
const ROUND_MILLISECONDS = 100;

/** May return a promise, which the time includes. */
type Run = () => unknown;

async function timePerCall(run: Run): Promise<number> {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < ROUND_MILLISECONDS; calls++) await run();
  return (performance.now() - start) / calls;
}

/** The sizes take turns, so that a busy machine slows all alike. */
async function growth(
  name: string,
  sizes: number[],
  prepare: (size: number) => Run,
): Promise<void> {
  const cases = sizes.map((size) => ({ run: prepare(size), rounds: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, rounds } of cases) rounds.push(await timePerCall(run));
  }
  const times = cases.map(({ rounds }) => median(rounds));
  const steps = times.slice(1).map((time, index) => `${(time / times[index]).toFixed(1)}x`);
  const last = `${(times.at(-1) ?? NaN).toFixed(1)} ms`;
  console.log(
    `  ${name.padEnd(48)}${sizes.join(', ').padEnd(16)}${steps.join(', ').padEnd(10)}${last}`,
  );
}

console.log('\ngrowth: sizes, each step in time, and the time at the largest');

const Orders = modelOf({ all: { allow: ['*'] } }, { fields: ['*'], keys: { lines: 'id' } });
const linesOf = (size: number): Row[] => listOf(size, (id) => ({ id, qty: 1 }));
const everyLine = (size: number): Row => ({ lines: listOf(size, (id) => ({ id, qty: 2 })) });

await growth('apply after a body edits every keyed item', [1000, 10_000], (size) => {
  const body = everyLine(size);
  return () =>
    Orders.for('all')
      .edit({ lines: linesOf(size) })
      .accept(body)
      .apply();
});

await growth('the same without keys, through a setter', [1000, 10_000], (size) => () => {
  const order = {
    rows: listOf(size, (position): Row => ({ position, qty: 1 })),
    setRows: (rows: Row[]) => (order.rows = rows),
  };
  const builder = Orders.for('all').edit(order);
  for (let index = 0; index < size; index++) builder.set(`rows.${index}.qty`, 2);
  return builder.apply();
});

const guardedLines = Orders.guards({ 'lines.*': () => Promise.resolve(true) }).for('all');

await growth('verify, items that point back at the record', [50, 500], (size) => {
  const order: Row = {};
  order.lines = linesOf(size).map((line) => ({ ...line, order }));
  const body = everyLine(size);
  return async () => (await guardedLines.edit(order).accept(body).verify()).build();
});

await growth('verify, items that share a large object', [50, 500], (size) => {
  const catalogue = linesOf(size);
  const order = { lines: linesOf(size).map((line) => ({ ...line, catalogue })) };
  const body = everyLine(size);
  return async () => (await guardedLines.edit(order).accept(body).verify()).build();
});

for (const [name, valueOf] of Object.entries({
  'a guard on each written field': (version: number) => version,
  'the same, with an object in each': (version: number) => ({ version }),
})) {
  await growth(name, [50, 500], (size) => {
    const rowOf = (value: () => unknown): Row =>
      Object.fromEntries(listOf(size, (index) => [`field${index}`, value()]));
    const guarded = Orders.guards(rowOf(() => () => true)).for('all');
    const [row, fields] = [1, 2].map((version) => rowOf(() => valueOf(version)));
    return () => {
      const builder = guarded.edit(row);
      for (const [field, value] of Object.entries(fields)) builder.set(field, value);
      return builder.build();
    };
  });
}

const tagger = modelOf({ tagger: { append: ['tags'] } }).for('tagger');
await growth('a loop of add on a list of strings', [5000, 50_000], (size) => () => {
  const builder = tagger.edit({ tags: [] });
  for (let index = 0; index < size; index++) builder.add('tags', `tag${index}`);
  return builder.build();
});

await growth('set of an equal value with shared objects', [10, 100], (levels) => {
  const [stored, given] = listOf(2, () =>
    listOf(levels, () => 0).reduce<Row>((inner) => ({ a: inner, b: inner }), {}),
  );
  return () => Orders.for('all').edit({ tree: stored }).set('tree', given).build();
});

for (const [name, itemOf] of Object.entries<(id: number) => Row>({
  'a loop of accept with partialLists, adding': (id) => ({ id: `new${id}`, qty: 2 }),
  'the same, editing': (id) => ({ id, qty: 2 }),
  'the same, removing': (id) => ({ id, _destroy: true }),
})) {
  await growth(name, [300, 3000], (size) => {
    const [lines, items] = [linesOf(size), listOf(size, itemOf)];
    return () => {
      const builder = Orders.for('all').edit({ lines });
      for (const item of items) builder.accept({ lines: [item] }, { partialLists: true });
      return builder.build();
    };
  });
}

function heapMegabytes(): number {
  assert(globalThis.gc, 'Run this file with --expose-gc.');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

console.log('\nmemory kept after for() was given this many different sets of 20 contexts');
const roles = listOf(20, (index) => `role${index}`);
for (const sets of [5000, 50_000]) {
  const Staff = modelOf(Object.fromEntries(roles.map((role) => [role, { allow: [role] }])));
  const before = heapMegabytes();
  for (let set = 1; set <= sets; set++)
    Staff.for(roles.filter((_, bit) => (set >> bit) & 1)).can('role0');
  const kept = heapMegabytes() - before;
  // This use keeps the model alive until it has been measured.
  assert(Staff.for('role0').can('role0'));
  console.log(`  ${String(sets).padEnd(48)}${kept.toFixed(1)} MB`);
}
