import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { createApp } from '../http-api/app.js';
import { ada, openDatabase, users } from '../http-api/database.js';

const database = await openDatabase();
const updates: string[] = [];
const logQuery = (query: string) => query.startsWith('update') && updates.push(query);
const app = createApp(drizzle(database.$client, { logger: { logQuery } }));

beforeEach(async () => {
  await database.update(users).set(ada);
  updates.length = 0;
});
afterAll(() => database.$client.close());

function request(role: string, body: unknown, type = 'application/json') {
  return {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${role}-token`, 'Content-Type': type },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  };
}
const patch = (...given: Parameters<typeof request>) => app.request('/users/1', request(...given));
const stored = async () => (await database.select().from(users))[0];

test('a permitted update is stored, in exactly the changed columns', async () => {
  const response = await patch('support', { name: 'Grace', bio: null });
  expect(await response.json()).toEqual({ changed: ['name'], user: { ...ada, name: 'Grace' } });
  expect(await stored()).toEqual({ ...ada, name: 'Grace' });
  expect(updates).toEqual(['update "users" set "name" = $1 where "users"."id" = $2']);
});

test('a forbidden update is refused with its paths, and the row is untouched', async () => {
  const body = { name: 'Grace', role: 'moderator', settings: { plan: 'pro' } };
  const response = await patch('support', body);
  expect(response.status).toBe(422);
  expect(await response.json()).toMatchObject({
    issues: [
      { code: 'forbidden', path: ['role'] },
      { code: 'forbidden', path: ['settings', 'plan'] },
    ],
  });
  expect(await stored()).toEqual(ada);

  expect((await patch('admin', body)).status).toBe(200);
  expect(await stored()).toMatchObject(body);
});

test('a partly writable JSON column keeps its protected part', async () => {
  await patch('admin', { settings: { plan: 'pro' } });
  await patch('support', { settings: { alerts: { sms: true } } });
  expect((await stored())?.settings).toEqual({
    theme: 'light',
    alerts: { email: true, sms: true },
    plan: 'pro',
  });
});

test('a patch that changes nothing runs no update', async () => {
  const response = await patch('support', { name: 'Ada', settings: { theme: 'light' } });
  expect(await response.json()).toEqual({ changed: [], user: ada });
  expect(updates).toEqual([]);
});

test.each([
  ['broken JSON', 400, 'support', '{"name":', undefined],
  ['an invalid value', 422, 'admin', { name: 1 }, undefined],
  ['text with a NUL', 422, 'admin', { bio: 'a\0b' }, undefined],
  [
    'text in another encoding',
    422,
    'admin',
    { name: Buffer.from('Zoë', 'latin1').toString() },
    undefined,
  ],
  ['an unknown key', 422, 'admin', { isAdmin: true }, undefined],
  ['an immutable field', 422, 'admin', { id: 2 }, undefined],
  ['a read-only role', 422, 'viewer', { name: 'Grace' }, undefined],
  ['a form', 415, 'admin', 'name=Grace', 'application/x-www-form-urlencoded'],
  ['an unknown token', 401, 'nobody', { name: 'Grace' }, undefined],
])('%s is answered with %i', async (_, status, role, body, type) => {
  expect((await patch(role, body, type)).status).toBe(status);
  expect(updates).toEqual([]);
});

test('an unknown user is answered with 404', async () => {
  expect((await app.request('/users/2', request('admin', {}))).status).toBe(404);
});

test('the start command serves on loopback and prints requests to try', async () => {
  const server = spawn(process.execPath, ['--import', 'tsx', 'http-api/start.ts'], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  const printed = String(await once(server.stdout, 'data'));

  const statuses = [];
  const curl =
    /-X PATCH (http:\/\/127\.0\.0\.1:\S+) -H 'Authorization: Bearer (\w+)-token' .* -d '(.*)'/g;
  for (const [, url = '', role = '', body] of printed.matchAll(curl)) {
    statuses.push((await fetch(url, request(role, body))).status);
  }
  expect(statuses).toEqual([200, 422, 200]);
});
