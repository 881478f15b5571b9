// All that needs the Prisma client is in this file, so that it is generated once.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { getTableColumns } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { model } from 'writable-by';
import { runCompiler, versions } from '../../scripts/compile.js';
import { Profile, users } from './tables.js';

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

async function prismaFields(): Promise<object> {
  const path = join(import.meta.dirname, '.scratch/prisma/browser.ts');
  const client = (await import(path)) as { Prisma: { UserScalarFieldEnum: object } };
  return client.Prisma.UserScalarFieldEnum;
}

test.each<[string, () => object | Promise<object>]>([
  ['Prisma', prismaFields],
  ['Drizzle', () => getTableColumns(users)],
  ['zod', () => Profile.shape],
])('a * covers only the fields that %s lists', async (_, load) => {
  const fields = (await load()) as Record<string, unknown>;
  const support = model<{ name: string; role: string }>()
    .contexts({ support: { allow: ['*'], deny: ['role'] } }, { fields })
    .for('support');
  expect(support.check({ name: 'Ada' }).ok).toBe(true);
  expect(support.check({ role: 'admin', team: { connect: { id: 2 } } })).toMatchObject({
    issues: [
      { code: 'forbidden', path: ['role'] },
      { code: 'forbidden', path: ['team'] },
    ],
  });
});
