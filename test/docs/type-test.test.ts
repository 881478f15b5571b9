// Runs the recipes of docs/type-tests.md under each real runner, against a model that goes wrong.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root, writeProject } from '../../scripts/compile.js';
import { codeBlocks } from '../support/code-blocks.js';

const blocks = codeBlocks(readFileSync(join(root, 'docs/type-tests.md'), 'utf8'));
const codeOf = (name: string) => blocks.find((block) => block.name === name)!.code;

const declarations = Object.fromEntries(
  ['dist/index.d.ts', 'dist/index.d.cts'].map((name) => [
    `node_modules/writable-by/${name}`,
    readFileSync(join(root, name), 'utf8'),
  ]),
);

const runners = [
  ['tsd', 'tsd.test-d.ts', ['--typings', 'models.ts', '--files', 'tsd.test-d.ts']],
  ['vitest', 'vitest.test-d.ts', ['run', '--typecheck.only', '--config', 'vitest.config.js']],
  ['tsc', 'permissions.ts', ['--pretty', 'false']],
] as const;

/** A change to the models, and the words that begin the comment of each recipe it must turn red. */
// prettier-ignore
const changes: [title: string, from: string, to: string, red: string[]][] = [
  ['nothing changes', '', '', []],
  ['the table is widened', `deny: ['role', 'address.verified']`, `deny: ['address.verified']`, ['The whole', 'Only admin', 'This is all']],
  ['a path loses its last writer', `admin: { allow: ['*'] }`, 'admin: {}', ['The whole', 'Only admin']],
  ['a nested path is opened', `deny: ['role', 'address.verified']`, `deny: ['role', 'address.city']`, ['The whole', 'Public may not']],
  ['a field is added under a *', 'name: string;', 'name: string; credit: number;', ['The whole', 'This is all']],
  ['a context with a * is added', 'admin: {', `robot: { allow: ['*'] }; admin: {`, ['The whole', 'Only admin', 'Every model']],
  ['a model lacks a context', 'public: {}; ', '', ['Every model']],
];

describe.each(runners)('%s', (runner, file, parameters) => {
  test.each(changes)('when %s', (_, from, to, red) => {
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
    const places = (stdout + stderr).matchAll(/(?:✖ +|test-d\.ts:|permissions\.ts\()(\d+)[:,]/g);
    const comments = [...places].map(([, line]) =>
      lines.slice(0, +line).findLast((text) => text.includes('// ')),
    );
    expect([...new Set(comments)].toSorted(), stdout + stderr).toEqual(
      red.toSorted().map((words) => expect.stringContaining(`// ${words}`)),
    );
    expect(status === 0).toBe(red.length === 0);
  });
});
