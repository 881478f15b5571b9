import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { abilitiesOf, restrict } from 'writable-by';
import type { Invoice } from './database.js';
import { answerError, readJson, requireLogin, type LoggedIn } from './http.js';
import { contextFor, type Login } from './permissions.js';
import { InvoiceBody, NewInvoiceBody, PatchBody, PaymentBody } from './schemas.js';
import { Store } from './store.js';

export function createApp(database: PgliteDatabase): Hono<LoggedIn> {
  const app = new Hono<LoggedIn>().onError(answerError);
  app.use(requireLogin, bodyLimit({ maxSize: 100_000 }));

  /** The store is also each builder's actor, so the guards look things up in the same transaction. */
  const withStore = <Result>(
    login: Login,
    work: (store: Store) => Promise<Result>,
  ): Promise<Result> => database.transaction((transaction) => work(new Store(transaction, login)));

  const update = (
    login: Login,
    id: string,
    body: unknown,
    options: { ignoreUnchanged?: boolean; partialLists?: boolean },
  ): Promise<Invoice> =>
    withStore(login, async (store) => {
      const invoice = await store.load(id);
      const edit = contextFor(login, invoice.owner).edit(invoice, store);
      return store.update(edit.accept(body, options));
    });

  // The body's type has a customer, so nothing is missing.
  app.post('/invoices', async (c) => {
    const { login } = c.var;
    const body = NewInvoiceBody.parse(await readJson(c.req));
    const invoice = await withStore(login, (store) => {
      const draft = contextFor(login, login.id).create(
        {
          id: crypto.randomUUID(),
          owner: login.id,
          created: new Date(),
          status: 'draft',
          note: null,
          lines: [],
          payment: null,
        },
        store,
      );
      return store.insert(draft.accept(body));
    });
    return c.json(invoice, 201);
  });

  // The invoice, and what this login may do to it now.
  app.get('/invoices/:id', async (c) => {
    const invoice = await withStore(c.var.login, (store) => store.load(c.req.param('id')));
    const abilities = abilitiesOf(contextFor(c.var.login, invoice.owner), invoice);
    return c.json({ invoice, abilities });
  });

  // Some fields, a transition such as { "status": "sent" }, or just the lines that change.
  app.patch('/invoices/:id', async (c) => {
    const body = PatchBody.parse(await readJson(c.req));
    return c.json(await update(c.var.login, c.req.param('id'), body, { partialLists: true }));
  });

  // A form posts the whole invoice back, read-only fields included. A line that it lacks is removed.
  app.put('/invoices/:id', async (c) => {
    const body = InvoiceBody.parse(await readJson(c.req));
    const options = { ignoreUnchanged: true, partialLists: false };
    return c.json(await update(c.var.login, c.req.param('id'), body, options));
  });

  // `as` and `in` refuse any other login or state, so the compiler knows which writes are left.
  app.post('/invoices/:id/payment', async (c) => {
    const { login } = c.var;
    const { ref } = PaymentBody.parse(await readJson(c.req));
    const paid = await withStore(login, async (store) => {
      const invoice = await store.load(c.req.param('id'));
      const accountant = contextFor(login, invoice.owner).as('accountant').in('sent');
      return store.update(
        accountant.edit(invoice, store).set('payment.ref', ref).setStatus('paid'),
      );
    });
    return c.json(paid);
  });

  // What this login may PATCH into this invoice as it is now, as a JSON Schema.
  app.get('/invoices/:id/schema', async (c) => {
    const { owner, status } = await withStore(c.var.login, (store) =>
      store.load(c.req.param('id')),
    );
    const context = contextFor(c.var.login, owner).in(status);
    const permitted = restrict(PatchBody, context, { partialLists: true });
    return c.json(permitted['~standard'].jsonSchema.input({ target: 'draft-2020-12' }));
  });

  app.get('/invoices/:id/audit', async (c) =>
    c.json(await withStore(c.var.login, (store) => store.history(c.req.param('id')))),
  );

  return app;
}
