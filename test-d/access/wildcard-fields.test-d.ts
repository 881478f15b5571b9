import { model, type CanWrite, type Model, type Writable, type WritableKeys } from 'writable-by';
import { same, some } from '../exact.js';
import { user, type Thing, type User } from '../models.js';

// A `*` covers the listed fields. A rule may still name another.
const Listed = model<User>().contexts(
  {
    admin: { allow: ['*', 'tags'], deny: ['email'] },
    mover: { allow: ['*.city'] },
    careful: { allow: ['name', 'billing'], deny: ['*.zip'] },
  },
  { fields: ['name', 'email', 'address'] },
);
type Listed = typeof Listed;
same<WritableKeys<Listed, 'admin'>, 'name' | 'address' | 'tags'>();
Listed.for('admin').edit(user).setName('').merge({ name: '' }).set('address.zip', '');
// @ts-expect-error
Listed.for('admin').edit(user).setRole('admin');
// @ts-expect-error
Listed.for('admin').edit(user).merge({ role: 'admin' });
some<Writable<Listed, 'admin'>>().name = '';
// @ts-expect-error
some<Writable<Listed, 'admin'>>().role = 'admin';
same<CanWrite<Listed, 'mover', 'address.city'>, true>();
same<CanWrite<Listed, 'mover', 'billing.city'>, false>();

// It limits no deny.
same<CanWrite<Listed, 'careful', 'billing.city'>, true>();
same<CanWrite<Listed, 'careful', 'billing.zip'>, false>();

// An object has them as its keys, and may have more. Keys of type `string` change nothing.
const table = { admin: { allow: ['*'] } } as const;
const Keyed = model<User>().contexts(table, { fields: { name: 1, email: () => 1, other: 1 } });
same<WritableKeys<typeof Keyed, 'admin'>, 'name' | 'email'>();
const Computed = model<User>().contexts(table, { fields: some<string[]>() });
same<WritableKeys<typeof Computed, 'admin'>, keyof User>();
const Recorded = model<User>().contexts(table, { fields: some<Record<string, unknown>>() });
same<WritableKeys<typeof Recorded, 'admin'>, keyof User>();
same<WritableKeys<Model<User, typeof table, { fields: [] }>, 'admin'>, never>();

// @ts-expect-error
model<User>().contexts(table, { fields: ['name', 'emial'] });
// @ts-expect-error
model<User>().contexts(table, { fields: ['address.city'] });
// @ts-expect-error
model<User>().contexts(table, { fields: ['*'] });
// @ts-expect-error
model<User>().contexts(table, { fields: 'name' });
// @ts-expect-error
model<User>().contexts(table, { fields: new Set(['name']) });

// Doubt never grants.
const Either = model<User>().contexts(table, { fields: some<['name'] | ['name', 'email']>() });
same<WritableKeys<typeof Either, 'admin'>, 'name'>();
type Maybe = Model<User, typeof table, { fields: ['name'] } | {}>;
same<WritableKeys<Maybe, 'admin'>, 'name'>();
const Partly = model<User>().contexts(table, { fields: some<{ name: 1; email?: 1 }>() });
same<WritableKeys<typeof Partly, 'admin'>, 'name'>();
// @ts-expect-error
model<User>().contexts(table, { fields: some<(keyof User)[]>() });

// To be listed is not to be named: the state field and lookalikes stay out.
type Row = { status: 'a' | 'b'; teamId: number; team_id: number; text: string };
type Rows = Model<
  Row,
  { all: { allow: ['*']; deny: ['teamId'] }; named: { allow: ['*', 'team_id']; deny: ['teamId'] } },
  { state: 'status'; fields: Row }
>;
same<WritableKeys<Rows, 'all'>, 'text'>();
same<WritableKeys<Rows, 'named'>, 'text' | 'team_id'>();

// It closes an index signature.
type Bags = Model<Record<string, string>, typeof table, { fields: ['color'] }>;
some<Writable<Bags, 'admin'>>().color = '';
// @ts-expect-error
some<Writable<Bags, 'admin'>>().size = '';

// Setters and mutators follow.
type Things = Model<Thing, typeof table, { fields: ['foo']; mutators: { describe: ['bar'] } }>;
some<Writable<Things, 'admin'>>().setFoo(1);
// @ts-expect-error
some<Writable<Things, 'admin'>>().setBar('');
// @ts-expect-error
some<Writable<Things, 'admin'>>().describe();

// A readonly field that it leaves out is not exposed.
const rows = model<{ readonly id: number; name: string }>();
rows.contexts({ a: { allow: ['*'] } }, { fields: ['name'] });
// @ts-expect-error
rows.contexts({ a: { allow: ['*'] } }, { fields: ['name', 'id'] });

// To be listed does not make a function callable.
{
  type Draft = { text: string; publish: (at: Date) => void };
  type Drafts = Model<
    Draft,
    { all: { allow: ['*'] }; named: { allow: ['publish'] } },
    { fields: Draft }
  >;
  some<Writable<Drafts, 'named'>>().publish(new Date());
  // @ts-expect-error
  some<Writable<Drafts, 'all'>>().publish(new Date());
}
