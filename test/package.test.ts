import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../bench/size.js';
import { compile, root, versions } from '../scripts/compile.js';
import { casesFolder, expected, reported } from './lint/reports.js';

const temporary = mkdtempSync(join(tmpdir(), 'writable-by-'));
afterAll(() => rmSync(temporary, { recursive: true }));

const run = (cwd: string, command: string, ...parameters: string[]) =>
  execFileSync(command, parameters, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

function install(name: string, from: string): string {
  const folder = join(temporary, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', from);
  return folder;
}

const use = `JSON.stringify(model().contexts({ a: { allow: ['x'] } }).for('a').edit({ x: 1 }).setX(2).build())`;
const byImport = [
  '--input-type=module',
  '-e',
  `import { model } from 'writable-by'; console.log(${use})`,
];
const byRequire = [
  '--input-type=commonjs',
  '-e',
  `const { model } = require('writable-by'); console.log(${use})`,
];

let tarball: string;
let fromTarball: string;
beforeAll(() => {
  // Packing runs the build, which must not rewrite dist/ under the other tests.
  const copy = join(temporary, 'copy');
  for (const name of ['dist', 'thin', 'README.md', 'LICENSE'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  tarball = join(copy, run(copy, 'npm', 'pack', '--silent'));
  fromTarball = install('tarball', tarball);
});

test('the tarball works by import and by require, and brings no other package', () => {
  expect(run(fromTarball, process.execPath, ...byImport)).toBe('{"x":2}');
  expect(run(fromTarball, process.execPath, ...byRequire)).toBe('{"x":2}');
  expect(readdirSync(join(fromTarball, 'node_modules'))).toEqual([
    '.package-lock.json',
    'writable-by',
  ]);
});

test('its declarations need nothing else, and refuse a forbidden write', () => {
  const text = `import type { Model, Writable } from 'writable-by';
    declare const view: Writable<Model<{ x: 1; y: 1 }, { a: { allow: ['x'] } }>, 'a'>;
    view.x = view.y = 1;`;
  const { errors } = compile('6.0', { 'main.ts': text }, { skipLibCheck: false }, fromTarball);
  expect(errors.map(({ message }) => message)).toEqual([
    `Cannot assign to 'y' because it is a read-only property.`,
  ]);
});

test('Node has one WriteDeniedError, however the package is loaded', () => {
  const script = `import * as imported from 'writable-by';
    import { createRequire } from 'node:module';
    const required = createRequire(process.cwd() + '/')('writable-by');
    const names = (exports) => Object.keys(exports).sort().join();
    console.log(imported.WriteDeniedError === required.WriteDeniedError, names(imported) === names(required));`;
  expect(run(fromTarball, process.execPath, '--input-type=module', '-e', script)).toBe('true true');
});

test('Jest loads it with its defaults', () => {
  const spec = `const { model } = require('writable-by');
    test('it works', () => expect(${use}).toBe('{"x":2}'));`;
  writeFileSync(join(fromTarball, 'use.test.cjs'), spec);
  const jest = join(root, 'test/libraries/node_modules/jest/bin/jest.js');
  const report = run(fromTarball, process.execPath, jest, '--json', '--no-cache', '--no-watchman');
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, success: true });
});

test.each(versions)('models and OpaqueTypes cross between module kinds on %s', (version) => {
  const opaque = (name: string) => `export declare class ${name} { private own: 1; value: 1 }
    declare module 'writable-by' { interface OpaqueTypes { ${name}: ${name} } }`;
  const files = {
    'models.cts': `import { model, type Writable } from 'writable-by';
      ${opaque('Money')}
      export const Orders = model<{ note: string; price: Money }>().contexts({ a: { allow: ['note'] } });
      export declare function read(view: Writable<typeof Orders, 'a'>): void;`,
    'use.mts': `import type { Model, Writable } from 'writable-by';
      import { Orders, read, type Money } from './models.cjs';
      ${opaque('Weight')}
      declare const order: Writable<typeof Orders, 'a'>;
      declare const box: Writable<Model<{ weight: Weight }, { a: {} }>, 'a'>;
      export const values: [Money, Weight] = [order.price, box.weight];
      export const builder = Orders.for('a').edit(order);
      read(order);
      order.price = order.price;`,
  };
  const options = {
    module: 'node16',
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    declaration: true,
    noEmit: false,
  };
  expect(compile(version, files, options, fromTarball).errors).toMatchObject([
    { file: 'use.mts', message: `Cannot assign to 'price' because it is a read-only property.` },
  ]);
});

test('the thin entry works by import and by require, and loads nothing of the main entry', () => {
  const print = `console.log(JSON.stringify(thinBuilder()({ x: 1 }).setX(2).build()));`;
  const imports = `import { thinBuilder } from 'writable-by/thin'; ${print}`;
  expect(run(fromTarball, process.execPath, '--input-type=module', '-e', imports)).toBe('{"x":2}');
  const requires = `const { thinBuilder } = require('writable-by/thin'); ${print}
    console.log(Object.keys(require.cache).join());`;
  expect(run(fromTarball, process.execPath, '--input-type=commonjs', '-e', requires)).toMatch(
    /^\{"x":2\}\n[^,]*thin\.cjs$/,
  );
});

test.each([
  ['5.4', 'ts', { module: 'commonjs', moduleResolution: 'node10' }],
  ['6.0', 'cts', { module: 'node16' }],
  ['6.0', 'mts', { module: 'node16' }],
  ['7.1', 'ts', { module: 'preserve' }],
] as const)('both entries have the same types on %s, in a .%s file', (version, kind, modules) => {
  const files = {
    [`notes.${kind}`]: `import type { Model, ThinBuilder } from 'writable-by';
      import { thinBuilder } from 'writable-by/thin';
      type Notes = Model<{ text: string; pinned: boolean }, { author: { allow: ['text'] } }>;
      export const started = thinBuilder<Notes, 'author'>()({ text: '', pinned: false });
      export const builder: ThinBuilder<Notes, 'author'> = started.setText('Hello');
      started.setPinned(true);`,
  };
  const options = { ...modules, declaration: true, noEmit: false };
  expect(compile(version, files, options, fromTarball).errors).toMatchObject([
    { line: 6, message: expect.stringContaining(`'setPinned' does not exist`) },
  ]);
});

test('the main entry loads nothing of the lint rule', () => {
  const script = `require('writable-by'); console.log(Object.keys(require.cache).join())`;
  expect(run(fromTarball, process.execPath, '--input-type=commonjs', '-e', script)).toMatch(
    /^[^,]*index\.cjs$/,
  );
  for (const name of ['index.js', 'index.cjs', 'index.d.cts']) {
    expect(readFileSync(join(root, 'dist', name), 'utf8')).not.toMatch(
      /no-escape|["'](typescript|eslint)["']/,
    );
  }
});

describe.each([
  ['9', '5.4', 'test/lint'],
  ['10', '6.0', '.'],
] as const)('the lint rule under ESLint %s and TypeScript %s', (eslint, version, toolchain) => {
  let folder: string;
  beforeAll(() => {
    folder = install(`eslint-${eslint}`, tarball);
    const link = (from: string, name: string) =>
      symlinkSync(
        join(root, from, 'node_modules', name),
        join(folder, 'node_modules', name),
        'junction',
      );
    for (const name of ['eslint', 'typescript', '@typescript-eslint']) link(toolchain, name);
    mkdirSync(join(folder, 'node_modules/@types'));
    link('.', '@types/node');
    for (const name of ['immer', 'es-toolkit', '@types/lodash', '@types/lodash-es']) {
      link('test/lint', name);
    }

    cpSync(casesFolder, join(folder, 'cases'), { recursive: true });
    writeFileSync(
      join(folder, 'cases/tsconfig.json'),
      readFileSync(join(root, 'test-d/tsconfig.json')),
    );
    const config = `[writableBy.configs.recommended, { languageOptions: { parser, parserOptions: { projectService: true } } }]`;
    writeFileSync(
      join(folder, 'config.mjs'),
      `import parser from '@typescript-eslint/parser';
      import writableBy from 'writable-by/eslint';
      export default ${config};`,
    );
    writeFileSync(
      join(folder, 'config.cjs'),
      `const parser = require('@typescript-eslint/parser');
      const writableBy = require('writable-by/eslint');
      module.exports = ${config};`,
    );
  });

  test.each([
    ['config.mjs', 'cases'],
    ['config.cjs', 'cases/reflection.test-d.ts'],
  ])('runs from %s', (config, files) => {
    const command = ['node_modules/eslint/bin/eslint.js', '-c', config, '-f', 'json', files];
    expect(run(folder, process.execPath, command[0], '-v')).toContain(`v${eslint}.`);
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(status, stderr).toBe(1);
    const results = JSON.parse(stdout);
    expect(reported(results)).toEqual(expected(results));
  });

  test('is typed for a config of either module kind', () => {
    const use = `import { defineConfig } from 'eslint/config';
      defineConfig(writableBy.configs.recommended, { plugins: { 'writable-by': writableBy } });
      writableBy.configs.strict;`;
    const files = {
      'config.cts': `import writableBy = require('writable-by/eslint'); ${use}`,
      'config.mts': `import writableBy from 'writable-by/eslint'; ${use}`,
    };
    const mistake = { line: 3, code: 2339 };
    expect(compile(version, files, {}, folder).errors).toMatchObject([mistake, mistake]);
  });
});

test('it installs from a git URL', () => {
  const repository = join(temporary, 'repository');
  const files = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const name of files.split('\n')) cpSync(join(root, name), join(repository, name));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...identity, 'commit', '--no-gpg-sign', '-m', 'Add the package');
  const folder = install('git', `git+${pathToFileURL(repository).href}`);
  expect(run(folder, process.execPath, ...byImport)).toBe('{"x":2}');
});

test('it runs with the globals of the language alone, and with code generation off', async () => {
  const { code } = await bundle(`import { model } from 'writable-by'; globalThis.result = ${use};`);
  const globals: { result?: string } = {};
  runInNewContext(code, globals, { contextCodeGeneration: { strings: false } });
  expect(globals.result).toBe('{"x":2}');
});
