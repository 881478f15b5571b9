import createKnex from 'knex';
import { Model } from 'objection';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';
import { expectRoleToHold } from './member-bodies.js';

const knex = createKnex({
  client: 'sqlite3',
  connection: { filename: ':memory:' },
  useNullAsDefault: true,
});
afterAll(() => knex.destroy());

const renaming = (from: string, to: string) => (row: object) =>
  Object.fromEntries(Object.entries(row).map(([key, value]) => [key === from ? to : key, value]));

class Pet extends Model {
  static override tableName = 'pets';
}
class Person extends Model {
  static override tableName = 'users';
  static override jsonAttributes = ['settings'];
  static override columnNameMappers = {
    parse: renaming('user_level', 'level'),
    format: renaming('level', 'user_level'),
  };
  static override relationMappings = {
    pets: {
      relation: Model.HasManyRelation,
      modelClass: Pet,
      join: { from: 'users.id', to: 'pets.ownerId' },
    },
    favourite: {
      relation: Model.BelongsToOneRelation,
      modelClass: Pet,
      join: { from: 'users.petId', to: 'pets.id' },
    },
  };
}
Model.knex(knex);
const User: any = Person;

const load = () => User.query().first().withGraphFetched('pets');
const most = contextOf(['*'], ['role']);
const owner = untyped(
  { owner: { allow: ['*'], deny: ['pets.*.id', 'pets.*.ownerId'], resize: ['pets'] } },
  { keys: { pets: 'id' }, defaults: { 'pets.*': () => ({ name: '' }) } },
).for('owner');

beforeEach(async () => {
  for (const statement of [
    'drop table if exists users',
    'drop table if exists pets',
    'create table users (id integer primary key, name, role, user_level, settings, petId)',
    'create table pets (id integer primary key, name, ownerId)',
    `insert into users values (1, 'Ada', 'member', 1, '{"theme":"light","plan":"free"}', 1)`,
    `insert into pets values (1, 'Rex', 1), (3, 'Tom', 2)`,
  ])
    await knex.raw(statement);
});

test('columns are patched, a JSON column from the inside too', async () => {
  const user = await load();
  const body = { name: 'Grace', settings: { theme: 'dark' } };
  await user.$query().patch(most.edit(user).accept(body).changes());
  expect(await load()).toMatchObject({ name: 'Grace', settings: { theme: 'dark', plan: 'free' } });
});

test('a graph is edited, resized and upserted', async () => {
  const body = { pets: [{ id: 1, name: 'Max' }, { name: 'Kit' }] };
  await User.query().upsertGraph(
    owner
      .edit(await load())
      .accept(body)
      .apply(),
  );
  expect((await load()).pets).toMatchObject([{ id: 1, name: 'Max' }, { name: 'Kit' }]);
});

test('"#dbRef" would take over the row of another user', async () => {
  await User.query().upsertGraph({ id: 1, pets: [{ id: 1 }, { '#dbRef': 3 }] });
  expect((await load()).pets).toHaveLength(2);
});

test.each(['#dbRef', '#ref', '#id', '#unrelate', '#delete'])(
  '%s is refused in a stored item, a new item and a plain row',
  async (key) => {
    const user = await load();
    for (const record of [user, user.toJSON()]) {
      const builder = owner.edit(record);
      expect(refusals(() => builder.accept({ pets: [{ id: 1, [key]: 3 }, { [key]: 3 }] }))).toEqual(
        [`unsafe-key pets.0.${key}`, `unsafe-key pets.1.${key}`],
      );
      expect(refusals(() => builder.add('pets', { [key]: 3 }))).toEqual([
        `unsafe-key pets.1.${key}`,
      ]);
    }
  },
);

test('an item that is wholly writable still cannot delete itself', async () => {
  const user = await load();
  for (const record of [user, user.toJSON()]) {
    const builder = untyped({ user: { allow: ['pets.*'] } }, { keys: { pets: 'id' } })
      .for('user')
      .edit(record);
    expect(refusals(() => builder.accept({ pets: [{ id: 1, '#delete': true }] }))).toEqual([
      'unsafe-key pets.0.#delete',
    ]);
  }
});

