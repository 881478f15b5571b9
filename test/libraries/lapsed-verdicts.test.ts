// Libraries keep caches and bookkeeping beside their fields. Only the fields end a verdict.
import { createRequire } from 'node:module';
import { DateTime } from 'luxon';
import { makeAutoObservable, observable } from 'mobx';
import mongoose, { Schema } from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import sqlite from 'sql.js-as-sqlite3';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { untyped } from '../support/fixtures.js';

const Backbone = createRequire(import.meta.url)('backbone');

const verified = (value: unknown) =>
  untyped({ user: { allow: ['*'] } })
    .guards({ value: async () => await Promise.resolve(true) })
    .for('user')
    .edit({})
    .setValue(value)
    .verify();

const Document = mongoose.model('Disk', new Schema({ size: Number, tags: [String] }));
const database = new Sequelize({ dialect: 'sqlite', dialectModule: sqlite, logging: false });
const Row = database.define('Disk', { size: DataTypes.INTEGER });

class Store {
  size = 1;
  constructor() {
    makeAutoObservable(this);
  }
}

type Use = (value: any) => unknown;
const resize: Use = (value) => value.size++;
const print: Use = (value) => JSON.stringify(value);

test.each<[string, () => unknown, Use, Use]>([
  ['a Mongoose document', () => new Document({ size: 1 }), (it) => it.validate(), resize],
  ['a list in one', () => new Document(), (it) => it.validate(), (it) => it.tags.push('a')],
  ['a Sequelize row', () => Row.build({ size: 1 }), (it) => it.changed('size', false), resize],
  [
    'a Backbone model',
    () => new Backbone.Model(),
    (it) => it.on('a', print),
    (it) => it.set('a', 1),
  ],
  ['a MobX store', () => new Store(), print, resize],
  ['a MobX map', () => observable.map(), print, (it) => it.set('a', 1)],
  ['a Vue set', () => reactive(new Set()), print, (it) => it.add(1)],
])('%s may be used after verify, but not changed', async (_, make, use, alter) => {
  const value = make();
  const builder = await verified(value);
  await use(value);
  expect(builder.build().value).toBe(value);
  alter(value);
  expect(() => builder.build()).toThrow('verify()');
});

test('Luxon may work out its week after verify', async () => {
  const day = DateTime.utc(2030, 1, 1);
  const builder = await verified(day);
  expect(day.weekday).toBe(2);
  expect(builder.build().value).toBe(day);
});
