import { sValidator } from '@hono/standard-validator';
import { eq } from 'drizzle-orm';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { Hono } from 'hono';
import { restrict } from 'writable-by';
import { z } from 'zod';
import { users } from './database.js';
import { demoTokens, Users, type Role } from './permissions.js';

// PostgreSQL stores no NUL, and a body that is not UTF-8 arrives with U+FFFD in place of its letters.
const text = z.string().regex(/^[^\0\uFFFD]*$/, 'Expected UTF-8 text without NUL');

// One schema for every role: it says what is valid, and the table says who may write it.
const UserPatch = z
  .strictObject({
    id: z.int(),
    name: text.min(1),
    bio: text.nullable(),
    role: z.enum(users.role.enumValues),
    settings: z
      .strictObject({
        theme: z.enum(['light', 'dark']),
        alerts: z.strictObject({ email: z.boolean(), sms: z.boolean() }).partial(),
        plan: z.enum(['free', 'pro']),
      })
      .partial(),
  })
  .partial();

const userId = sValidator('param', z.object({ id: z.coerce.number().pipe(z.int32()) }));

function routesFor(role: Role, database: PgliteDatabase): Hono {
  const context = Users.for(role);
  const permittedPatch = sValidator('json', restrict(UserPatch, context), (result, c) =>
    result.success ? undefined : c.json({ issues: result.error }, 422),
  );

  return new Hono()
    .get('/users/:id', userId, async (c) => {
      const [user] = await database
        .select()
        .from(users)
        .where(eq(users.id, c.req.valid('param').id));
      return user ? c.json(user) : c.notFound();
    })
    .patch('/users/:id', userId, permittedPatch, (c) =>
      database.transaction(async (transaction) => {
        const isTarget = eq(users.id, c.req.valid('param').id);
        // The lock keeps a concurrent write to another part of `settings` from being lost.
        const [user] = await transaction.select().from(users).where(isTarget).for('update');
        if (!user) return c.notFound();

        const edit = context.edit(user).merge(c.req.valid('json'));
        const changed = edit.changedPaths();
        if (changed.length > 0) await transaction.update(users).set(edit.changes()).where(isTarget);
        return c.json({ changed, user: edit.build() });
      }),
    );
}

export function createApp(database: PgliteDatabase): Hono {
  const routesByLogin = new Map(
    Object.entries(demoTokens).map(([token, role]) => [
      `Bearer ${token}`,
      routesFor(role, database),
    ]),
  );
  return new Hono().all('*', (c) => {
    const routes = routesByLogin.get(c.req.header('Authorization') ?? '');
    if (!routes) return c.text('Unknown token', 401);
    // Hono's validator would read any other body as {}, which looks like a patch without changes.
    if (
      c.req.method === 'PATCH' &&
      !/^application\/json(; ?charset=utf-8)?$/i.test(c.req.header('Content-Type') ?? '')
    ) {
      return c.text('Send the body as application/json', 415);
    }
    return routes.fetch(c.req.raw);
  });
}
