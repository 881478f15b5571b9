// Runs the code of docs/frameworks.md and the help desk of docs/guide.md against the real packages.
import 'reflect-metadata';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Controller, Module, Patch, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import express, { type ErrorRequestHandler } from 'express';
import type { FastifyInstance } from 'fastify';
import { Hono } from 'hono';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { restrict, WriteDeniedError } from 'writable-by';
import { object, string } from 'yup';
import { root, runCompiler, writeProject } from '../../scripts/compile.js';
import { codeBlocks } from '../../test/support/code-blocks.js';

const files = ['frameworks', 'guide'].flatMap((page) =>
  codeBlocks(readFileSync(join(root, `docs/${page}.md`), 'utf8'))
    .filter(({ name }) => name)
    .map(({ name, code }) => [`${page}/${name}`, code] as const),
);
const options = { noEmit: false, experimentalDecorators: true, types: ['node'] };
const folder = writeProject(Object.fromEntries(files), options, join(root, 'examples'));
expect(runCompiler('7.1', folder).errors).toEqual([]);
afterAll(() => rmSync(folder, { recursive: true }));

const load = <Exports>(name: string) => import(join(folder, `${name}.js`)) as Promise<Exports>;
const json = (method: string, body: object) => ({
  method,
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(body),
});
const issues = [{ code: 'forbidden' as const, path: ['role'], message: '"role" is not writable' }];
const answer = async (response: Response): Promise<unknown> => [
  response.status,
  await response.json(),
];

const denied = () => {
  throw new WriteDeniedError('self', issues);
};
const broken = () => {
  throw new Error('broken');
};

test('the help desk of the guide', async () => {
  const { app } = await load<{ app: Hono }>('guide/app');
  const sendAs =
    (id: string, role: string) => async (method: string, path: string, body?: object) => {
      const withLogin = new Hono<{ Variables: { login: object } }>()
        .use((c, next) => (c.set('login', { id, role }), next()))
        .route('/', app);
      const response = await withLogin.request(path, body && json(method, body));
      return {
        code: response.status,
        ...((await response.json()) as { id?: string; comments?: { id: string }[] }),
      };
    };
  const [owner, other, agent] = [
    sendAs('al', 'customer'),
    sendAs('bo', 'customer'),
    sendAs('cy', 'agent'),
  ];

  expect((await owner('POST', '/tickets', { subject: 'Hi', priority: 'urgent' })).code).toBe(403);
  expect((await owner('POST', '/tickets', {})).code).toBe(422);
  const ticket = await owner('POST', '/tickets', { subject: 'Hi', comments: [{ body: 'First' }] });
  expect(ticket).toMatchObject({ code: 201, ownerId: 'al', comments: [{ authorId: 'al' }] });
  const url = `/tickets/${ticket.id}`;

  const shown = [
    ...readFileSync(join(root, 'docs/guide.md'), 'utf8').matchAll(/```json\n(.*?)```/gs),
  ];
  const [refusal, abilities] = shown.map(([, text = '']) => JSON.parse(text) as unknown);
  expect(await owner('GET', url)).toMatchObject({ abilities });
  expect(await agent('PATCH', url, { status: 'solved' })).toEqual({ code: 403, issues: refusal });

  const edited = { comments: [{ id: ticket.comments?.[0]?.id, body: 'Edited' }] };
  const steps = [
    [other, { subject: 'Mine' }, 403],
    [other, edited, 403],
    [owner, edited, 200],
    [other, { comments: [{ body: 'Me too' }] }, 200],
    [agent, { status: 'solved', resolution: 'Done' }, 200],
    [agent, { status: 'closed' }, 200],
    [agent, { subject: 'Late' }, 403],
    [agent, { status: 'open' }, 200],
  ] as const;
  for (const [send, body, code] of steps) expect((await send('PATCH', url, body)).code).toBe(code);
  const solutions = [];
  for (const send of [owner, agent, agent])
    solutions.push((await send('POST', `${url}/solution`, { text: 'Again' })).code);
  expect(solutions).toEqual([403, 200, 403]);
  expect(await owner('GET', url)).toMatchObject({
    ticket: { subject: 'Hi', comments: [{ body: 'Edited' }, { body: 'Me too', authorId: 'bo' }] },
  });
});

test('Express', async () => {
  const { answerDenied } = await load<{ answerDenied: ErrorRequestHandler }>('frameworks/express');
  const app = express().patch('/me', denied).patch('/other', broken).use(answerDenied);
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const patch = (path: string) =>
    fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, json('PATCH', {}));
  expect(await answer(await patch('/me'))).toEqual([403, { issues }]);
  expect((await patch('/other')).status).toBe(500);
});

test('Fastify', async () => {
  const { app } = await load<{ app: FastifyInstance }>('frameworks/fastify');
  app.patch('/me', denied).patch('/other', broken);
  const refused = await app.inject({ method: 'PATCH', url: '/me' });
  expect([refused.statusCode, refused.json()]).toEqual([403, { issues }]);
  expect((await app.inject({ method: 'PATCH', url: '/other' })).statusCode).toBe(500);
});

test('tRPC', async () => {
  type Trpc = ReturnType<typeof initTRPC.create>;
  const { t, procedure } = await load<{ t: Trpc; procedure: Trpc['procedure'] }>('frameworks/trpc');
  const router = t.router({
    fine: procedure.mutation(() => 1),
    denied: procedure.mutation(denied),
  });
  const call = (name: string) => {
    const req = new Request(`http://localhost/${name}`, json('POST', {}));
    return fetchRequestHandler({ endpoint: '', req, router });
  };
  expect((await call('fine')).status).toBe(200);
  const refused = await call('denied');
  const text = await refused.text();
  expect([refused.status, text.includes('is not writable'), text.includes('self')]).toEqual([
    403,
    true,
    false,
  ]);
});

test('NestJS', async () => {
  const { WriteDeniedFilter } = await load<{ WriteDeniedFilter: Type<never> }>('frameworks/nest');
  class Users {
    update() {
      throw new WriteDeniedError('self', issues);
    }
  }
  class App {}
  Patch()(Users.prototype, 'update', Object.getOwnPropertyDescriptor(Users.prototype, 'update')!);
  Controller()(Users);
  Module({ controllers: [Users] })(App);

  const app = await NestFactory.create(App, { logger: false });
  onTestFinished(() => app.close());
  await app.useGlobalFilters(new WriteDeniedFilter(app.getHttpAdapter())).listen(0, '127.0.0.1');
  expect(await answer(await fetch(await app.getUrl(), json('PATCH', {})))).toEqual([
    403,
    { issues },
  ]);
});

test('yup', async () => {
  const { self } = await load<{ self: never }>('frameworks/users');
  const { UserPatch } = await load<{ UserPatch: StandardSchemaV1 }>('frameworks/yup');
  const withoutRemedy = restrict(
    object({ name: string(), billing: object({ plan: string() }) }),
    self,
  );
  expect(await withoutRemedy['~standard'].validate({ name: 'Grace' })).toMatchObject({
    issues: [{ path: ['billing'] }],
  });
  expect(await UserPatch['~standard'].validate({ name: 'Grace' })).toEqual({
    value: { name: 'Grace' },
  });
});
