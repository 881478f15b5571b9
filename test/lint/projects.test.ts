// Runs the very configurations of the manual, by ESLint's command, on projects as people have them.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ESLint } from 'eslint';
import { describe, expect, onTestFinished, test } from 'vitest';
import writableBy from 'writable-by/eslint';
import { root, writeProject } from '../../scripts/compile.js';
import { expected, reported } from './reports.js';

const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** The one block of JavaScript in the file that imports the plugin. */
function configIn(path: string): string {
  const text = path.endsWith('.md') ? read(path) : read(path).replace(/^ \* ?/gm, '');
  const blocks = [...text.matchAll(/^```js\b.*?\n(.*?)^```/gms)].map(([, code]) => code);
  const configs = blocks.filter((code) => code.includes(`from 'writable-by/eslint'`));
  expect(configs).toHaveLength(1);
  return configs[0];
}

function project(files: Record<string, string>): string {
  const all = { 'models.ts': read('test/lint/types/models.ts'), ...files };
  const folder = writeProject(all, { module: 'preserve', jsx: 'preserve' }, import.meta.dirname);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const eslints = { 9: 'test/lint/node_modules/eslint', 10: 'node_modules/eslint' };

function runEslint(
  version: 9 | 10,
  config: string,
  files: Record<string, string>,
): ESLint.LintResult[] {
  const cwd = project({ 'eslint.config.js': config, ...files });
  const command = [join(root, eslints[version], 'bin/eslint.js'), '--format', 'json'];
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

function expectMarkedLines(version: 9 | 10, config: string, files: Record<string, string>): void {
  const results = runEslint(version, config, files);
  const linted = results.map(({ filePath }) => basename(filePath));
  expect(linted).toEqual(expect.arrayContaining(Object.keys(files)));
  expect(reported(results)).toEqual(expected(results));
}

const script = `import { greet, promote, row, type Row } from './models.js';
  greet(row as Readonly<Row>);
  // reported: role
  promote(row);`;

describe('a project with each kind of file', () => {
  const files = {
    'plain.ts': script,
    'module.mts': script,
    'common.cts': script,
    'page.tsx': `${script}\nexport const page = <p>{row.name}</p>;`,
    'tool.js': 'export const answer = 42;',
  };

  test.each([
    ['docs/guide.md', 9],
    ['docs/guide.md', 10],
    ['src/eslint/index.ts', 10],
  ] as const)('is linted as %s says, by ESLint %i', (path, version) => {
    expectMarkedLines(version, configIn(path), files);
  });
});

test.each(['docs/guide.md', 'docs/ci.md', 'src/eslint/index.ts'])(
  'the configuration in %s passes over the output of a build',
  (path) => {
    const compilerOptions = { strict: true, module: 'preserve', declaration: true, outDir: 'dist' };
    const declarations = 'export declare const answer: number;';
    const results = runEslint(10, configIn(path), {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'plain.ts': script,
      'dist/plain.js': 'export const answer = 42;',
      'dist/plain.d.ts': declarations,
      'dist/module.d.mts': declarations,
      'dist/common.d.cts': declarations,
    });
    expect(reported(results)).toEqual(['plain.ts:4 role']);
  },
);

test('Svelte components are checked in their scripts and markup', () => {
  expectMarkedLines(10, configIn('docs/ci.md'), {
    'plain.ts': script,
    'Static.svelte': '<p>No script</p>',
    'Untyped.svelte': `<script>
      import { promote, row } from './models.js';
      // reported: role
      promote(row);
    </script>`,
    'Child.svelte': `<script lang="ts">
      import type { Row } from './models.js';
      const { row }: { row: Row } = $props();
    </script>
    <input bind:value={row.role} />`,
    'Runes.svelte': `<script module lang="ts">${script}</script>
    <script lang="ts">
      import Child from './Child.svelte';
      import type { RowView } from './models.js';
      const { rows }: { rows: RowView[] } = $props();
      const held = $state(row);
      Object.assign(held, { name: '' });
      // reported: role
      Object.assign(held, { role: '' });
      promote($state.snapshot(held));
    </script>
    <input bind:value={held.name} />
    {#each rows as each}
      <button onclick={() => greet(each)}>Greet</button>
      <!-- reported: role -->
      <button onclick={() => promote(each)}>Promote</button>
    {/each}
    <!-- The manual says that this goes unchecked. -->
    <Child {row} />`,
    'Legacy.svelte': `<script lang="ts">
      import { writable } from 'svelte/store';
      import { greet, promote, row } from './models.js';
      const store = writable(row);
      $: greeting = greet($store);
      // reported: role
      $: promote($store);
    </script>`,
  });
});

test('Vue components are checked in their scripts', () => {
  expectMarkedLines(10, configIn('docs/ci.md').replaceAll('svelte', 'vue'), {
    'plain.ts': script,
    'Static.vue': '<template><p>No script</p></template>',
    'Setup.vue': `<template>
      <!-- The manual says that this goes unchecked. -->
      <button @click="promote(row)">Promote</button>
    </template>
    <script lang="ts">${script}</script>
    <script setup lang="ts">
      import { reactive, ref } from 'vue';
      import { order, type RowView } from './models.js';
      const props = defineProps<{ user: RowView }>();
      Object.assign(props.user, { name: '' });
      // reported: user.role
      Object.assign(props.user, { role: '' });
      greet(reactive(row));
      // reported: role
      promote(reactive(row));
      const held = ref(order);
      held.value = order;
      held.value.address.city = '';
      // reported: address.zip
      Object.assign(held.value.address, { zip: '' });
    </script>`,
  });
});

test('a file under disableTypeChecked is left out as the manual says', () => {
  const [, leaveOut] = /`(\{ files: .*'off'.*\})`/.exec(read('docs/ci.md'))!;
  const untyped = `{ ...typescript.configs.disableTypeChecked, files: ['scripts/**', 'others/**'] }`;
  const config = configIn('docs/guide.md').replace(/\];\s*$/, `${untyped}, ${leaveOut}];`);
  const files = { 'plain.ts': script, 'scripts/seed.ts': script, 'others/kept.ts': script };
  expect(reported(runEslint(10, config, files))).toEqual([
    expect.stringMatching(/^kept\.ts:1 .*disableTypeChecked, set the rule to 'off'/),
    'plain.ts:4 role',
  ]);
});

test.each([
  ['module', `import 'writable-by/eslint'`],
  ['commonjs', `require('writable-by/eslint')`],
])('under TypeScript 7, loading it from a %s script says which version it needs', (kind, code) => {
  const cwd = project({
    'package.json': '{}',
    'node_modules/writable-by/package.json': read('package.json'),
  });
  cpSync(join(root, 'dist'), join(cwd, 'node_modules/writable-by/dist'), { recursive: true });
  const compiler = join(import.meta.dirname, 'node_modules/typescript-7.1');
  symlinkSync(compiler, join(cwd, 'node_modules/typescript'), 'junction');
  const command = [`--input-type=${kind}`, '-e', code];
  const { stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  expect(stderr).toMatch(
    /^Error: .* needs TypeScript 5\.4 to 6, and found 7\.1\.\d+.*typescript@6/m,
  );
});

test('it tells ESLint what it is, and that it needs types', () => {
  const { name, version } = JSON.parse(read('package.json'));
  expect(writableBy.meta).toEqual({ name, namespace: name, version });
  expect(writableBy.rules['no-escape'].meta?.docs).toMatchObject({ requiresTypeChecking: true });
});
