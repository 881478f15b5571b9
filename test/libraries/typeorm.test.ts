import { DataSource, EntitySchema } from 'typeorm';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { contextOf, refusals } from '../support/fixtures.js';
import { expectRoleToHold } from './member-bodies.js';

class Category {}
class User {}
const id = { type: Number, primary: true };
const text = { type: String, nullable: true };
const entities = [
  new EntitySchema<any>({ name: 'Category', target: Category, columns: { id, name: text } }),
  new EntitySchema<any>({
    name: 'User',
    target: User,
    columns: { id, name: text, role: text, categoryId: { type: Number, nullable: true } },
    relations: {
      category: { type: 'many-to-one', target: 'Category', cascade: true, eager: true },
      favourite: { type: 'many-to-one', target: 'Category', lazy: true },
    },
  }),
];

let source: DataSource;
const load = (): Promise<any> => source.manager.findOneByOrFail<any>(User, { id: 1 });
const categories = () => source.query('select id, name from category order by id');
const stored = [
  { id: 1, name: 'Old' },
  { id: 2, name: 'New' },
];
const related = contextOf(['category']);

beforeEach(async () => {
  source = await new DataSource({ type: 'sqljs', entities, synchronize: true }).initialize();
  await source.manager.insert(Category, structuredClone(stored));
  await source.manager.insert(User, { id: 1, name: 'Ada', role: 'member', categoryId: 1 });
});
afterEach(() => source.destroy());

test('another id points the relation elsewhere, and renames nothing', async () => {
  await source.manager.save(
    related
      .edit(await load())
      .accept({ category: { id: 2 } })
      .apply(),
  );
  expect((await load()).category).toEqual(stored[1]);
  expect(await categories()).toEqual(stored);
});

test.each([{ name: 'Renamed' }, { id: 1, name: 'Renamed' }, { id: '1', name: 'Renamed' }])(
  '%j is about the related row itself',
  async (category) => {
    await source.manager.save(
      related
        .edit(await load())
        .accept({ category })
        .apply(),
    );
    expect(await categories()).toEqual([{ id: 1, name: 'Renamed' }, stored[1]]);
  },
);

test('another id is refused where the relation may not be replaced', async () => {
  const user = await load();
  const body = { category: { id: 2, name: 'Renamed' } };
  expect(refusals(() => contextOf(['category.name']).edit(user).accept(body))).toEqual([
    'forbidden category.id',
  ]);
  expect(refusals(() => contextOf(['category.*']).edit(user).accept(body))).toEqual([
    'partly-writable category',
  ]);
});

test('an entity handed in replaces, as it is', async () => {
  for (const { id } of stored) {
    const category = await source.manager.findOneByOrFail<any>(Category, { id });
    expect(
      related
        .edit(await load())
        .merge({ category })
        .apply().category,
    ).toBe(category);
  }
});

test('a denied foreign key cannot be changed through its relation', async () => {
  const body = { category: { id: 2 } };
  expect(() => contextOf(['*'], ['categoryId'], ['category'])).toThrow('Name "category" in deny');
  const nested = contextOf(['user'], ['user.categoryId']).edit({ user: await load() });
  expect(refusals(() => nested.accept({ user: body }))).toEqual(['lookalike-key user.category']);
  const builder = contextOf(['category.name']).edit(await load());
  expect(refusals(() => builder.accept(body))).toEqual(['forbidden category.id']);
  expect(builder.accept({ category: { name: 'Renamed' } }).changedPaths()).toEqual([
    'category.name',
  ]);
});

test('a wildcard does not cover what a lazy relation keeps', async () => {
  const builder = contextOf(['*']).edit(await load());
  expect(
    refusals(() => builder.accept({ __promise_favourite__: 1, __has_favourite__: true })),
  ).toEqual(['unsafe-key __promise_favourite__', 'unsafe-key __has_favourite__']);
});

test('no body made of member names changes the role', () =>
  expectRoleToHold({
    fields: ['name', 'role', 'category'],
    load,
    async savedRole(user) {
      // Some bodies give a column a value that it cannot hold.
      await source.manager.save(user).catch(() => undefined);
      return (await load()).role;
    },
  }));
