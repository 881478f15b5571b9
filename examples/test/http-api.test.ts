import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { reportOf } from 'writable-by';
import { createApp } from '../http-api/app.js';
import { audit, invoices, openDatabase, sample } from '../http-api/database.js';
import { Invoices } from '../http-api/permissions.js';

const database = await openDatabase();
const updates: string[] = [];
const logQuery = (query: string) => query.startsWith('update') && updates.push(query);
const app = createApp(drizzle(database.$client, { logger: { logQuery } }));

beforeEach(async () => {
  await database.delete(audit);
  await database.delete(invoices);
  await database.insert(invoices).values(sample);
  updates.length = 0;
});
afterAll(() => database.$client.close());

const url = `/invoices/${sample.id}`;

function request(
  method: string,
  login: string,
  body?: unknown,
  headers: Record<string, string> = {},
) {
  const isRaw = typeof body === 'string' || body instanceof Uint8Array;
  return {
    method,
    headers: {
      Authorization: `Bearer ${login}-token`,
      'Content-Type': 'application/json',
      ...headers,
    },
    ...(body !== undefined && { body: isRaw ? (body as string) : JSON.stringify(body) }),
  };
}
const send = async (path: string, ...given: Parameters<typeof request>) =>
  app.request(path, request(...given));
const patch = (login: string, body: unknown, headers?: Record<string, string>) =>
  send(url, 'PATCH', login, body, headers);
const read = async (path: string, login = 'admin') =>
  (await (await send(path, 'GET', login)).json()) as object;
const stored = async () => (await database.select().from(invoices))[0];

/** The status, then the path of each issue. */
async function outcome(response: Promise<Response>): Promise<string> {
  const answer = await response;
  const { issues = [] } = (await answer.json()) as { issues?: { path: string[] }[] };
  return [answer.status, ...issues.map(({ path }) => path.join('.'))].join(' ');
}

test('the report is as last reviewed', async () => {
  await expect(reportOf(Invoices)).toMatchFileSnapshot('../http-api/PERMISSIONS.md');
});

describe('create', () => {
  test('makes a draft that its author owns', async () => {
    const response = await send('/invoices', 'POST', 'clerk', {
      customer: 'Bolt',
      lines: [{ sku: 'MUG', discount: 5 }],
    });
    const created = (await response.json()) as { id: string };
    expect(response.status).toBe(201);
    expect(await read(`/invoices/${created.id}`)).toHaveProperty('invoice', created);
    expect(created).toMatchObject({
      owner: 'clerk-2',
      status: 'draft',
      lines: [{ sku: 'MUG', qty: 1, discount: 5 }],
    });
  });

  test.each([
    ['accountant', { customer: 'Bolt' }, '403 customer'],
    ['clerk', { customer: 'Bolt', status: 'paid', owner: 'clerk-1' }, '403 owner status'],
    ['clerk', { customer: 'Bolt', lines: [{ discount: 50 }] }, '403 lines.0.discount'],
    ['clerk', { customer: 'Nobody' }, '403 customer'],
    ['clerk', {}, '422 customer'],
  ])('refuses %s with %j', async (login, body, expected) => {
    expect(await outcome(send('/invoices', 'POST', login, body))).toBe(expected);
    expect(await database.select().from(invoices)).toEqual([sample]);
  });
});

describe('a patch', () => {
  test('updates exactly the changed columns, and fills the audit log', async () => {
    await patch('clerk', { customer: 'Acme', lines: [{ id: 'a', qty: 3 }] });
    expect(await stored()).toEqual({ ...sample, lines: [{ ...sample.lines[0], qty: 3 }] });
    expect(updates).toEqual(['update "invoices" set "lines" = $1 where "invoices"."id" = $2']);
    expect(await read(`${url}/audit`)).toMatchObject([
      { author: 'clerk-2', change: { path: ['lines', '0', 'qty'], before: 1, after: 3 } },
    ]);
  });

  test('that changes nothing runs no update', async () => {
    expect(await outcome(patch('clerk', { customer: 'Acme' }))).toBe('200');
    expect(updates).toEqual([]);
  });

  test('gives a discount for the owner alone, and does not name the contexts', async () => {
    const body = { note: 'Hi', lines: [{ id: 'a', discount: 5 }] };
    const refused = await patch('clerk', body);
    expect([refused.status, await refused.json()]).toEqual([
      403,
      {
        issues: [
          {
            code: 'forbidden',
            path: ['lines', '0', 'discount'],
            message: '"lines.0.discount" is not writable',
          },
        ],
      },
    ]);
    expect(await stored()).toEqual(sample);
    const tooMuch = { lines: [{ id: 'a', discount: 50 }] };
    expect(await outcome(patch('owner', tooMuch))).toBe('403 lines.0.discount');
    await patch('owner', body);
    expect(await stored()).toMatchObject(body);
  });
});

test('a form may post the whole invoice back, but not tamper with it', async () => {
  const form = { ...((await read(url)) as { invoice: object }).invoice, note: 'Hi' };
  expect(
    await outcome(send(url, 'PUT', 'clerk', { ...form, created: '2020-01-01T00:00:00Z' })),
  ).toBe('403 created');
  expect(await outcome(send(url, 'PUT', 'clerk', form))).toBe('200');
  expect(await stored()).toEqual({ ...sample, note: 'Hi' });
});

test('a form removes the lines that it lacks', async () => {
  const form = { ...((await read(url)) as { invoice: object }).invoice, lines: [] };
  expect(await outcome(send(url, 'PUT', 'accountant', form))).toBe('403 lines');
  expect(await outcome(send(url, 'PUT', 'clerk', form))).toBe('200');
  expect((await stored())?.lines).toEqual([]);
});

