import { eq } from 'drizzle-orm';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { abilitiesOf, restrict } from 'writable-by';
import { audit } from './database.js';
import { answerError, readJson, requireLogin, type LoggedIn } from './http.js';
import { contextFor } from './permissions.js';
import { InvoiceBody, NewInvoiceBody, PatchBody } from './schemas.js';
import { create, load, update } from './store.js';

export function createApp(database: PgliteDatabase): Hono<LoggedIn> {
  const app = new Hono<LoggedIn>().onError(answerError);
  app.use(requireLogin, bodyLimit({ maxSize: 100_000 }));

  app.post('/invoices', async (c) => {
    const body = NewInvoiceBody.parse(await readJson(c.req));
    return c.json(await create(database, c.var.login, body), 201);
  });

  // The invoice, and what this login may do to it now.
  app.get('/invoices/:id', async (c) => {
    const invoice = await load(database, c.req.param('id'));
    const abilities = abilitiesOf(contextFor(c.var.login, invoice.owner), invoice);
    return c.json({ invoice, abilities });
  });

  // Some fields, a transition such as { "status": "sent" }, or just the lines that change.
  app.patch('/invoices/:id', async (c) => {
    const body = PatchBody.parse(await readJson(c.req));
    const options = { partialLists: true };
    return c.json(await update(database, c.var.login, c.req.param('id'), body, options));
  });

  // A form posts the whole invoice back, read-only fields included.
  app.put('/invoices/:id', async (c) => {
    const body = InvoiceBody.parse(await readJson(c.req));
    const options = { ignoreUnchanged: true };
    return c.json(await update(database, c.var.login, c.req.param('id'), body, options));
  });

  // What this login may PATCH into this invoice as it is now, as a JSON Schema.
  app.get('/invoices/:id/schema', async (c) => {
    const { owner, status } = await load(database, c.req.param('id'));
    const context = contextFor(c.var.login, owner).in(status);
    const permitted = restrict(PatchBody, context, { partialLists: true });
    return c.json(permitted['~standard'].jsonSchema.input({ target: 'draft-2020-12' }));
  });

  app.get('/invoices/:id/audit', async (c) => {
    const { id } = await load(database, c.req.param('id'));
    return c.json(
      await database.select().from(audit).where(eq(audit.invoice, id)).orderBy(audit.id),
    );
  });

  return app;
}
