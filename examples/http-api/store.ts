// The only code that writes invoices. It takes builders, so no change can skip the table or the log.
import { eq } from 'drizzle-orm';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { HTTPException } from 'hono/http-exception';
import type { Builder } from 'writable-by';
import { z } from 'zod';
import { audit, customers, invoices, type Invoice } from './database.js';
import type { Invoices, Login, Lookups } from './permissions.js';

type Transaction = Pick<PgliteDatabase, 'select' | 'insert' | 'update'>;

export class Store implements Lookups {
  readonly #transaction: Transaction;
  readonly #author: string;

  constructor(transaction: Transaction, login: Login) {
    this.#transaction = transaction;
    this.#author = login.id;
  }

  /** The lock keeps `changes()` from putting back a stale part of a JSON column. */
  async load(id: string): Promise<Invoice> {
    const [invoice] = z.uuid().safeParse(id).success
      ? await this.#transaction.select().from(invoices).where(eq(invoices.id, id)).for('update')
      : [];
    if (!invoice) throw new HTTPException(404, { message: 'No such invoice' });
    return invoice;
  }

  /** The lock keeps the answer true until the invoice is saved. */
  async hasCustomer(name: string): Promise<boolean> {
    const found = this.#transaction.select().from(customers).where(eq(customers.name, name));
    return (await found.for('share')).length > 0;
  }

  async history(id: string): Promise<(typeof audit.$inferSelect)[]> {
    await this.load(id);
    return this.#transaction.select().from(audit).where(eq(audit.invoice, id)).orderBy(audit.id);
  }

  async insert(edit: Builder<typeof Invoices>): Promise<Invoice> {
    await edit.verify();
    const invoice = edit.build();
    await this.#transaction.insert(invoices).values(invoice);
    await this.#log(invoice, edit);
    return invoice;
  }

  async update(edit: Builder<typeof Invoices>): Promise<Invoice> {
    await edit.verify();
    const invoice = edit.build();
    if (edit.changedPaths().length > 0) {
      await this.#transaction
        .update(invoices)
        .set(edit.changes())
        .where(eq(invoices.id, invoice.id));
    }
    await this.#log(invoice, edit);
    return invoice;
  }

  async #log({ id }: Invoice, edit: Builder<typeof Invoices>): Promise<void> {
    const rows = edit.diff().map((change) => ({ invoice: id, author: this.#author, change }));
    if (rows.length > 0) await this.#transaction.insert(audit).values(rows);
  }
}
