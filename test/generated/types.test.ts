import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runCompiler, versions } from '../../scripts/compile.js';

beforeAll(() => {
  // Generating needs no schema engine, but Prisma downloads one unless it is told of a file.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  execFileSync(process.execPath, ['node_modules/prisma/build/index.js', 'generate', '--no-hints'], {
    cwd: import.meta.dirname,
    env: { ...process.env, ...offline },
    stdio: 'pipe',
  });
});

test.each(versions)('the type tests of generated types pass on %s', (version) => {
  expect(runCompiler(version, join(import.meta.dirname, 'types')).errors).toEqual([]);
});
