// Compiles docs/stores.md, and runs it with the real drivers against PGlite, which is Postgres.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { PrismaPg } from '@prisma/adapter-pg';
import { Kysely, PostgresDialect } from 'kysely';
import { Pool } from 'pg';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { runCompiler, versions, writeProject } from '../../scripts/compile.js';
import { blocksOf } from '../docs/manual.js';
import { lint, reported } from '../lint/reports.js';
import { generateClient } from './prisma.js';

const PAGE = 'docs/stores.md';

const schema = `generator client {
  provider = "prisma-client"
  output   = "generated"
}
datasource db {
  provider = "postgresql"
}
model Order {
  id       String @id
  tenantId String
  note     String
  tags     Json
  address  Json?
  version  Int
  @@map("orders")
}`;
const files = { ...blocksOf([PAGE]), [`${PAGE}/schema.prisma`]: schema };
const folder = writeProject(files, { types: ['node'] }, import.meta.dirname);
generateClient(join(folder, PAGE, 'schema.prisma'));

const block = (name: string): Promise<any> => import(join(folder, PAGE, `${name}.ts`));
const { Orders } = await block('orders');
const { insert, load, save, StaleOrderError } = await block('store');
const { PrismaClient } = await block('generated/client');

const postgres = await PGlite.create();
await postgres.exec(`CREATE TABLE orders (
  id text PRIMARY KEY, "tenantId" text NOT NULL, note text NOT NULL,
  tags jsonb NOT NULL, address jsonb, version int NOT NULL
)`);
// The pool replaces its connection after a failed query, and the two may overlap.
const server = new PGLiteSocketServer({
  db: postgres,
  host: '127.0.0.1',
  port: 0,
  maxConnections: 2,
});
await server.start();
// PGlite has one session, so the three drivers share one connection.
const connectionString = `postgres://postgres@${server.getServerConn()}/postgres`;
const pool = new Pool({ connectionString, max: 1 });
const kysely = new Kysely({ dialect: new PostgresDialect({ pool }) });
const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });

afterAll(async () => {
  await prisma.$disconnect();
  await pool.end();
  await server.stop();
  await postgres.close();
  rmSync(folder, { recursive: true });
});

const clerk = Orders.for('clerk');
const address = { city: 'Turin', zip: '10121' };
const order = { id: 'a', tenantId: 'acme', note: '', tags: ['gift'], address, version: 1 };
const stored = (id = 'a') => load(kysely, 'acme', id);

beforeEach(async () => {
  await pool.query('TRUNCATE orders');
  for (const id of ['a', 'b']) await insert(kysely, clerk.create({ ...order, id }));
});

test.each(versions)('the blocks compile on %s', (version) => {
  expect(runCompiler(version, folder).errors).toEqual([]);
});

test('the lint rule is silent on them', async () => {
  const results = await lint(folder, `${PAGE}/*.ts`);
  expect(results).toHaveLength(Object.keys(blocksOf([PAGE])).length);
  expect(reported(results)).toEqual([]);
});

test('without the recipe, pg stores an emptied list as an object, and fails on another', async () => {
  const update = (tags: string[]) => pool.query('UPDATE orders SET tags = $1', [tags]);
  await update([]);
  expect((await stored()).tags).toEqual({});
  await expect(update(['rush'])).rejects.toThrow('invalid input syntax for type json');
});

describe.each<[string, unknown, (db: unknown, edit: unknown) => Promise<unknown>]>([
  ['Kysely', kysely, save],
  ['pg', pool, (await block('pg')).save],
  ['Prisma', prisma, (await block('prisma')).save],
])('with %s', (_, db, saveWith) => {
  test.each([
    ['an emptied list', { tags: [] }],
    ['a longer list', { tags: ['gift', `it's "rush"`] }],
    ['a field inside a JSON column', { address: { ...address, city: 'Rome' } }],
    ['a plain column', { note: 'Call first' }],
  ])('%s is stored, and nothing else changes', async (_, body) => {
    await saveWith(db, clerk.edit(await stored()).accept(body));
    expect(await stored()).toEqual({ ...order, ...body, version: 2 });
    expect(await stored('b')).toEqual({ ...order, id: 'b' });
  });

  test(`null is SQL's NULL, and not JSON's`, async () => {
    await saveWith(db, clerk.edit(await stored()).setAddress(null));
    const { rows } = await pool.query('SELECT id FROM orders WHERE address IS NULL');
    expect(rows).toEqual([{ id: 'a' }]);
  });

  test('a stale row is not saved', async () => {
    const loaded = await stored();
    await saveWith(db, clerk.edit(loaded).setNote('First'));
    await expect(saveWith(db, clerk.edit(loaded).setTags([]))).rejects.toThrow(StaleOrderError);
    expect(await stored()).toEqual({ ...order, note: 'First', version: 2 });
  });

  test('an async guard is awaited, and its refusal saves nothing', async () => {
    const isShort = ({ after }: { after: string }) => Promise.resolve(after.length < 5);
    const guarded = Orders.guards({ note: isShort }).for('clerk');
    await expect(saveWith(db, guarded.edit(order).setNote('Too long'))).rejects.toThrow('note');
    expect(await stored()).toEqual(order);
    await saveWith(db, guarded.edit(order).setNote('Fine'));
    expect((await stored()).note).toBe('Fine');
  });
});

describe('the store', () => {
  test('inserts a new record with its body', async () => {
    const body = { tags: [], address: null };
    const inserted = await insert(kysely, clerk.create({ ...order, id: 'c' }).accept(body));
    expect(inserted).toEqual({ ...order, ...body, id: 'c' });
    expect(await stored('c')).toEqual(inserted);
  });

  test(`does not load another tenant's row`, async () => {
    await expect(load(kysely, 'other', 'a')).rejects.toThrow('no result');
  });

  test('returns the saved row, and skips an update that changes nothing', async () => {
    const saved = await save(kysely, clerk.edit(order).setNote('New'));
    expect(saved).toEqual({ ...order, note: 'New', version: 2 });
    expect(await save(kysely, clerk.edit(saved).setNote('New'))).toEqual(saved);
    expect(await stored()).toEqual(saved);
  });
});
