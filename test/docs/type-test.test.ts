// Runs the type test of docs/ci.md under each real runner, against a model that goes wrong.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root, writeProject } from '../../scripts/compile.js';
import { codeBlocks } from '../support/code-blocks.js';

const blocks = codeBlocks(readFileSync(join(root, 'docs/ci.md'), 'utf8'));
const codeOf = (name: string) => blocks.find((block) => block.name === name)!.code;

const declarations = Object.fromEntries(
  ['dist/index.d.ts', 'dist/index.d.cts'].map((name) => [
    `node_modules/writable-by/${name}`,
    readFileSync(join(root, name), 'utf8'),
  ]),
);

const file = 'permissions.test-d.ts';
const runners = [
  ['tsd', ['--typings', 'models.ts', '--files', file]],
  ['vitest', ['run', '--typecheck.only', '--config', 'vitest.config.js']],
  ['tsc', ['--pretty', 'false']],
] as const;

const changes = [
  ['nothing changes', '', ''],
  ['the table is widened', `deny: ['role']`, 'deny: []'],
  ['a path loses its last writer', `admin: { allow: ['*'] }`, 'admin: {}'],
  ['a field is added under a *', 'name: string;', 'name: string; credit: number;'],
  ['a context with a * is added', 'admin: {', `robot: { allow: ['*'] }; admin: {`],
];

describe.each(runners)('%s', (runner, parameters) => {
  test.each(changes)('when %s', (_, from, to) => {
    expect(codeOf('models.ts')).toContain(from);
    const folder = writeProject({
      'package.json': JSON.stringify({ type: 'module' }),
      'node_modules/writable-by/package.json': readFileSync(join(root, 'package.json'), 'utf8'),
      ...declarations,
      'vitest.config.js': 'export default {};',
      'models.ts': codeOf('models.ts').replace(from, to),
      [file]: codeOf(file),
    });
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { status, stdout, stderr } = spawnSync(
      join(root, 'node_modules/.bin', runner),
      parameters,
      {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, NO_COLOR: '1' },
      },
    );

    const lines = codeOf(file).split('\n');
    const places = (stdout + stderr).matchAll(/(?:✖ +|test-d\.ts[:(])(\d+)[:,]/g);
    const red = new Set([...places].map(([, line]) => lines[+line - 1]));
    expect([...red], stdout + stderr).toEqual(
      from ? [expect.stringContaining('Writers<Users>')] : [],
    );
    expect(status === 0).toBe(!from);
  });
});
