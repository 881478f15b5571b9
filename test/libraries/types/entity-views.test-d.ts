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

// A method that can write any field is gone where one field is locked.
{
  const user = some<HydratedDocument<{ name: string; role: string }>>();
  const Users = model<typeof user>().contexts(table);
  Users.for('admin').view(user).set('role', '').init({ role: '' });
  // @ts-expect-error
  Users.for('self').view(user).set('role', '');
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
  await Users.for('self').view(user).save();
  // @ts-expect-error
  await Users.for('self').view(user).update({ role: '' });
  // @ts-expect-error
  Users.for('support').view(user).setDataValue('role', '');

  // It stays if `mutators` says what it writes.
  const Trusting = model<User>().contexts(table, { mutators: { update: ['name'] } });
  await Trusting.for('self').view(user).update({ name: '' });
}
{
  const user = some<BaseEntity & { id: number; name: string; role: string }>();
  const Users = model<typeof user>().contexts(table);
  Users.for('admin').view(user).assign({ role: '' });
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

// So is the machinery of an ORM, which `in` narrows to its own type.
{
  const user = some<HydratedDocument<{ name: string; role: string }>>();
  const { db } = model<typeof user>().contexts(table).for('self').view(user);
  // @ts-expect-error
  db.setClient(db.getClient());
  if ('setClient' in db) db.setClient(db.getClient());
}
