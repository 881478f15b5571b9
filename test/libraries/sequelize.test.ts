import * as version7 from '@sequelize/core';
import { SqliteDialect } from '@sequelize/sqlite3';
import * as version6 from 'sequelize';
import sqlite from 'sql.js-as-sqlite3';
import { beforeEach, describe, expect, test } from 'vitest';
import { contextOf, denial, refusals } from '../support/fixtures.js';
import { expectRoleToHold } from './member-bodies.js';

const statements: string[] = [];
const logging = (sql: string) => statements.push(sql);
const database6 = new version6.Sequelize({ dialect: 'sqlite', dialectModule: sqlite, logging });
const database7 = new version7.Sequelize({
  dialect: SqliteDialect,
  storage: ':memory:',
  // The one connection is the database.
  pool: { max: 1, idle: Infinity },
  logging,
});

describe.each<[number, any, any]>([
  [6, database6, version6.DataTypes],
  [7, database7, version7.DataTypes],
])('Sequelize %i', (_, database, DataTypes) => {
  const User: any = database.define(
    'User',
    {
      name: DataTypes.STRING,
      role: DataTypes.STRING,
      settings: DataTypes.JSON,
      title: {
        type: DataTypes.VIRTUAL,
        set(this: any, title: string) {
          this.setDataValue('role', title);
        },
      },
    },
    { version: true, timestamps: false },
  );
  const Tag: any = database.define('Tag', { label: DataTypes.STRING });
  const Team: any = database.define('Team', { label: DataTypes.STRING });
  User.hasMany(Tag, { as: 'tags' });
  User.belongsTo(Team, { as: 'team' });
  User.belongsTo(Team, { as: 'rival', foreignKey: 'opponentId' });

  const most = contextOf(['*'], ['role']);
  const load = (include?: string[]) => User.findByPk(1, { include });

  beforeEach(async () => {
    await database.sync({ force: true });
    await User.create(
      {
        name: 'Ada',
        role: 'member',
        settings: { theme: 'light', plan: 'free' },
        tags: [{ label: 'a' }],
        team: { label: 'b' },
      },
      { include: ['tags', 'team'] },
    );
  });

  test('columns are written and saved, a JSON column from the inside too', async () => {
    await most
      .edit(await load())
      .accept({ name: 'Grace', settings: { theme: 'dark' } })
      .apply()
      .save();
    expect((await load()).toJSON()).toMatchObject({
      name: 'Grace',
      settings: { theme: 'dark', plan: 'free' },
    });
  });

  test.each([
    'dataValues',
    'attributes',
    '_previousDataValues',
    '_options',
    'isNewRecord',
    'version',
    'title',
  ])('a wildcard does not cover %s', async (key) => {
    const builder = most.edit(await load());
    expect(refusals(() => builder.accept({ [key]: { role: 'admin' } }))).toEqual([
      `unsafe-key ${key}`,
    ]);
    expect(refusals(() => builder.set(key, 1))).toEqual([`unsafe-key ${key}`]);
  });

  test('a virtual is written only where allow names it', async () => {
    const builder = contextOf(['*']).edit(await load());
    expect(refusals(() => builder.accept({ title: 'lead' }))).toEqual(['unsafe-key title']);
    for (const context of [contextOf(['*', 'title'], ['role']), contextOf(['title'])]) {
      expect(
        context
          .edit(await load())
          .accept({ title: 'lead' })
          .apply().role,
      ).toBe('lead');
    }
  });

  test.each([[[]], [['tags', 'team']]])(
    'an association is refused without any SQL, with %j loaded',
    async (include) => {
      const user = await load(include);
      statements.length = 0;
      for (const context of [most, contextOf(['tags', 'team'])]) {
        const builder = context.edit(user);
        expect(
          denial(() => builder.accept({ tags: [], team: { label: 'c' } })).issues,
        ).toMatchObject([
          {
            code: 'unsafe-key',
            message: '"tags" is a link to other records, and cannot be written with this one',
          },
          { code: 'unsafe-key', path: ['team'] },
        ]);
        expect(refusals(() => builder.setTags([]))).toEqual(['unsafe-key tags']);
        builder.apply();
      }
      await new Promise(setImmediate);
      expect(statements).toEqual([]);
      expect(await user.countTags()).toBe(1);
    },
  );

  test('set writes into a loaded association, which is saved on its own', async () => {
    const user = most
      .edit(await load(['team']))
      .set('team.label', 'c')
      .apply();
    await user.team.save();
    expect((await Team.findByPk(1)).label).toBe('c');
  });

  test('a denied association keeps its foreign key', async () => {
    const builder = contextOf(['*'], ['team']).edit(await load());
    expect(refusals(() => builder.accept({ teamId: 2 }))).toEqual(['lookalike-key teamId']);
    const other = contextOf(['*'], ['rival']).edit(await load());
    expect(refusals(() => other.accept({ opponentId: 2 }))).toEqual(['lookalike-key opponentId']);
    expect(
      most
        .edit(await load())
        .accept({ teamId: 2 })
        .apply().teamId,
    ).toBe(2);
  });

  test('a column named like a method of the library is only a column', () => {
    const Product: any = database.define('Product', {
      attributes: DataTypes.JSON,
      role: DataTypes.STRING,
    });
    const product = most
      .edit(Product.build({ role: 'member' }))
      .accept({ attributes: { role: 'admin' } })
      .apply();
    expect([product.role, product.attributes]).toEqual(['member', { role: 'admin' }]);
  });

  test('no body made of member names changes the role', () =>
    expectRoleToHold({
      load: () => User.findOne({ include: ['tags', 'team'] }),
      async savedRole(user) {
        // Some bodies give a column a value that it cannot hold.
        await user.save().catch(() => undefined);
        return (await User.findOne()).role;
      },
    }));
});
