import type { BaseEntity, Collection, Ref } from '@mikro-orm/core';
import type { HydratedDocument } from 'mongoose';
import type { Person } from 'schema-dts';
import type { InferAttributes, Model as Row } from 'sequelize';
import { model } from 'writable-by';
import { fits, some, typeOf } from '../../../test-d/exact.js';

declare function last<Item>(items: readonly Item[]): Item;

const table = {
  self: { allow: ['name'] },
  support: { allow: ['*'], deny: ['role'] },
  admin: { allow: ['*'] },
} as const;

// Where one field is locked, a method that can write any takes only the writable ones, or is gone.
{
  const user = some<HydratedDocument<{ name: string; role: string }>>();
  const Users = model<typeof user>().contexts(table);
  Users.for('admin').view(user).set('role', '').init({ role: '' });
  const self = Users.for('self').view(user);
  await self.set('name', '').$set({ name: '' }).save();
  Users.for('support').view(user).set({ name: '' });
  // @ts-expect-error
  self.set('role', '');
  // @ts-expect-error
  self.set('name', '').set({ name: '', role: '' });
  // @ts-expect-error
  self.set(some<string>(), '');
  // @ts-expect-error
  self.set(some<'name' | 'role'>(), '');
  // @ts-expect-error
  Users.for('support').view(user).set(some<Record<string, string>>());
  // @ts-expect-error
  Users.for('support').view(user).set(some<{ name: string } | { role: string }>());
  // @ts-expect-error
  Users.for('support').view(user).set(some<object>());
  fits<typeof self>(user);
  // @ts-expect-error
  Users.for('support').view(user).init({ role: '' });
}
{
  interface User extends Row<InferAttributes<User>> {
    name: string;
    role: string;
  }
  const user = some<User>();
  const Users = model<User>().contexts(table);
  await Users.for('admin').view(user).update({ role: '' });
  Users.for('admin').view(user).setDataValue('role', '');
  const self = Users.for('self').view(user);
  (await self.update({ name: '' })).name = '';
  await self.increment(['name'], { by: 2 });
  self.setDataValue('name', '');
  fits<typeof self>(user);
  fits<typeof self>(Users.for('support').view(user));
  // @ts-expect-error
  (await self.update({ name: '' })).role = '';
  // @ts-expect-error
  await self.increment(['name', 'role']);
  // @ts-expect-error
  await Users.for('self').view(user).update({ role: '' });
  // @ts-expect-error
  Users.for('support').view(user).setDataValue('role', '');

  // It stays as it is if `mutators` says what it writes.
  const Trusting = model<User>().contexts(table, { mutators: { update: ['name'] } });
  await Trusting.for('self').view(user).update({ role: '' });
}
{
  const user = some<BaseEntity & { id: number; name: string; role: string }>();
  const Users = model<typeof user>().contexts(table);
  Users.for('admin').view(user).assign({ role: '' });
  Users.for('self').view(user).assign({ name: '' });
  // @ts-expect-error
  Users.for('self').view(user).assign({ role: '' });
}

// MikroORM's references and collections lead as deep as plain relations do.
{
  interface Post {
    id: number;
    name: string;
    role: string;
    source: Ref<Post>;
    replies: Collection<Post>;
  }
  const Posts = model<Post>().contexts(table);
  const open = Posts.for('admin').view(some<Post>());
  const view = Posts.for('self').view(some<Post>());
  const { replies } = view.replies[0].source.unwrap().replies[0].source.unwrap().replies[0];
  type Loaded = Awaited<ReturnType<typeof replies.loadItems>>;
  typeOf(replies.getItems().reduce((sum, post) => sum + post.id, 0)).is<number>();
  typeOf(some<Loaded>()[0].name).is<string>();
  last(await open.replies.loadItems()).name = '';
  // @ts-expect-error
  last(replies.getItems()).name = '';
  // @ts-expect-error
  last(await replies.loadItems()).name = '';
  // @ts-expect-error
  some<Loaded>()[0].name = '';
  // @ts-expect-error
  await replies.loadItems().then((posts) => (posts[0].name = ''));

  // A loader passes for any method of its name, as a view of flat data passes for the data.
  fits<{ loadItems(): Promise<Post[]> }>(replies);
  // @ts-expect-error
  fits<{ getItems(): Post[] }>(replies);
  // @ts-expect-error
  fits<Collection<Post>>(replies);
}

// A type of schema.org is far at once, and a direct write to it is refused.
{
  const page = some<{ name: string; role: string; author: Exclude<Person, string> }>();
  const Pages = model<typeof page>().contexts(table);
  const { author } = Pages.for('self').view(page);
  Pages.for('admin').view(page).author.name = '';
  // @ts-expect-error
  author.name = '';
}

// So is the machinery of an ORM, none of whose methods can be called.
{
  const user = some<HydratedDocument<{ name: string; role: string }>>();
  const { db } = model<typeof user>().contexts(table).for('self').view(user);
  fits<string>(db.name);
  user.db.getClient();
  // @ts-expect-error
  db.getClient();
}
