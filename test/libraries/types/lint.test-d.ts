// The lint rule on views of real libraries' types. test/lint/cases.test.ts holds it to the comments.
import { wrap, type Collection, type EntityManager, type Ref } from '@mikro-orm/core';
import { instanceToPlain } from 'class-transformer';
import type { Decimal } from 'decimal.js';
import { Option, pipe } from 'effect';
import { List } from 'immutable';
import type { DateTime } from 'luxon';
import { observable, toJS } from 'mobx';
import { Types, type HydratedDocument } from 'mongoose';
import type { InferAttributes, Model as Row } from 'sequelize';
import type { EntityManager as Manager, Repository } from 'typeorm';
import { computed, ref, toRaw, watch } from 'vue';
import { model } from 'writable-by';
import { fits, some } from '../../../test-d/exact.js';

const table = { self: { allow: ['name'] } } as const;
interface User {
  name: string;
  role: string;
}
const user = model<User>().contexts(table).for('self').view(some<User>());

// Mongoose.
{
  type Document = HydratedDocument<User & { owner: Types.ObjectId; tags: Types.Array<string> }>;
  const view = model<Document>().contexts(table).for('self').view(some<Document>());
  await view.save();
  fits<Types.ObjectId>(view.owner);
  fits<string>(view.toObject().role);
  new Types.ObjectId(view.owner).equals(view._id);
  Object.assign(view, { name: '' });
  // reported: role
  Object.assign(view, { role: '' });
  view.set('name', '');
  // reported: set
  (view as any).set('role', '');
  // reported: tags.push
  if (Array.isArray(view.tags)) view.tags.push('');
}

// MikroORM.
{
  interface Post {
    name: string;
    editors: Collection<User>;
    author: Ref<User>;
  }
  const view = model<Post>().contexts(table).for('self').view(some<Post>());
  some<EntityManager>().persist(view);
  wrap(view).isInitialized();
  view.editors.map((editor) => editor.role);
  fits<readonly Readonly<User>[]>(view.editors.getItems());
  // reported: name
  fits<User>(view.author.unwrap());
  // reported: editors.add
  (view.editors as any).add(some<User>());
}

// Sequelize and TypeORM.
{
  interface Team extends Row<InferAttributes<Team>> {
    name: string;
    plan: string;
  }
  const view = model<Team>().contexts(table).for('self').view(some<Team>());
  await view.save();
  // reported: update
  await (view as any).update({ plan: '' });

  await some<Repository<User>>().save(user);
  await some<Repository<User>>().update('id', { ...user });
  // reported: role
  some<Repository<User>>().merge(user, { role: '' });
}

// TypeORM's `merge` into a record that a builder edits.
{
  const self = model<User>().contexts(table).for('self');
  const [repository, db, body] = [
    some<Repository<User>>(),
    some<Manager>(),
    some<{ role: string }>(),
  ];
  (row: User) => {
    // reported: role
    repository.merge(row, body);
    return self.edit(row).setName('').apply();
  };
  (row: User) => {
    // reported: role
    db.merge<User>('User', row, body);
    return self.edit(row).setName('').apply();
  };
  // reported: role
  (row: User) => self.edit(repository.merge(row, body)).apply();
  (row: User) => repository.merge(row, self.edit(row).accept(body).changes());
  (row: User, other: User) => [repository.merge(other, body), self.edit(row).apply()];
}

// `build()` on entities.
{
  class Account {
    name = '';
  }
  const accounts = model<Account>().contexts(table).for('self');
  const repository = some<Repository<Account>>();
  const loaded = await repository.findOneByOrFail({ name: '' });
  // reported: build
  accounts.edit(loaded).build();
  accounts.edit(loaded).apply();
  accounts.edit({ ...loaded }).build();
  accounts.edit((await repository.createQueryBuilder().getRawOne<Account>())!).build();

  const documents = model<HydratedDocument<User>>().contexts(table).for('self');
  const document = some<HydratedDocument<User>>();
  // reported: build
  documents.edit(document).build();
  model<User>().contexts(table).for('self').edit(document.toObject()).build();
}

// Value types and persistent collections.
{
  interface Priced {
    name: string;
    price: Decimal;
    due: DateTime;
    tags: List<string>;
    place: Option.Option<{ city: string }>;
  }
  const view = model<Priced>().contexts(table).for('self').view(some<Priced>());
  fits<Pick<Priced, 'price' | 'due'>>({ price: view.price.plus(view.price), due: view.due });
  view.due.set({ hour: 0 }).setZone('utc');
  List(view.tags.push('').set(0, '')).equals(view.tags);
  fits<string>(Option.getOrThrow(view.place).city);
  Option.isSome(view.place);
  pipe(view.place, Option.isSome);
}

// Stores and serializers.
{
  instanceToPlain(user);
  toJS(observable(user)).name = '';
  const current = ref(user);
  current.value = user;
  watch(current, (now) => toRaw(now).name);
  computed(() => user).value.name = '';
}
