// Reading and changing invoices. Each change goes through the table, and into the audit log.
import { eq } from 'drizzle-orm';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { HTTPException } from 'hono/http-exception';
import { z } from 'zod';
import { audit, invoices, type Invoice } from './database.js';
import { contextFor, type Login } from './permissions.js';

type Change = (typeof audit.$inferInsert)['change'];

export async function load(database: Pick<PgliteDatabase, 'select'>, id: string): Promise<Invoice> {
  // Within a transaction, the lock keeps `changes()` from putting back a stale part of a JSON column.
  const [invoice] = z.uuid().safeParse(id).success
    ? await database.select().from(invoices).where(eq(invoices.id, id)).for('update')
    : [];
  if (!invoice) throw new HTTPException(404, { message: 'No such invoice' });
  return invoice;
}

async function log(
  database: Pick<PgliteDatabase, 'insert'>,
  invoice: string,
  login: Login,
  changes: Change[],
): Promise<void> {
  await database
    .insert(audit)
    .values(changes.map((change) => ({ invoice, author: login.id, change })));
}

export function create(database: PgliteDatabase, login: Login, body: unknown): Promise<Invoice> {
  const start: Invoice = {
    id: crypto.randomUUID(),
    owner: login.id,
    created: new Date(),
    status: 'draft',
    customer: '',
    note: null,
    lines: [],
    payment: null,
  };
  const builder = contextFor(login, login.id).create(start).accept(body);
  const invoice = builder.build();
  return database.transaction(async (transaction) => {
    await transaction.insert(invoices).values(invoice);
    await log(transaction, invoice.id, login, builder.diff());
    return invoice;
  });
}

export function update(
  database: PgliteDatabase,
  login: Login,
  id: string,
  body: unknown,
  options: { ignoreUnchanged?: boolean; partialLists?: boolean },
): Promise<Invoice> {
  return database.transaction(async (transaction) => {
    const invoice = await load(transaction, id);
    const builder = contextFor(login, invoice.owner).edit(invoice).accept(body, options);
    const changes = builder.diff();
    if (changes.length > 0) {
      await transaction.update(invoices).set(builder.changes()).where(eq(invoices.id, id));
      await log(transaction, id, login, changes);
    }
    return builder.build();
  });
}