test('single lines are added and removed', async () => {
  const [mug, withoutA] = [{ lines: [{ sku: 'MUG' }] }, { lines: [{ id: 'a', _destroy: true }] }];
  expect(await outcome(patch('accountant', mug))).toBe('403 lines');
  expect(await outcome(patch('clerk', mug))).toBe('200');
  expect((await stored())?.lines).toMatchObject([sample.lines[0], { sku: 'MUG', discount: 0 }]);
  expect(await outcome(patch('admin', withoutA))).toBe('200');
  expect(await outcome(patch('admin', withoutA))).toBe('422 lines.0.id');
  expect((await stored())?.lines).toMatchObject([{ sku: 'MUG' }]);
});

test('a GET says what the login may do', async () => {
  expect(await read(url, 'owner')).toMatchObject({
    abilities: {
      id: { write: false },
      status: { write: true, values: ['sent'], guarded: true },
      lines: { write: false, add: true, remove: true },
      'lines.*.discount': { write: true, values: [0, 5, 10] },
    },
  });
});

test('an invoice goes from draft to sent to paid, and no other way', async () => {
  const steps: [string, object, string][] = [
    ['clerk', { status: 'paid' }, '403 status'],
    ['admin', { status: 'paid' }, '403 status'],
    ['clerk', { status: 'sent' }, '200'],
    ['clerk', { customer: 'Other' }, '403 customer'],
    ['accountant', { payment: { ref: 'R1', cleared: true } }, '403 payment.cleared'],
    ['accountant', { status: 'paid' }, '403 status'],
    ['accountant', { payment: { ref: 'R1' }, status: 'paid' }, '200'],
    ['admin', { lines: [] }, '403 lines'],
  ];
  for (const [login, body, expected] of steps)
    expect(await outcome(patch(login, body))).toBe(expected);
  expect(await stored()).toEqual({
    ...sample,
    status: 'paid',
    payment: { ref: 'R1', cleared: false },
  });
});

test('a guard asks the database for the customer', async () => {
  expect(await (await patch('clerk', { customer: 'Nobody' })).json()).toEqual({
    issues: [{ code: 'forbidden', path: ['customer'], message: 'The customer must exist' }],
  });
  expect(updates).toEqual([]);
  expect(await outcome(patch('clerk', { customer: 'Bolt' }))).toBe('200');
});

test('only an accountant records a payment, and only for a sent invoice', async () => {
  const pay = (login: string, ref: string) =>
    outcome(send(`${url}/payment`, 'POST', login, { ref }));
  expect(await pay('accountant', 'R1')).toBe('403 status');
  await patch('clerk', { status: 'sent' });
  expect(await pay('admin', 'R1')).toBe('403 ');
  expect(await pay('accountant', '')).toBe('403 status');
  expect(await pay('accountant', 'R1')).toBe('200');
  expect(await stored()).toEqual({
    ...sample,
    status: 'paid',
    payment: { ref: 'R1', cleared: false },
  });
});

test('each login gets a schema of its own', async () => {
  const fields = async (login: string) => {
    const { properties } = (await read(`${url}/schema`, login)) as { properties: object };
    return Object.keys(properties);
  };
  expect([await fields('clerk'), await fields('accountant')]).toEqual([
    ['status', 'customer', 'note', 'lines'],
    [],
  ]);
});

test.each([
  ['broken JSON', 400, '{"note":', {}],
  ['text in another encoding', 400, Buffer.from('{"note":"Zoë"}', 'latin1'), {}],
  ['an invalid value', 422, { note: 1 }, {}],
  ['text with a NUL', 422, { note: 'a\0b' }, {}],
  ['a lone surrogate', 422, { note: 'a\uD83D' }, {}],
  ['an unknown key', 422, { isPaid: true }, {}],
  ['an unknown line', 422, { lines: [{ id: 'z' }] }, {}],
  ['a huge body', 413, { note: 'a'.repeat(200_000) }, {}],
  ['a form', 415, 'note=Hi', { 'Content-Type': 'application/x-www-form-urlencoded' }],
  ['another charset', 415, { note: 'Hi' }, { 'Content-Type': 'application/json; charset=utf-16' }],
])('%s is answered with %i', async (_, status, body, headers) => {
  expect((await patch('admin', body, headers)).status).toBe(status);
  expect(updates).toEqual([]);
});

test.each([
  { 'Content-Type': 'application/vnd.acme.v2+json' },
  { 'Content-Type': 'Application/JSON; charset="UTF-8"' },
  { Authorization: 'bearer clerk-token' },
])('%j is accepted', async (headers) => {
  await patch('clerk', { note: 'Zoë \u{1F600} \uFFFD' }, headers);
  expect((await stored())?.note).toBe('Zoë \u{1F600} \uFFFD');
});

test('a 401 says how to log in', async () => {
  const responses = [await app.request(url), await send(url, 'GET', 'nobody')];
  expect(responses.map(({ status, headers }) => [status, headers.get('WWW-Authenticate')])).toEqual(
    [
      [401, 'Bearer'],
      [401, 'Bearer error="invalid_token"'],
    ],
  );
});

test.each([sample.id.replace(/1$/, '2'), 'no-uuid'])(
  'an unknown invoice is answered with 404',
  async (id) => {
    expect((await send(`/invoices/${id}`, 'PATCH', 'admin', {})).status).toBe(404);
  },
);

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
    /-X (\w+) (http:\/\/127\.0\.0\.1:\S+) -H 'Authorization: Bearer (\w+)-token' .* -d '(.*)'/g;
  for (const [, method = '', address = '', login = '', body] of printed.matchAll(curl)) {
    statuses.push((await fetch(address, request(method, login, body))).status);
  }
  expect(statuses).toEqual([200, 403, 403, 200, 403, 403, 200]);
});