test('a directive under another name is no column', () => {
  class Linked extends Pet {
    static override dbRefProp = 'link';
  }
  expect(refusals(() => contextOf(['*']).edit(new Linked()).accept({ link: 3 }))).toEqual([
    'unsafe-key link',
  ]);
});

test('a column that is not loaded is written if fields or the jsonSchema lists it', () => {
  class Described extends Pet {
    static override jsonSchema = { properties: { name: { type: 'string' } } };
  }
  const body = { name: 'Kit' };
  expect(refusals(() => most.edit(new Pet()).accept(body))).toEqual(['unsafe-key name']);
  expect(most.edit(new Described()).accept(body).changes()).toEqual(body);
  expect(contextOf(['*'], ['role'], ['name']).edit(new Pet()).accept(body).changes()).toEqual(body);
});

test('other keys with a hash are data', () => {
  const body = { '#general': true, colours: { '#fff': 'white' } };
  expect(most.edit({ colours: {} }).accept(body).changes()).toEqual(body);
});

test.each([
  ['petId', 'favourite'],
  ['favourite', 'petId'],
])('with %s denied, a wildcard does not cover %s', async (denied, key) => {
  const user = await load();
  const body = { [key]: key === 'favourite' ? { id: 3 } : 3 };
  expect(refusals(() => contextOf(['*'], [denied]).edit(user).accept(body))).toEqual([
    `lookalike-key ${key}`,
  ]);
  expect(most.edit(user).accept(body).changes()).toEqual(body);
});

test.each(['user_level', 'USER_LEVEL', 'users.user_level'])(
  '%s is no name of a column',
  async (key) => {
    const builder = contextOf(['*']).edit(await load());
    expect(refusals(() => builder.accept({ [key]: 3 }))).toEqual([`unsafe-key ${key}`]);
  },
);

test('a path in a key would write into a JSON column', async () => {
  await User.query().patch({ 'settings:plan': 'pro' });
  expect((await load()).settings).toEqual({ theme: 'light', plan: 'pro' });
});

test.each([
  ['settings', 'settings:plan', 'lookalike-key'],
  ['settings', 'settings->plan', 'lookalike-key'],
  ['settings', 'users.settings:plan', 'unsafe-key'],
  ['settings.plan', 'settings:plan', 'lookalike-key'],
  ['role', 'users.role', 'unsafe-key'],
  ['role', 'main.users.role', 'unsafe-key'],
])('with %s denied, %s is no column', async (denied, key, code) => {
  const context = contextOf(['*'], [denied]);
  const builder = context.edit(await load());
  expect(refusals(() => builder.accept({ [key]: 'pro' }))).toEqual([`${code} ${key}`]);
  expect(contextOf(['*'], [denied], ['name', 'role', 'settings']).check({ [key]: 'pro' }).ok).toBe(
    false,
  );
});

test('with fields, a wildcard covers nothing else', async () => {
  const context = untyped({ user: { allow: ['*'] } }, { fields: ['name'] }).for('user');
  const builder = context.edit(await load());
  expect(refusals(() => builder.accept({ 'settings:plan': 'pro', user_level: 9 }))).toEqual([
    'forbidden settings:plan',
    'forbidden user_level',
  ]);
  expect(builder.setName('Grace').changes()).toEqual({ name: 'Grace' });
});

test('a wildcard does not cover its bookkeeping', async () => {
  const builder = contextOf(['*']).edit(await load());
  expect(refusals(() => builder.accept({ $$queryProps: { role: 'admin' } }))).toEqual([
    'unsafe-key $$queryProps',
  ]);
});

test('no body made of member names changes the role', () =>
  expectRoleToHold({
    load,
    async savedRole(user) {
      // Some bodies name a column that the table lacks.
      await User.query()
        .upsertGraph(user)
        .catch(() => undefined);
      return (await knex('users').first()).role;
    },
  }));
