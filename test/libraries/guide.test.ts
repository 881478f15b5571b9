// The help desk of docs/guide.md, with a read-only role and with a TypeORM entity.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DataSource, EntitySchema } from 'typeorm';
import { expect, onTestFinished, test } from 'vitest';
import { root, runCompiler, writeProject } from '../../scripts/compile.js';
import { blocksOf } from '../docs/manual.js';

const GUIDE = 'docs/guide.md';

const client = `import { Hono } from 'hono';
  import { app } from './app.js';
  export const post = (role: string) =>
    new Hono<{ Variables: { login: object } }>()
      .use((c, next) => (c.set('login', { id: 'al', role }), next()))
      .route('/', app)
      .request('/tickets', { method: 'POST', body: '{ "subject": "Hi" }' });`;

/** Compiles the guide's blocks with some text replaced, and gives a function that imports one. */
function helpDesk(...replacements: [string, string][]): (name: string) => Promise<any> {
  const files = Object.entries(blocksOf([GUIDE])).map(([name, code]) => [
    name,
    replacements.reduce((text, [from, to]) => text.replace(from, to), code),
  ]);
  const all = { ...Object.fromEntries(files), [`${GUIDE}/client.ts`]: client };
  const folder = writeProject(all, { noEmit: false, types: ['node'] }, join(root, 'examples'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  runCompiler('7.1', folder);
  return (name) => import(join(folder, GUIDE, `${name}.js`));
}

const addAuditor: [string, string] = ['customer: {', 'auditor: {}, customer: {'];

test('a read-only role cannot open a ticket', async () => {
  const { post } = await helpDesk(addAuditor)('client');
  expect((await post('customer')).status).toBe(201);
  expect((await post('agent')).status).toBe(201);
  expect((await post('auditor')).status).toBe(403);
});

test('without as, it can', async () => {
  const { post } = await helpDesk(addAuditor, [`.as(['customer', 'owner'])`, ''])('client');
  expect((await post('auditor')).status).toBe(201);
});

test('the store takes a builder over an entity', async () => {
  class Ticket {}
  const text = { type: String };
  const columns = { id: { ...text, primary: true }, status: text, subject: text };
  const entities = [new EntitySchema<any>({ name: 'Ticket', target: Ticket, columns })];
  const source = await new DataSource({ type: 'sqljs', entities, synchronize: true }).initialize();
  onTestFinished(() => source.destroy());
  await source.manager.insert(Ticket, { id: 'a', status: 'open', subject: 'Old' });
  const ticket = await source.manager.findOneByOrFail<any>(Ticket, { id: 'a' });

  const block = helpDesk();
  const [{ Tickets }, { save }] = await Promise.all([block('tickets'), block('store')]);
  expect(await save(Tickets.for('agent').edit(ticket, {}).setSubject('New'))).toBe(ticket);
  expect(ticket.subject).toBe('New');
});
