import type { Collection, Ref } from '@mikro-orm/core';
import { List, Map as ImmutableMap } from 'immutable';
import type { HydratedDocument, Types } from 'mongoose';
import type { InferAttributes, Model as Row } from 'sequelize';
import { model, type Sealed } from 'writable-by';
import { fits, some, typeOf } from '../../../test-d/exact.js';

const table = { self: { allow: ['name'] }, admin: { allow: ['*'] } } as const;

// Mongoose.
{
  interface User {
    name: string;
    owner: Types.ObjectId;
    roles: Types.Array<string>;
    items: Types.DocumentArray<{ price: number }>;
  }
  const Users = model<User>().contexts({ ...table, pricer: { allow: ['items.*.price'] } });
  const admin = Users.for('admin').view(some<User>());
  const view = Users.for('self').view(some<User>());
  admin.roles.addToSet('admin');
  admin.roles.pull('admin').set(0, 'admin').$pop();
  admin.items.id('')!.price = 0;
  admin.items[0].set('price', 0);
  Users.for('pricer').view(some<User>()).items.id('')!.price = 0;
  typeOf(view.roles.includes('admin')).is<boolean>();
  typeOf(view.items.id('')!.price).is<number>();
  fits<Types.ObjectId>(view.owner);
  // @ts-expect-error
  view.roles.addToSet('admin');
  // @ts-expect-error
  view.roles.pull('admin');
  // @ts-expect-error
  view.roles.set(0, 'admin');
  // @ts-expect-error
  view.roles.$pop();
  // @ts-expect-error
  view.items.id('')!.price = 0;
  // @ts-expect-error
  view.items[0].set('price', 0);

  type Document = Sealed<HydratedDocument<{ name: string; role: string }>>;
  const self = model<Document>().contexts({ self: table.self }).for('self');
  fits<Document>(some<HydratedDocument<{ name: string; role: string }>>());
  // @ts-expect-error
  fits<Document>(self.view(some<Document>()));
}

// MikroORM.
{
  interface Author {
    id: number;
    role: string;
  }
  interface Post {
    name: string;
    editors: Collection<Author>;
    author: Ref<Author>;
  }
  const Posts = model<Post>().contexts({ ...table, items: { allow: ['editors.*'] } });
  const admin = Posts.for('admin').view(some<Post>());
  const view = Posts.for('self').view(some<Post>());
  admin.editors.add(some<Author>());
  admin.editors.removeAll();
  admin.author.unwrap().role = '';
  typeOf(view.editors.count()).is<number>();
  typeOf(view.editors.map((editor) => editor.role)).is<string[]>();
  typeOf(view.editors.reduce((sum, editor) => sum + editor.id, 0)).is<number>();
  typeOf(view.editors.getIdentifiers().length).is<number>();
  typeOf(view.author.getProperty('role')).is<string>();
  for (const editor of [
    ...view.editors,
    ...view.editors.getItems(),
    ...(await view.editors.loadItems()),
    ...(await view.editors.load()),
    view.editors.find((each) => each.role === '')!,
    view.editors[0],
    view.author.unwrap(),
    await view.author.loadOrFail(),
  ]) {
    typeOf(editor.role).is<string>();
  }
  // @ts-expect-error
  view.editors.add(some<Author>());
  // @ts-expect-error
  view.editors.removeAll();
  // @ts-expect-error
  Posts.for('items').view(some<Post>()).editors.add(some<Author>());
  // @ts-expect-error
  (await view.editors.load()).add(some<Author>());
  // @ts-expect-error
  for (const editor of view.editors) editor.role = '';
  // @ts-expect-error
  view.editors.getItems()[0].role = '';
  // @ts-expect-error
  (await view.editors.loadItems())[0].role = '';
  // @ts-expect-error
  view.editors.map((editor) => (editor.role = ''));
  // @ts-expect-error
  view.editors.filter((editor) => !(editor.role = ''));
  // @ts-expect-error
  view.editors[0].role = '';
  // @ts-expect-error
  view.author.unwrap().role = '';
  // @ts-expect-error
  (await view.author.loadOrFail()).role = '';
}

// Sequelize.
{
  interface Team extends Row<InferAttributes<Team>> {
    plan: string;
  }
  const Users = model<{ name: string; team: Team }>().contexts(table);
  const user = { name: '', team: some<Team>() };
  Users.for('admin').view(user).team.set('plan', '');
  // @ts-expect-error
  Users.for('self').view(user).team.set('plan', '');
}

// Persistent collections keep their methods.
{
  const user = { name: '', tags: List(['']), scores: ImmutableMap<string, number>() };
  const view = model<typeof user>().contexts(table).for('self').view(user);
  typeOf(view.tags.set(0, '').push('').get(0)).is<string | undefined>();
  typeOf(view.scores.set('a', 1).size).is<number>();
}
