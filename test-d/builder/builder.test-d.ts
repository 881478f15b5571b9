import { expectType } from 'tsd';
import { model, type Builder, type Patch, type Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';
import { user, Users, type Thing, type User } from '../models.js';

type SettersOf<Of> = Extract<keyof Of, `set${string}`>;

const self = Users.for('self').edit(user);
const admin = Users.for('admin').edit(user);

// setX
same<SettersOf<typeof self>, 'set' | 'setName' | 'setNickname'>();
self.setName('Ada').setNickname('ada');
// @ts-expect-error
self.setName(1);
expectType<User>(self.setName('Ada').build());
typeOf(self.setName('Ada')).is<typeof self>();
fits<Builder<Users, 'self'>>(self);
// @ts-expect-error
fits<Builder<Users, 'support'>>(self);
fits<Builder<Users, 'self' | 'admin'>>(Users.for<'self' | 'admin'>('admin').edit(user));
{
  // The same name in another table.
  const Weaker = model<User>().contexts({ self: { allow: ['name', 'nickname'] } });
  fits<Builder<typeof Weaker, 'self'>>(self);
  // @ts-expect-error
  fits<Builder<Users, 'self'>>(Weaker.for('self').edit(user));
}
{
  const Odd = model<{ URL: string; url: string; _id: string; first_name: string; 1: string }>();
  const odd = Odd.contexts(
    { all: { allow: ['*'] } },
    { fields: ['URL', 'url', '_id', 'first_name', '1'] },
  )
    .for('all')
    .edit(some<any>());
  same<SettersOf<typeof odd>, 'set' | 'setUrl' | 'setFirst_name'>();
  odd.set('URL', '').set('_id', '').set('1', '');

  const Things = model<Thing>().contexts(
    { public: { allow: ['*'], deny: ['foo'] } },
    { fields: ['foo', 'bar'] },
  );
  const thing = Things.for('public').edit(some<Thing>());
  same<SettersOf<typeof thing>, 'set' | 'setBar'>();
  thing.set('bar', '').merge({ bar: '' });
  typeOf(thing.changes().bar).is<string | undefined>();
  // @ts-expect-error
  thing.set('describe', () => '');
  // @ts-expect-error
  thing.merge({ describe: () => '' });
}

// set
const index = some<number>();
self.set('address.city', 'Turin').set('phones.0.label', '').set(`phones.${index}.label`, '');
// @ts-expect-error
self.set('address.zip', '');
// @ts-expect-error
self.set('address', user.address);
// @ts-expect-error
self.set('address.cty', '');
// @ts-expect-error
self.set('address.city', 1);
// @ts-expect-error
self.set(`phones.${index}.number`, '');
// @ts-expect-error
self.set('phones.*.label', '');
admin.set('role', 'admin').set('manager.manager.name', '').set('billing', null);
// @ts-expect-error
admin.set('role', 'owner');
// @ts-expect-error
admin.set(some<string>(), '');
// @ts-expect-error
admin.set(some<any>(), '');
// @ts-expect-error
admin.set(some<never>(), '');
self.set(some<'name' | 'address.city'>(), '');
// @ts-expect-error
self.set(some<'name' | 'email'>(), '');
// @ts-expect-error
admin.set(some<'name' | 'tags'>(), '');
{
  const Shops = model<{ flags: Record<string, boolean>; list: number[] }>().contexts({
    all: { allow: ['flags.*', 'list.*'] },
    most: { allow: ['flags.*', 'list.*'], deny: ['flags.admin', 'list.0'] },
  });
  Shops.for('all').edit(some<any>()).set(['flags', some<string>()], true).set(`list.${index}`, 1);
  const most = Shops.for('most').edit(some<any>());
  most.set('flags.beta', true).set('list.1', 1);
  // @ts-expect-error
  most.set(['flags', some<string>()], true);
  // @ts-expect-error
  most.set(`list.${index}`, 1);
}

// merge
self
  .merge({ name: 'Ada', address: { city: 'Turin' } })
  .merge({})
  .merge(some<Patch<Users, 'self'>>());
admin.merge({ role: 'admin', billing: null, tags: [] }).merge(some<Patch<Users, 'admin'>>());
// @ts-expect-error
self.merge({ name: 1 });
// @ts-expect-error
self.merge({ nme: '' });
// @ts-expect-error
admin.merge({ address: { cty: '' } });
const permitted = { name: '', address: { city: '' } };
const topLevel = { name: '', email: '' };
const nested = { address: { city: '', zip: '' } };
self.merge(permitted).merge({ ...permitted });
// @ts-expect-error
self.merge(topLevel);
// @ts-expect-error
self.merge({ ...topLevel });
// @ts-expect-error
self.merge(nested);
// @ts-expect-error
self.merge(some<{ name: string; email?: string }>());
// @ts-expect-error
self.merge(some<{ name: string } | { name: string; email: string }>());
// @ts-expect-error
self.merge({ name: '', email: some<any>() });
// @ts-expect-error
self.merge(some<Record<string, string>>());
// @ts-expect-error
self.merge(some<Patch<Users, 'support'>>());
// @ts-expect-error strict only
self.merge({ billing: null });
// @ts-expect-error
self.merge({ phones: [{ label: '' }] });
const byIndex = { name: '', phones: { '0': { label: '' } } };
// @ts-expect-error
self.merge(byIndex);
// @ts-expect-error
self.merge('name');
const skipped = { name: '', email: undefined };
self.merge(skipped); // strict only

// The builder gives back the type it was given.
const view = Users.for('self').view(user);
typeOf(Users.for('self').edit(view).apply()).is<Writable<Users, 'self'>>();
typeOf(self.apply()).is<User>();
typeOf(self.changes().address).is<User['address'] | undefined>();
typeOf(await Promise.resolve(self)).is<typeof self>();
// @ts-expect-error
Users.for('self').edit({ name: '' });

// A literal is edited as the model, since a write can leave its narrow type.
{
  interface Profile {
    bio: string | null;
    nick?: string;
  }
  const owner = model<Profile>()
    .contexts({ owner: { allow: ['*'] } }, { fields: ['bio', 'nick'] })
    .for('owner');
  typeOf(owner.edit({ bio: null }).build()).is<Profile>();
  typeOf(owner.edit({ bio: some<string | null>() }).build()).is<Profile>();
  typeOf(owner.edit(some<Readonly<Profile>>()).build()).is<Readonly<Profile>>();
  typeOf(owner.edit(some<Profile & { id: 1 }>()).build()).is<Profile & { id: 1 }>();
}

// `merge` takes the context's own patch, also with a deny inside a record or a JSON column.
{
  const Rows = model<{ flags: Record<string, boolean>; json: unknown }>().contexts({
    most: { allow: ['flags', 'json'], deny: ['flags.admin', 'json.plan'] },
  });
  const most = Rows.for('most').edit({ flags: {}, json: {} });
  most
    .merge(some<Patch<typeof Rows, 'most'>>())
    .merge({ flags: { beta: true }, json: { theme: 1 } });
  // @ts-expect-error
  most.merge({ flags: some<Record<string, boolean>>() });
  // @ts-expect-error
  most.merge({ flags: some<{ admin: boolean; [key: string]: boolean }>() });
  // @ts-expect-error
  most.merge({ json: { plan: 1 } });
}

// A copy of a view is a record, even if the inferred type of one of its literals is too wide.
{
  type Post = { kind: 'a' | 'b'; text: string; tags: string[] };
  const author = model<Post>()
    .contexts({ author: { allow: ['text'] } })
    .for('author');
  const seen = author.view(some<Post>());
  author.edit({ ...seen, kind: 'a' }).setText('');
  // @ts-expect-error
  author.edit({ ...seen, kind: 'c' });
}

// To allow a method is to allow its call, and not its replacement.
{
  type Wallet = { note: string; freeze(why: string): void; card: { pin: string; lock(): void } };
  const Wallets = model<Wallet>().contexts({ auditor: { allow: ['note', 'freeze', 'card.lock'] } });
  const wallet = Wallets.for('auditor').edit(some<Wallet>());
  wallet.setNote('').set('note', '').merge({ note: '' });
  fits<Patch<typeof Wallets, 'auditor'>>({ note: '' });
  // @ts-expect-error
  wallet.setFreeze(() => {});
  // @ts-expect-error
  wallet.set('freeze', () => {});
  // @ts-expect-error
  wallet.set('card.lock', () => {});
  // @ts-expect-error
  wallet.merge({ freeze: some<Wallet['freeze']>() });
  // @ts-expect-error
  fits<Patch<typeof Wallets, 'auditor'>>({ freeze: some<Wallet['freeze']>() });
}

// merge takes the option partialLists, and no other of those of accept.
{
  const editing = Users.for('self').edit(user);
  editing.merge({ name: '' }, { partialLists: true });
  Users.for('self').create(user).merge({ name: '' }, { partialLists: false });
  // @ts-expect-error
  editing.merge({ name: '' }, { ignoreUnchanged: true });
}
