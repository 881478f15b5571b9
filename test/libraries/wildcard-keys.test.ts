// Which of an ORM's own keys a `*` covers with `fields: ['*']`, as in a wholly writable relation.
import { BaseModel, column } from '@adonisjs/lucid/orm';
import { EntitySchema as MikroSchema, MikroORM } from '@mikro-orm/libsql';
import * as version7 from '@sequelize/core';
import { SqliteDialect } from '@sequelize/sqlite3';
import mongoose, { Schema } from 'mongoose';
import { Model } from 'objection';
import * as version6 from 'sequelize';
import sqlite from 'sql.js-as-sqlite3';
import { DataSource, EntitySchema } from 'typeorm';
import { expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { contextOf, untyped } from '../support/fixtures.js';

const then = new Date(0);
const stamps = { createdAt: then, updatedAt: then, deletedAt: then };
const body = { id: 2, version: 2, ...stamps };

/** The keys of the body that a bare `*` accepts. Neither `fields` nor `immutable` lets any through. */
function covered(entity: object, given: Record<string, unknown> = body): string[] {
  const keys = Object.keys(given);
  const acceptedBy = (context: any) =>
    keys.filter((key) => {
      try {
        return context.edit(entity).accept({ [key]: given[key] });
      } catch (error) {
        if (error instanceof WriteDeniedError) return false;
        throw error;
      }
    });
  for (const options of [{ fields: ['name'] }, { immutable: keys }]) {
    expect(acceptedBy(untyped({ user: { allow: ['*'] } }, options).for('user'))).toEqual([]);
  }
  return acceptedBy(contextOf(['*']));
}

const butVersion = ['id', 'createdAt', 'updatedAt', 'deletedAt'];

test.each<[number, any, object]>([
  [6, version6, { dialect: 'sqlite', dialectModule: sqlite }],
  [7, version7, { dialect: SqliteDialect, storage: ':memory:', pool: { max: 1, idle: Infinity } }],
])('Sequelize %i: all but the version', async (_, { Sequelize, DataTypes }, options) => {
  const database = new Sequelize({ ...options, logging: false });
  const User = database.define(
    'User',
    { name: DataTypes.STRING },
    { version: true, paranoid: true },
  );
  await database.sync();
  const user = await User.create({ name: 'Ada' });
  expect(covered(user)).toEqual(butVersion);

  // Sequelize itself ignores an assignment to them, but not on a new row.
  const forge = (row: object) =>
    contextOf(['*'])
      .edit(row)
      .accept({ id: 2, ...stamps })
      .apply();
  expect(forge(user).changed()).toBe(false);
  await forge(User.build()).save();
  const created = await User.findByPk(2, { paranoid: false });
  expect(created).toMatchObject({ createdAt: then, deletedAt: then });
});

test('Mongoose: all but the version and the discriminator', () => {
  const User = mongoose.model('User', new Schema({ name: String }, { timestamps: true }));
  const Admin = User.discriminator('Admin', new Schema({}));
  const now = new Date();
  const stored = { _id: '1'.repeat(24), __v: 0, __t: 'Admin', createdAt: now, updatedAt: now };
  const user = Admin.hydrate(stored);
  const own = { _id: '2'.repeat(24), createdAt: then, updatedAt: then };
  expect(covered(user, { ...own, __v: 2, __t: 'User' })).toEqual(Object.keys(own));

  // Mongoose itself ignores an assignment to `createdAt`.
  const { $set } = contextOf(['*']).edit(user).accept(own).apply().$getChanges();
  expect(Object.keys($set)).toEqual(['_id', 'updatedAt']);
});

test('MikroORM: all but the version', async () => {
  const date = { type: 'Date', onCreate: () => new Date() };
  const properties = {
    id: { type: 'number', primary: true },
    version: { type: 'number', version: true },
    createdAt: date,
    updatedAt: { ...date, onUpdate: () => new Date() },
    deletedAt: { type: 'Date', nullable: true },
  };
  const User = new MikroSchema<any>({ name: 'User', properties });
  const orm = await MikroORM.init({ dbName: ':memory:', entities: [User] });
  expect(covered(orm.em.fork().create(User, { id: 1 }))).toEqual(butVersion);
  await orm.close();
});

test('TypeORM: all, and a save stores them', async () => {
  class User {}
  const columns = {
    id: { type: Number, primary: true },
    version: { type: Number, version: true },
    createdAt: { type: Date, createDate: true },
    updatedAt: { type: Date, updateDate: true },
    deletedAt: { type: Date, deleteDate: true, nullable: true },
  };
  const entities = [new EntitySchema<any>({ name: 'User', target: User, columns })];
  const source = await new DataSource({ type: 'sqljs', entities, synchronize: true }).initialize();
  await source.manager.insert(User, { id: 1 });
  const load = () =>
    source.manager.findOneOrFail<any>(User, { where: { id: 1 }, withDeleted: true });
  expect(covered(await load())).toEqual(Object.keys(body));

  const forged = { version: 9, ...stamps };
  await source.manager.save(
    contextOf(['*'])
      .edit(await load())
      .accept(forged)
      .apply(),
  );
  expect(await load()).toMatchObject(forged);
  await source.destroy();
});

test('Lucid: every column', () => {
  const User: any = class User extends BaseModel {};
  column({ isPrimary: true })(User.prototype, 'id');
  column()(User.prototype, 'version');
  column.dateTime({ autoCreate: true })(User.prototype, 'createdAt');
  column.dateTime({ autoCreate: true, autoUpdate: true })(User.prototype, 'updatedAt');
  column.dateTime()(User.prototype, 'deletedAt');
  expect(covered(new User(), { ...body, $isPersisted: true })).toEqual(Object.keys(body));
});

test('Objection: every loaded column', () => {
  class User extends Model {
    static override tableName = 'users';
  }
  const user = User.fromDatabaseJson({ id: 1, version: 1 });
  expect(covered(user, { ...body, '#id': 'a' })).toEqual(['id', 'version']);
});

test('a plain row, as of Prisma, Drizzle or Kysely: every key', () => {
  expect(covered({ id: 1, version: 1, ...stamps })).toEqual(Object.keys(body));
});
