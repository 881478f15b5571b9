import { eq } from 'drizzle-orm';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { restrict } from 'writable-by';
import { audit, type Invoice } from './database.js';
import { answerError, readJson, requireLogin, type LoggedIn } from './http.js';
import { contextFor } from './permissions.js';
import { InvoiceBody, LineBody, NewInvoiceBody } from './schemas.js';
import { create, load, update } from './store.js';

/** A body that names the lines by their keys alone leaves them as they are. */
const namesOf = (lines: Invoice['lines']): { id: string }[] => lines.map(({ id }) => ({ id }));

export function createApp(database: PgliteDatabase): Hono<LoggedIn> {
  const app = new Hono<LoggedIn>().onError(answerError);
  app.use(requireLogin, bodyLimit({ maxSize: 100_000 }));

  app.post('/invoices', async (c) => {
    const body = NewInvoiceBody.parse(await readJson(c.req));
    return c.json(await create(database, c.var.login, body), 201);
  });

  app.get('/invoices/:id', async (c) => c.json(await load(database, c.req.param('id'))));

  // Some fields, or a transition such as { "status": "sent" }.
  app.patch('/invoices/:id', async (c) => {
    const body = InvoiceBody.parse(await readJson(c.req));
    return c.json(await update(database, c.var.login, c.req.param('id'), () => body));
  });

  // A form posts the whole invoice back, read-only fields included.
  app.put('/invoices/:id', async (c) => {
    const body = InvoiceBody.parse(await readJson(c.req));
    const options = { ignoreUnchanged: true };
    return c.json(await update(database, c.var.login, c.req.param('id'), () => body, options));
  });

  app.post('/invoices/:id/lines', async (c) => {
    const line = LineBody.parse(await readJson(c.req));
    const withLine = ({ lines }: Invoice): object => ({ lines: [...namesOf(lines), line] });
    return c.json(await update(database, c.var.login, c.req.param('id'), withLine), 201);
  });

  app.delete('/invoices/:id/lines/:line', async (c) => {
    const withoutLine = ({ lines }: Invoice): object => {
      const others = lines.filter(({ id }) => id !== c.req.param('line'));
      if (others.length === lines.length) throw new HTTPException(404, { message: 'No such line' });
      return { lines: namesOf(others) };
    };
    return c.json(await update(database, c.var.login, c.req.param('id'), withoutLine));
  });

  // What this login may send for this invoice as it is now, as a JSON Schema.
  app.get('/invoices/:id/schema', async (c) => {
    const { owner, status } = await load(database, c.req.param('id'));
    const permitted = restrict(InvoiceBody, contextFor(c.var.login, owner).in(status));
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
