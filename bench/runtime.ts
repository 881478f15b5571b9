// Run time against peers, as ratios in one process. Outputs are asserted equal before any timing.
import assert from 'node:assert/strict';
import { createMongoAbility } from '@casl/ability';
import { permittedFieldsOf } from '@casl/ability/extra';
import { Immer } from 'immer';
import { create } from 'mutative';
import { z } from 'zod';
import { model, thinBuilder, type Model } from '../dist/index.js';
import { bundle, bundleWithEsbuild } from './size.js';
import { medians } from './timing.js';

type Body = Record<string, unknown>;
type Row = Body & { field1: string; field2: string; address: { city: string; zip: string } };

const keysOf = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `field${index}`);

/** Through JSON, so that the object has the shape that a request body has. */
const bodyOf = (keys: string[]): Body =>
  JSON.parse(JSON.stringify(Object.fromEntries(keys.map((key) => [key, key])))) as Body;

const fields = keysOf(19);
// prettier-ignore
const allowed = [
  'field0', 'field1', 'field2', 'field3', 'field4', 'field5',
  'field6', 'field7', 'field8', 'field9', 'field10', 'field11',
] as const;

/**
 * An engine optimises code that meets objects of one shape, and an application's code meets many. So
 * each input comes in eight shapes, which have the same keys in different orders.
 */
const SHAPES = 8;

function inEachShape(object: Body): Body[] {
  const entries = Object.entries(object);
  return Array.from({ length: SHAPES }, (_, shift) => {
    const rotated = [...entries.slice(shift), ...entries.slice(0, shift)];
    return JSON.parse(JSON.stringify(Object.fromEntries(rotated))) as Body;
  });
}

const rows = inEachShape({ ...bodyOf(fields), address: { city: 'Rome', zip: '00100' } }) as Row[];
const bodies = inEachShape(bodyOf([...allowed.slice(0, 8), 'field17', 'field18']));

/** Each case gets the index of the shape to use. */
type ShapedCases = Record<string, (shape: number) => unknown>;

function inTurn(run: (shape: number) => unknown): () => unknown {
  let calls = 0;
  return () => run(calls++ % SHAPES);
}

const Rows = model<Row>().contexts(
  {
    named: { allow: [...allowed, 'address.city'] },
    wildcard: { allow: ['*'], deny: ['field17', 'field18'] },
  },
  { fields: [...allowed, 'field12', 'field13', 'field14', 'field15', 'field16', 'address'] },
);
const named = Rows.for('named');
const wildcard = Rows.for('wildcard');

/** The ratio is the first case's time over each one's. */
function compare(title: string, cases: ShapedCases): void {
  for (let shape = 0; shape < SHAPES; shape++) {
    const outputs = Object.values(cases).map((run) => run(shape));
    for (const output of outputs) assert.deepEqual(output, outputs[0]);
  }
  const timed = Object.entries(cases).map(([name, run]) => [name, inTurn(run)] as const);
  const times = Object.entries(medians(Object.fromEntries(timed)));
  console.log(`\n${title}`);
  for (const [name, time] of times) {
    console.log(
      `  ${name.padEnd(34)}${time.toFixed(0).padStart(6)} ns   ${(times[0][1] / time).toFixed(2)}`,
    );
  }
}

const allowedSet = new Set<string>(allowed);
function setLoop(input: Body): { ok: boolean; patch: Body; issues: object[] } {
  const patch: Body = {};
  const issues = [];
  for (const key of Object.keys(input)) {
    if (allowedSet.has(key)) patch[key] = input[key];
    else issues.push({ code: 'forbidden', path: [key], message: `"${key}" is not writable` });
  }
  return { ok: issues.length === 0, patch, issues };
}
assert.deepEqual(named.check(bodies[0]), setLoop(bodies[0]));

const ability = createMongoAbility([{ action: 'update', subject: 'Row', fields: [...allowed] }]);
const fieldsFrom = (rule: { fields?: string[] }): string[] => rule.fields ?? fields;
function caslPick(input: Body): Body {
  const patch: Body = {};
  for (const key of permittedFieldsOf(ability, 'update', 'Row', { fieldsFrom })) {
    if (Object.hasOwn(input, key)) patch[key] = input[key];
  }
  return patch;
}

const picked = z
  .object(Object.fromEntries(fields.map((key) => [key, z.string()])))
  .pick(Object.fromEntries(allowed.map((key) => [key, true] as const)))
  .partial();

compare('check: 10 keys, 2 forbidden', {
  check: (at) => named.check(bodies[at]).patch,
  'hand-written Set loop': (at) => setLoop(bodies[at]).patch,
  'CASL permittedFieldsOf and pick': (at) => caslPick(bodies[at]),
  'prebuilt zod pick': (at) => picked.parse(bodies[at]),
});

compare("the same under '*' with a deny", {
  check: (at) => wildcard.check(bodies[at]).patch,
  'hand-written Set loop': (at) => setLoop(bodies[at]).patch,
});

