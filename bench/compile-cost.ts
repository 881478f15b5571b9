// Instantiations, check time, memory and completion latency, beside peers.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { compile, type Version } from '../scripts/compile.js';
import { editors } from '../test/support/editors.js';
import {
  assigned,
  bigSchemas,
  foreignTypes,
  librariesFolder,
  viewed,
  withPlatformTypes,
} from './big-schemas.js';
import { median } from './timing.js';
import * as workloads from './workloads.js';

function measure(
  version: Version,
  text: string,
  options = {},
  parent?: string,
): ReturnType<typeof compile> {
  const result = compile(version, { 'main.ts': text }, options, parent);
  assert.equal(result.errors.length, 0, result.errors[0]?.message);
  return result;
}

const count = (text: string, options = {}): number => measure('7.1', text, options).instantiations;
const column = (value: string | number): string => String(value).padStart(10);

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}`);

console.log('\n100 models, 5 contexts each: instantiations, check seconds, MB (medians of 3)');
for (const version of ['6.0', '7.1'] as const) {
  for (const name of [
    'views',
    'typeFestViews',
    'handWrittenViews',
    'layeredViews',
    'classViews',
    'oneStateViews',
    'stateViews',
    'builders',
    'stateBuilders',
    'merges',
    'circular',
  ] as const) {
    const runs = [1, 2, 3].map(() => measure(version, workloads[name]()));
    const [instantiations, seconds, megabytes] = (
      ['instantiations', 'seconds', 'megabytes'] as const
    ).map((figure) => median(runs.map((run) => run[figure])));
    const figures = [instantiations, seconds.toFixed(2), megabytes.toFixed(0)];
    console.log(`  ${version} ${name.padEnd(18)}${figures.map(column).join('')}`);
  }
}

console.log('\nten help desks: instantiations on 7.1');
for (const name of [
  'deskTables',
  'deskContexts',
  'deskStoresWithoutName',
  'deskStoresOfAnyName',
  'deskPins',
] as const) {
  console.log(`  ${name.padEnd(22)}${column(count(workloads[name]()))}`);
}

console.log('\none pin of Grants: instantiations, check seconds (median of 3)');
for (const version of ['6.0', '7.1'] as const) {
  for (const name of ['relatedPin', 'widePin'] as const) {
    const runs = [1, 2, 3].map(() => measure(version, workloads[name]()));
    const figures = [runs[0].instantiations, median(runs.map((run) => run.seconds)).toFixed(2)];
    console.log(`  ${version} ${name.padEnd(18)}${figures.map(column).join('')}`);
  }
}

console.log('\nassigning data to its view, then view(): check seconds (medians of 3)');
for (const version of ['6.0', '7.1'] as const) {
  for (const [name, schema] of Object.entries(bigSchemas)) {
    const times = [assigned(schema), viewed(schema)].map((text) =>
      median([1, 2, 3].map(() => measure(version, text, {}, librariesFolder).seconds)).toFixed(2),
    );
    console.log(`  ${version} ${name.padEnd(18)}${times.map(column).join('')}`);
  }
}

console.log("\none locked field of a library's large type: instantiations, check seconds");
for (const version of ['6.0', '7.1'] as const) {
  for (const [name, text] of Object.entries(foreignTypes)) {
    const { instantiations, seconds } = measure(version, text, withPlatformTypes, librariesFolder);
    console.log(`  ${version} ${name.padEnd(18)}${[instantiations, seconds].map(column).join('')}`);
  }
}

console.log('\ninstantiations on 7.1, then at 10 times the size');
const growing: [string, number, (size: number) => string][] = [
  ['models', 100, (models) => workloads.views({ models })],
  ['scalar fields', 16, (scalars) => workloads.views({ scalars })],
  ['contexts', 5, (contexts) => workloads.views({ contexts })],
  ['extends chain', 5, workloads.extendsChain],
  ['chained setters', 20, workloads.setterChain],
];
for (const [name, size, programOf] of growing) {
  const [small, large] = [size, size * 10].map((each) => count(programOf(each)));
  console.log(
    `  ${`${size} ${name}`.padEnd(22)}${column(small)}${column(large)}   ${(large / small).toFixed(1)}x`,
  );
}
console.log(
  `  unused import         ${column(count(workloads.unusedImport, workloads.checkingDeclarations))}`,
);

console.log('\ncompletion after an edit in the 100-model file, ms (median of 9, warm)');
const places = {
  view: `declare const view: Writable<typeof TableModel50, 'c4'>; view.`,
  builder: `declare const row: Model50; TableModel50.for('c4').edit(row).`,
  path: `model<Model50>().contexts({ user: { allow: ['one.one.`,
};
for (const [version, start] of Object.entries(editors)) {
  const editor = await start();
  for (const [name, code] of Object.entries(places)) {
    const times = [];
    for (let edit = 0; edit < 12; edit++) {
      const text = `${workloads.views()}\n// edit ${edit}\n${code}`;
      const began = performance.now();
      editor.setText(name === 'path' ? `${text}'] } });` : text);
      assert.ok((await editor.completions(text.length)).length > 15);
      times.push(performance.now() - began);
    }
    console.log(`  ${version} ${name.padEnd(18)}${column(median(times.slice(3)).toFixed(0))}`);
  }
  await editor.close();
}
