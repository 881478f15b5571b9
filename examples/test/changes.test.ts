// The two warnings of docs/libraries.md about `changes()`, on a real database.
import { PGlite } from '@electric-sql/pglite';
import { jsonb, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { model } from 'writable-by';

const users = pgTable('users', {
  address: jsonb().$type<{ city: string; verified: boolean }>().notNull(),
});
const client = new PGlite();
const database = drizzle(client);
const self = model<typeof users.$inferSelect>()
  .contexts({ self: { allow: ['address.city'] } })
  .for('self');

beforeEach(async () => {
  await client.exec('drop table if exists users; create table users (address jsonb not null)');
  await database.insert(users).values({ address: { city: 'London', verified: true } });
});
afterAll(() => client.close());

const revoke = async () =>
  database.update(users).set({ address: { city: 'London', verified: false } });

test('changes() from a stale row puts a protected field back', async () => {
  const [stale] = await database.select().from(users);
  await revoke();
  await database.update(users).set(self.edit(stale!).set('address.city', 'Turin').changes());
  expect(await database.select().from(users)).toEqual([
    { address: { city: 'Turin', verified: true } },
  ]);
});

test('Drizzle throws on empty changes', async () => {
  const [user] = await database.select().from(users);
  expect(() => database.update(users).set(self.edit(user!).changes())).toThrow('No values to set');
});