const immer = new Immer({ autoFreeze: false });
function writeThree(draft: Row): void {
  draft.field1 = 'a';
  draft.field2 = 'b';
  draft.address.city = 'Turin';
}
const updates: ShapedCases = {
  'immer produce': (at) => immer.produce(rows[at], writeThree),
  'mutative create': (at) => create(rows[at], writeThree),
  'hand-written spread': (at) => ({
    ...rows[at],
    field1: 'a',
    field2: 'b',
    address: { ...rows[at].address, city: 'Turin' },
  }),
};
compare('edit, three writes (one nested), build', {
  builder: (at) =>
    named.edit(rows[at]).setField1('a').setField2('b').set('address.city', 'Turin').build(),
  ...updates,
});

const edit = thinBuilder<typeof Rows, 'named'>();
compare('the same on the thin builder', {
  'thin builder': (at) =>
    edit(rows[at]).setField1('a').setField2('b').set('address.city', 'Turin').build(),
  ...updates,
});

compare('the same, with the path as a list of keys', {
  'thin builder, list': (at) =>
    edit(rows[at]).setField1('a').setField2('b').set(['address', 'city'], 'Turin').build(),
  'thin builder, text': (at) =>
    edit(rows[at]).setField1('a').setField2('b').set('address.city', 'Turin').build(),
});

compare('the same on the full builder', {
  'builder, list': (at) =>
    named.edit(rows[at]).setField1('a').setField2('b').set(['address', 'city'], 'Turin').build(),
  'builder, text': (at) =>
    named.edit(rows[at]).setField1('a').setField2('b').set('address.city', 'Turin').build(),
});

const requests = inEachShape({
  ...Object.fromEntries(allowed.slice(0, 7).map((key) => [key, 'new'])),
  address: { city: 'Turin' },
});
const nestedAbility = createMongoAbility([
  { action: 'update', subject: 'Row', fields: [...allowed, 'address.city'] },
]);
function caslWrite(draft: Body, input: Body, prefix: string): void {
  for (const [key, value] of Object.entries(input)) {
    if (typeof value === 'object' && value !== null) {
      caslWrite(draft[key] as Body, value as Body, `${prefix}${key}.`);
    } else if (nestedAbility.can('update', 'Row', prefix + key)) draft[key] = value;
    else throw new Error(`${prefix}${key} is not writable`);
  }
}
compare('edit, accept 8 keys (one nested), build', {
  builder: (at) => named.edit(rows[at]).accept(requests[at]).build(),
  'CASL can inside immer produce': (at) =>
    immer.produce(rows[at], (draft) => caslWrite(draft, requests[at], '')),
});

const contextsByName = new Map([['named', named]]);
compare('for(name)', {
  for: () => Rows.for('named'),
  'Map.get': () => contextsByName.get('named'),
});

const clerk = model<{ status: 'draft' | 'sent'; note: string }>()
  .contexts({ clerk: { when: { draft: { allow: ['note'] } } } }, { state: 'status' })
  .for('clerk');
const contextsByState = new Map([['draft', clerk.in('draft')]]);
compare('in(state)', {
  in: () => clerk.in('draft'),
  'Map.get': () => contextsByState.get('draft'),
});

/** The package as JavaScript sees it, since these paths and tables are made at run time. */
interface Untyped {
  contexts(
    table: object,
    options?: object,
  ): {
    for(name: string): {
      can(path: string): boolean;
      check(input: unknown): unknown;
      edit(source: object): {
        set(path: string, value: unknown): unknown;
        accept(input: unknown): { build(): unknown };
        build(): unknown;
      };
    };
  };
}
const untyped = model() as unknown as Untyped;

/** Each level extends two contexts that both extend the level below, and each side has a deny. */
function diamonds(levels: number): object {
  const table: Body = { level0: { allow: ['*'] } };
  for (let level = 1; level <= levels; level++) {
    table[`left${level}`] = { extends: [`level${level - 1}`], deny: ['left'] };
    table[`right${level}`] = { extends: [`level${level - 1}`], deny: ['right'] };
    table[`level${level}`] = { extends: [`left${level}`, `right${level}`] };
  }
  return table;
}

function growth(name: string, sizes: number[], prepare: (size: number) => () => unknown): void {
  const times = Object.values(
    medians(Object.fromEntries(sizes.map((size) => [size, prepare(size)]))),
  );
  const steps = times.slice(1).map((time, index) => `${(time / times[index]).toFixed(1)}x`);
  const last = `${((times.at(-1) ?? NaN) / 1e6).toFixed(1)} ms`;
  console.log(
    `  ${name.padEnd(30)}${sizes.join(', ').padEnd(26)}${steps.join(', ').padEnd(22)}${last}`,
  );
}

