import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from '../bench/size.js';
import { compile, root } from '../scripts/compile.js';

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

let fromTarball: string;
beforeAll(() => {
  // Packing runs the build, which must not rewrite dist/ under the other tests.
  const copy = join(temporary, 'copy');
  for (const name of ['dist', 'README.md', 'LICENSE'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  fromTarball = install('tarball', join(copy, run(copy, 'npm', 'pack', '--silent')));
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
