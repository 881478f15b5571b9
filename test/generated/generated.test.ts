// All that needs the client of schema.prisma is in this file, so that it is generated once.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getTableColumns } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { model, WriteDeniedError } from 'writable-by';
import { runCompiler, versions } from '../../scripts/compile.js';
import { generateClient } from './prisma.js';
import { Profile, users } from './tables.js';

beforeAll(() => generateClient('schema.prisma'));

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

test('no nested write that Prisma generates gets round a denied foreign key', () => {
  const types = readFileSync(join(import.meta.dirname, '.scratch/prisma/models/Tax.ts'), 'utf8');
  const inputs = types.match(/^export type \w+Nested\w*Input = \{[^}]+/gm) ?? [];
  const orders = new Set(inputs.flatMap((input) => input.match(/\w+(?=\?:)/g) ?? []));
  expect([...orders]).toEqual(expect.arrayContaining(['connect', 'createMany', 'deleteMany']));

  const Posts = model<{ title?: string; tagIds: number[]; tags?: object }>();
  const table = { author: { allow: ['*'], deny: ['tagIds'] } } as const;
  expect(() => Posts.contexts(table, { fields: ['title', 'tagIds', 'tags'] })).toThrow(TypeError);

  const author = Posts.contexts(table, { fields: ['title', 'tagIds'] }).for('author');
  expect(author.check({ title: 'Hello' }).ok).toBe(true);
  for (const order of orders) {
    const body = { tags: { [order]: {} } };
    expect(author.check(body).issues, order).toMatchObject([{ code: 'forbidden', path: ['tags'] }]);
    for (const row of [{ tagIds: [] }, { tagIds: [], tags: {} }]) {
      expect(() => author.edit(row).accept(body), order).toThrow(WriteDeniedError);
    }
  }
});