console.log('\ngrowth: sizes, each step in time, and the time at the largest');
const [row] = rows;
const sizes = [100, 1000, 10_000, 100_000];
const AnyKeys = untyped.contexts(
  { all: { allow: ['*'] }, most: { allow: ['*'], deny: ['field17', 'field18'] } },
  { fields: ['*'] },
);
const [all, most] = [AnyKeys.for('all'), AnyKeys.for('most')];
growth('a plain copy, keys', sizes, (size) => {
  const input = bodyOf(keysOf(size));
  return () => Object.fromEntries(Object.entries(input));
});
growth('check, keys', sizes, (size) => {
  const input = bodyOf(keysOf(size));
  return () => most.check(input);
});
growth('accept and build, keys', sizes, (size) => {
  const input = bodyOf(keysOf(size).map((key) => `new${key}`));
  return () => most.edit(row).accept(input).build();
});
growth('set and build, writes', sizes, (size) => {
  const keys = keysOf(size);
  return () => {
    const builder = all.edit(row);
    for (const key of keys) builder.set(key, 1);
    return builder.build();
  };
});
growth('the same, thin builder', sizes, (size) => {
  const keys = keysOf(size);
  const editAll = thinBuilder<typeof Rows, 'wildcard'>();
  return () => {
    const builder = editAll(row);
    for (const key of keys) builder.set(key as 'field0', 1);
    return builder.build();
  };
});
const linesOf = (size: number): { id: number; qty: number; discount: number }[] =>
  Array.from({ length: size }, (_, id) => ({ id, qty: 1, discount: 0 }));
const lineEditor = model<{ lines: { id: number; qty: number; discount: number }[] }>()
  .contexts({ buyer: { allow: ['lines.*.qty'], resize: ['lines'] } }, { keys: { lines: 'id' } })
  .for('buyer');
growth('a keyed list reversed, items', [1000, 10_000], (size) => {
  const lines = linesOf(size);
  const input = { lines: lines.map(({ id }) => ({ id, qty: 2 })).reverse() };
  return () => lineEditor.edit({ lines }).accept(input).build();
});
const lineOwner = model<{ lines: ReturnType<typeof linesOf> }>()
  .contexts({ owner: { allow: ['lines'] } }, { keys: { lines: 'id' } })
  .for('owner');
growth('a loop of add, items', [1000, 10_000], (size) => {
  const lines = linesOf(size);
  return () => {
    const builder = lineOwner.edit({ lines: [] });
    for (const line of lines) builder.add('lines', line);
    return builder.build();
  };
});
growth('a loop of remove, items', [1000, 10_000], (size) => {
  const lines = linesOf(size);
  return () => {
    const builder = lineOwner.edit({ lines });
    for (let left = size; left > 0; left--) builder.remove('lines.0');
    return builder.build();
  };
});
const editLines = thinBuilder<
  Model<{ lines: ReturnType<typeof linesOf> }, { owner: { allow: ['lines'] } }>,
  'owner'
>();
growth('a loop of thin add, items', [1000, 10_000], (size) => {
  const lines = linesOf(size);
  return () => {
    const builder = editLines({ lines: [] });
    for (const line of lines) builder.add('lines', line);
    return builder.build();
  };
});
growth('a loop of splice, items', [1000, 10_000], (size) => {
  const lines = linesOf(size);
  return () => {
    const copy = [...lines];
    while (copy.length > 0) copy.splice(0, 1);
    return copy;
  };
});
const guardedRows = model<{ note: string; lines: ReturnType<typeof linesOf> }>()
  .contexts({ all: { allow: ['note', 'lines'] } }, { keys: { lines: 'id' } })
  .guards({ note: () => true, 'lines.*.qty': () => true })
  .for('all');
growth('a guard beside a list, items', [1000, 10_000], (size) => {
  const record = { note: '', lines: linesOf(size) };
  return () => guardedRows.edit(record).accept({ note: 'Hi' }).build();
});
growth('a guard in a list, items', [1000, 10_000], (size) => {
  const record = { note: '', lines: linesOf(size) };
  const input = { lines: [{ id: 7, qty: 2 }] };
  return () => guardedRows.edit(record).accept(input, { partialLists: true }).build();
});
growth('declare and can, diamonds', [5, 50], (levels) => {
  const table = diamonds(levels);
  return () => untyped.contexts(table).for(`level${levels}`).can('left');
});

console.log('\nbytes, minified and gzipped: by rolldown, and by esbuild');
for (const [name, source] of Object.entries({
  everything: `export * from 'writable-by';`,
  thinBuilder: `export { thinBuilder } from 'writable-by';`,
  model: `export { model } from 'writable-by';`,
  'model and restrict': `export { model, restrict } from 'writable-by';`,
  'model and abilitiesOf': `export { model, abilitiesOf } from 'writable-by';`,
  CASL: `export { createMongoAbility } from '@casl/ability'; export { permittedFieldsOf } from '@casl/ability/extra';`,
  immer: `export { produce } from 'immer';`,
  mutative: `export { create } from 'mutative';`,
})) {
  const folder = source.includes('writable-by') ? '' : 'bench/';
  const bundles = [await bundle(source, folder), await bundleWithEsbuild(source, folder)];
  const columns = bundles.map(({ gzipped }) => String(gzipped).padStart(6));
  console.log(`  ${name.padEnd(34)}${columns.join('  ')}`);
}
