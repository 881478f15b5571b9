import { PGlite } from '@electric-sql/pglite';
import { jsonb, pgTable, serial, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { drizzle, type PgliteDatabase } from 'drizzle-orm/pglite';

interface Line {
  id: string;
  sku: string;
  qty: number;
  discount: number;
}

export const invoices = pgTable('invoices', {
  id: uuid().primaryKey(),
  owner: text().notNull(),
  created: timestamp({ withTimezone: true }).notNull(),
  status: text({ enum: ['draft', 'sent', 'paid'] }).notNull(),
  customer: text().notNull(),
  note: text(),
  lines: jsonb().$type<Line[]>().notNull(),
  payment: jsonb().$type<{ ref: string; cleared: boolean }>(),
});

export const customers = pgTable('customers', { name: text().primaryKey() });

export const audit = pgTable('audit', {
  id: serial().primaryKey(),
  invoice: uuid().notNull(),
  author: text().notNull(),
  change: jsonb().$type<{ path: string[]; before: unknown; after: unknown }>().notNull(),
});

export type Invoice = typeof invoices.$inferSelect;

export const sample: Invoice = {
  id: '00000000-0000-4000-8000-000000000001',
  owner: 'clerk-1',
  created: new Date('2026-01-05'),
  status: 'draft',
  customer: 'Acme',
  note: null,
  lines: [{ id: 'a', sku: 'TEA', qty: 1, discount: 10 }],
  payment: null,
};

/** An embedded PostgreSQL, in memory, with two customers and one invoice. */
export async function openDatabase(): Promise<PgliteDatabase & { $client: PGlite }> {
  const database = drizzle(new PGlite());
  await database.$client.exec(`
    create table invoices (
      id uuid primary key, owner text not null, created timestamptz not null, status text not null,
      customer text not null, note text, lines jsonb not null, payment jsonb
    );
    create table customers (name text primary key);
    create table audit (
      id serial primary key, invoice uuid not null references invoices, author text not null,
      change jsonb not null
    )`);
  await database.insert(customers).values([{ name: 'Acme' }, { name: 'Bolt' }]);
  await database.insert(invoices).values(sample);
  return database;
}
