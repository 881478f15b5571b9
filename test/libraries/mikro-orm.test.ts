import { Collection, EntitySchema, MikroORM, Reference } from '@mikro-orm/libsql';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { contextOf, refusals } from '../support/fixtures.js';
import { expectRoleToHold } from './member-bodies.js';

class Category {}
class Profile {}
class User {
  tags = new Collection(this);
}
const id = { type: 'number', primary: true };
const text = { type: 'string', nullable: true };
const schemaOf = (entity: any, properties: any) =>
  new EntitySchema<any>({ class: entity, properties });
const orm = await MikroORM.init({
  dbName: ':memory:',
  entities: [
    schemaOf(Category, { id, name: text }),
    schemaOf(Profile, {
      id,
      bio: text,
      user: { kind: '1:1', entity: 'User', mappedBy: 'profile' },
    }),
    schemaOf(User, {
      id,
      name: text,
      role: text,
      settings: { type: 'json', nullable: true },
      category: { kind: 'm:1', entity: 'Category', nullable: true },
      favourite: { kind: 'm:1', entity: 'Category', ref: true, nullable: true },
      profile: { kind: '1:1', entity: 'Profile', inversedBy: 'user', nullable: true },
      tags: { kind: 'm:n', entity: 'Category' },
    }),
  ],
});
afterAll(() => orm.close());

let manager: any;
const load = (): Promise<any> =>
  (manager = orm.em.fork()).findOneOrFail<any>(
    User,
    { id: { $ne: null } },
    { populate: ['*'] as any },
  );
const rows = (sql: string) => orm.em.fork().execute(sql);
const stored = [
  { id: 1, name: 'Old' },
  { id: 2, name: 'New' },
];
const most = contextOf(['*'], ['role']);

beforeEach(async () => {
  await orm.schema.refreshDatabase();
  manager = orm.em.fork();
  for (const category of stored) manager.create(Category, { ...category });
  manager.create(Profile, { id: 2 });
  const settings = { theme: 'light', plan: 'free' };
  manager.create(User, {
    id: 1,
    name: 'Ada',
    role: 'member',
    settings,
    category: 1,
    favourite: 1,
    tags: [1],
    profile: { id: 1, bio: '' },
  });
  await manager.flush();
});

test('columns are written and flushed', async () => {
  most
    .edit(await load())
    .accept({ name: 'Grace', settings: { theme: 'dark' }, profile: { bio: 'Hi' } })
    .apply();
  await manager.flush();
  const { name, settings, profile } = await load();
  expect([name, settings, profile.bio]).toEqual(['Grace', { theme: 'dark', plan: 'free' }, 'Hi']);
});

test.each(['category', 'favourite', 'profile'])(
  'another id points %s elsewhere, and rewrites no key',
  async (key) => {
    most
      .edit(await load())
      .accept({ [key]: { id: 2 } })
      .apply();
    await manager.flush();
    expect(await rows(`select ${key}_id as id from user`)).toEqual([{ id: 2 }]);
    expect(await rows('select id, name from category')).toEqual(stored);
  },
);

test.each<[string, () => unknown]>([
  ['an id', () => ({ id: 2 })],
  ['an entity', () => manager.getReference(Category, 2)],
  ['a reference', () => manager.getReference(Category, 2, { wrapped: true })],
])('%s leaves a Reference where one was, and an entity where one was', async (_, valueOf) => {
  const user = await load();
  most.edit(user).accept({ favourite: valueOf(), category: valueOf() }).apply();
  expect(user.favourite).toBeInstanceOf(Reference);
  expect(user.category).toBeInstanceOf(Category);
  expect((await user.favourite.load()).name).toBe('New');
});

test('an entity handed in replaces', async () => {
  const user = await load();
  most
    .edit(user)
    .merge({ category: manager.getReference(Category, 2) })
    .apply();
  await manager.flush();
  expect(await rows('select category_id from user')).toEqual([{ category_id: 2 }]);
});

test('no route leads back to the denied column', async () => {
  const builder = most.edit(await load());
  const role = { role: 'admin' };
  const body = {
    __helper: { entity: role },
    tags: { owner: role },
    favourite: { entity: role },
    profile: { user: role },
  };
  expect(refusals(() => builder.accept(body))).toEqual([
    'lookalike-key __helper',
    'absent-parent tags.owner',
    'absent-parent favourite.entity',
    'forbidden profile.user.role',
  ]);
  expect(refusals(() => builder.set('profile.user.role', 'admin'))).toEqual([
    'forbidden profile.user.role',
  ]);
  expect(builder.set('profile.user.name', 'Grace').apply().name).toBe('Grace');
});

test('a list of ids does not take the place of a collection', async () => {
  const builder = most.edit(await load());
  expect(refusals(() => builder.accept({ tags: [2] }))).toEqual(['unsafe-key tags']);
});

test('no body made of member names changes the role', () =>
  expectRoleToHold({
    load,
    async savedRole() {
      // Some bodies give a column a value that it cannot hold.
      await manager.flush().catch(() => undefined);
      return (await rows('select role from user'))[0].role;
    },
  }));
