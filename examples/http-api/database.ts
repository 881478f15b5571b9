import { PGlite } from '@electric-sql/pglite';
import { jsonb, pgTable, serial, text } from 'drizzle-orm/pg-core';
import { drizzle, type PgliteDatabase } from 'drizzle-orm/pglite';

interface Settings {
  theme: 'light' | 'dark';
  alerts: { email: boolean; sms: boolean };
  plan: 'free' | 'pro';
}

export const users = pgTable('users', {
  id: serial().primaryKey(),
  name: text().notNull(),
  bio: text(),
  role: text({ enum: ['member', 'moderator'] }).notNull(),
  settings: jsonb().$type<Settings>().notNull(),
});

export type User = typeof users.$inferSelect;

export const ada: User = {
  id: 1,
  name: 'Ada',
  bio: null,
  role: 'member',
  settings: { theme: 'light', alerts: { email: true, sms: false }, plan: 'free' },
};

/** An embedded PostgreSQL, in memory, with one user. */
export async function openDatabase(): Promise<PgliteDatabase & { $client: PGlite }> {
  const database = drizzle(new PGlite());
  await database.execute(`create table users (
    id serial primary key, name text not null, bio text, role text not null, settings jsonb not null
  )`);
  await database.insert(users).values(ada);
  return database;
}
