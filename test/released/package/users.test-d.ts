import type { Builder, Context, Patch, Writable } from 'writable-by';
import * as users from './users.js';

declare const user: users.User;
declare const account: users.Account;
type Users = typeof users.Users;

// Model and Context.
users.Users.for('admin').edit(user).setRole('admin');
// @ts-expect-error
users.Users.for('admin').edit(user).setId(2);
// @ts-expect-error
users.Users.for('nobody');
users.self.edit(user).setName('');
// @ts-expect-error
users.self.edit(user).setRole('admin');
users.both.edit(user).set('address.verified', true);
// @ts-expect-error
users.self.edit(user).set('address.verified', true);
users.renaming('guest').edit(user).setName('');
// @ts-expect-error
users.renaming('self').edit(user).set('address.city', '');
const self: Context<Users, 'self'> = users.self;
// @ts-expect-error
const admin: Context<Users, 'admin'> = users.self;
const rename: Patch<Users, 'self'> = { name: '' };
// @ts-expect-error
const promote: Patch<Users, 'self'> = { role: 'admin' };

// Writable and View.
users.view(user).name = '';
// @ts-expect-error
users.view(user).role = 'admin';
users.addressOf(user).city = '';
// @ts-expect-error
users.addressOf(user).verified = true;
users.tagsOf(user)[0].label = '';
// @ts-expect-error
users.tagsOf(user)[0].pinned = true;
const weaker: Writable<Users, 'guest'> = users.view(user);
const address: Writable<Users, 'self'>['address'] = users.addressOf(user);
// @ts-expect-error
const stronger: Writable<Users, 'admin'> = users.view(user);
users.viewAccount(account).setName('');
// @ts-expect-error
users.viewAccount(account).setRole('');
// @ts-expect-error
users.viewAccount(account).promote();

// BuilderFor and Builder.
const built: users.User = users.edit(user).setName('').set('tags.0.label', '').build();
// @ts-expect-error
users.edit(user).setRole('admin');
// @ts-expect-error
users.edit(user).set('tags.0.pinned', true);
users.edit(user).merge({ address: { city: '' } });
// @ts-expect-error
users.edit(user).merge({ address: { verified: true } });
users.editAsBoth(user).merge({ address: { verified: true } });
// @ts-expect-error
users.editAsBoth(user).setAddress(user.address);
users.editAsEither('admin', user).setName('');
// @ts-expect-error
users.editAsEither('admin', user).setRole('admin');
users.editRenaming(user).setName('');
// @ts-expect-error
users.editRenaming(user).set('address.city', '');
users.editAny(users.self, user).setName('');
// @ts-expect-error
users.editAny(users.self, user).setRole('admin');
users.editAccount(account).setName('').apply().promote();
// @ts-expect-error
users.editAccount(account).setRole('');
const own: Builder<Users, 'self'> = users.edit(user);
const any: Builder<Users, any> = users.edit(user);
// @ts-expect-error
const other: Builder<Users, 'admin'> = users.edit(user);
