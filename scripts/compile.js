// Runs a real compiler on files given as text. Shared by the tests, the benchmarks and the demo.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @typedef {'5.4' | '5.9' | '6.0' | '7.1'} Version */
/** The compilers to test on. `vitest.config.js` shares them out between the two test commands. */
export const versions = /** @type {Version[]} */ (
  (process.env.COMPILERS || '5.4 5.9 6.0 7.1').split(' ')
);

/** @param {Version} version */
export function compilerPath(version) {
  const folder =
    version === '6.0'
      ? 'node_modules/typescript'
      : `test/compilers/node_modules/typescript-${version}`;
  return join(root, folder, 'bin/tsc');
}

/**
 * Writes a project into a new folder. Inside the repository, `writable-by` is the built package.
 * @param {Record<string, string>} files
 * @param {Record<string, unknown>} options
 * @param {string} parent
 */
export function writeProject(files, options = {}, parent = root) {
  mkdirSync(join(parent, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(parent, '.scratch', 'project-'));
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
    noEmit: true,
    ...options,
  };
  const all = { 'tsconfig.json': JSON.stringify({ compilerOptions }), ...files };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/**
 * Checks the project in a folder. It throws if the compiler fails without pointing at a file.
 * @param {Version} version
 * @param {string} folder
 * @param {string[]} flags
 */
export function runCompiler(version, folder, flags = []) {
  const threads = version === '7.1' ? ['--singleThreaded'] : [];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      compilerPath(version),
      '-p',
      '.',
      '--pretty',
      'false',
      '--extendedDiagnostics',
      ...threads,
      ...flags,
    ],
    { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 580_000 },
  );
  const errors = [...stdout.matchAll(/^(.+)\((\d+),(\d+)\): error TS(\d+): (.*(?:\n .*)*)/gm)].map(
    ([, file, line, column, code, message]) => ({
      file,
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
    }),
  );
  if (status !== 0 && errors.length === 0) {
    throw new Error(`TypeScript ${version} failed:\n${stdout}${stderr}`);
  }
  /** @param {string} label */
  const figure = (label) => Number(new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(stdout)?.[1]);
  return {
    errors,
    instantiations: figure('Instantiations'),
    seconds: figure('Check time'),
    megabytes: figure('Memory used') / 1024,
  };
}

/**
 * @param {Version} version
 * @param {Record<string, string>} files
 * @param {Record<string, unknown>} [options]
 * @param {string} [parent] The folder whose packages the files may import.
 */
export function compile(version, files, options, parent) {
  const folder = writeProject(files, options, parent);
  try {
    return runCompiler(version, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
