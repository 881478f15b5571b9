// Runs the code of docs/frameworks.md and the endpoint of docs/guide.md against the real packages.
import 'reflect-metadata';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Controller, Module, Patch, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { AnyRouter } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import type { Hono } from 'hono';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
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

test('the endpoint of the guide', async () => {
  const { createApp } = await load<{
    createApp: (role: string, users: Map<string, object>) => Hono;
  }>('guide/endpoint');
  const users = new Map([['1', { name: 'Ada', role: 'member' }]]);
  const patch = async (body: object) =>
    createApp('member', users).request('/users/1', json('PATCH', body));
  expect(await answer(await patch({ role: 'admin' }))).toEqual([403, { issues }]);
  expect((await patch({ name: 1 })).status).toBe(422);
  await patch({ name: 'Grace' });
  expect(users.get('1')).toEqual({ name: 'Grace', role: 'member' });
});

test('Hono', async () => {
  const { app } = await load<{ app: Hono }>('frameworks/hono');
  expect(await answer(await app.request('/me', json('PATCH', { role: 'admin' })))).toEqual([
    403,
    { issues },
  ]);
});

test('tRPC', async () => {
  const { router } = await load<{ router: AnyRouter }>('frameworks/trpc');
  const update = (patch: object) => {
    const req = new Request('http://localhost/update', json('POST', { id: 1, patch }));
    return fetchRequestHandler({ endpoint: '', req, router });
  };
  expect((await update({ name: 'Grace' })).status).toBe(200);
  const refused = await update({ role: 'admin' });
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
  const { refusing, working } =
    await load<Record<'refusing' | 'working', StandardSchemaV1>>('frameworks/yup');
  expect(await refusing['~standard'].validate({ name: 'Grace' })).toMatchObject({
    issues: [{ path: ['billing'] }],
  });
  expect(await working['~standard'].validate({ name: 'Grace' })).toEqual({
    value: { name: 'Grace' },
  });
});

test('a form', async () => {
  const { toRequestBody } = await load<{ toRequestBody: (values: object) => string }>(
    'frameworks/form',
  );
  expect(toRequestBody({ name: 'Grace', role: 'member' })).toBe('{"name":"Grace"}');
});
