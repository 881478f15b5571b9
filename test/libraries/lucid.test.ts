import { Emitter } from '@adonisjs/core/events';
import { AppFactory } from '@adonisjs/core/factories/app';
import { LoggerFactory } from '@adonisjs/core/factories/logger';
import { Database } from '@adonisjs/lucid/database';
import { BaseModel, belongsTo, column } from '@adonisjs/lucid/orm';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';
import { expectRoleToHold } from './member-bodies.js';

const connection = { filename: ':memory:' };
const database = new Database(
  {
    connection: 'main',
    connections: { main: { client: 'sqlite3', connection, useNullAsDefault: true } },
  },
  new LoggerFactory().create(),
  new Emitter(new AppFactory().create(new URL('.', import.meta.url)) as any),
);
BaseModel.useAdapter(database.modelAdapter());
afterAll(() => database.manager.closeAll());

const Team: any = class Team extends BaseModel {};
const User: any = class User extends BaseModel {
  set title(title: string) {
    this.$setAttribute('role', title);
  }
};
for (const Row of [Team, User]) {
  column({ isPrimary: true })(Row.prototype, 'id');
  column()(Row.prototype, 'name');
}
column({ columnName: 'access_level' })(User.prototype, 'role');
column()(User.prototype, 'status');
column()(User.prototype, 'groupId');
column({
  prepare: (value) => JSON.stringify(value),
  consume: (text) => JSON.parse(text),
})(User.prototype, 'settings');
belongsTo(() => Team, { foreignKey: 'groupId' })(User.prototype, 'team');

const load = () => User.query().preload('team').firstOrFail();
const most = contextOf(['*'], ['role']);

beforeEach(async () => {
  for (const statement of [
    'drop table if exists users',
    'drop table if exists teams',
    'create table users (id integer primary key, name, access_level, status, settings, group_id)',
    'create table teams (id integer primary key, name)',
    `insert into users values (1, 'Ada', 'member', 'new', '{"theme":"light","plan":"pro"}', 1)`,
    `insert into teams values (1, 'Red')`,
  ])
    await database.rawQuery(statement);
});

test('a partial body keeps the siblings in a JSON column', async () => {
  const builder = most.edit(await load()).accept({ name: 'Ada', settings: { theme: 'dark' } });
  expect(builder.diff()).toEqual([{ path: ['settings', 'theme'], before: 'light', after: 'dark' }]);
  await builder.apply().save();
  expect((await load()).settings).toEqual({ theme: 'dark', plan: 'pro' });
});

test('a default does not reset what is stored', async () => {
  const context = untyped(
    { user: { allow: ['settings.theme'] } },
    { defaults: { settings: () => ({ theme: 'light', plan: 'free' }) } },
  ).for('user');
  const user = await load();
  await context.edit(user).set('settings.theme', 'dark').apply().save();
  await context.edit(user).set('settings.theme', 'blue').apply().save();
  expect((await load()).settings).toEqual({ theme: 'blue', plan: 'pro' });
});

test('its state grants', async () => {
  const context = untyped(
    { user: { when: { new: { allow: ['name'], to: ['active'] } } } },
    { state: 'status' },
  ).for('user');
  const body = { name: 'Grace', status: 'active' };
  await context
    .edit(await load())
    .accept(body)
    .apply()
    .save();
  const saved = await load();
  expect(refusals(() => context.edit(saved).setName('Ada'))).toEqual(['forbidden name']);
  expect(saved.toJSON()).toMatchObject(body);
});

test('a row that is posted back changes nothing', async () => {
  const user = await load();
  const builder = contextOf([]).edit(user);
  const body = JSON.parse(JSON.stringify(user));
  expect(builder.accept(body, { ignoreUnchanged: true }).changedPaths()).toEqual([]);
});

test.each(['modelOptions', 'modelTrx', 'forceUpdate', 'access_level', 'title', 'team', 'unknown'])(
  'a wildcard does not cover %s',
  async (key) => {
    const builder = most.edit(await load());
    expect(refusals(() => builder.accept({ [key]: { connection: 'other' } }))).toEqual([
      `unsafe-key ${key}`,
    ]);
    expect(refusals(() => builder.set(key, 'admin'))).toEqual([`unsafe-key ${key}`]);
  },
);

test('a setter of its class is called only where allow names it', async () => {
  const user = await load();
  expect(refusals(() => contextOf(['*']).edit(user).setTitle('lead'))).toEqual([
    'unsafe-key title',
  ]);
  expect(contextOf(['title']).edit(user).setTitle('lead').apply().role).toBe('lead');
});

test('a denied relation keeps its foreign key, whatever that is called', async () => {
  const user = await load();
  expect(refusals(() => contextOf(['*'], ['team']).edit(user).setGroupId(2))).toEqual([
    'lookalike-key groupId',
  ]);
  expect(most.edit(user).setGroupId(2).apply().$dirty).toEqual({ groupId: 2 });
});

test('set writes into a loaded relation, and remove clears a column', async () => {
  const user = most
    .edit(await load())
    .set('team.name', 'Blue')
    .remove('name')
    .apply();
  expect([user.team.$dirty, user.name]).toEqual([{ name: 'Blue' }, undefined]);
});

test('diff shows the columns of a row in a resized list', async () => {
  const [{ after }] = contextOf(['teams'])
    .edit({ teams: await Team.all() })
    .set('teams.0.name', 'Blue')
    .add('teams', null)
    .diff();
  expect(after).toEqual([{ id: 1, name: 'Blue' }, null]);
});

test('no body made of member names changes the role', () =>
  expectRoleToHold({
    // A column is among the row's names only once it has been assigned.
    load: () => load().then((user: any) => Object.assign(user, user.$attributes)),
    async savedRole(user) {
      // Some bodies give a column a value that it cannot hold.
      await user.save().catch(() => undefined);
      return (await User.firstOrFail()).role;
    },
  }));
