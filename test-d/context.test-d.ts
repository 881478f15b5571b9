import type { Context, ContextName, Writable } from 'writable-by';
import { fits, same, some, typeOf } from './exact.js';
import { user, Users } from './models.js';

typeOf(Users.for('self')).is<Context<Users, 'self'>>();
typeOf(Users.for('self').view(user)).is<Writable<Users, 'self'>>();
// @ts-expect-error
Users.for('slef');
// @ts-expect-error
Users.for(some<string>());
Users.for(['self', 'billing']).edit(user).setName('').setEmail('');
// @ts-expect-error
Users.for(['self', 'biling']);
// @ts-expect-error
Users.for(some<any>()).edit(user).setName('');

// A context passes for "one of these", never for a stronger one.
fits<Context<Users, ContextName<Users>>>(Users.for('admin'));
// @ts-expect-error
fits<Context<Users, 'admin'>>(Users.for('self'));
// @ts-expect-error
fits<Context<Users, 'admin'>>(Users.for(some<'admin' | 'self'>()));

// can
const role = Users.for(some<ContextName<Users>>());
role.can('address.city');
role.can(some<string>());
role.can(`phones.${some<number>()}.label`);
// @ts-expect-error
role.can('address.cty');

// require
role.require('name').edit(user).setName('');
// @ts-expect-error
role.edit(user).setName('');
role.require('name').require('address').edit(user).setName('').set('address.zip', '');
// @ts-expect-error
role.require('name').edit(user).setEmail('');
role.require('address.city').view(user).address.city = '';
// @ts-expect-error
role.require('address.city').view(user).address.zip = '';
// @ts-expect-error
role.require(some<string>()).edit(user).setName('');
// @ts-expect-error
role.require(some<any>()).edit(user).setName('');
// @ts-expect-error
role.require(some<'name' | 'email'>()).edit(user).setName('');
Users.for('self').require('email').edit(user).setName('').setEmail('');
const roles = Users.for(some<ContextName<Users>[]>());
roles.require('name').edit(user).setName('');
// @ts-expect-error
roles.edit(user).setName('');

// check
const unchecked = Users.for('self').check(some<unknown>()).patch;
same<keyof typeof unchecked, 'name' | 'nickname' | 'address' | 'billing'>();
typeOf(Users.for('self').check(some<object>()).patch.name).is<unknown>();
typeOf(unchecked.name).is<unknown>();
typeOf(Users.for('self').check(some<any>()).patch.name).is<unknown>();
typeOf(Users.for('self').check(some<Record<string, unknown>>()).patch.name).is<unknown>();
const typed = Users.for('self').check({ name: 1, role: '', address: { city: '', zip: '' } }).patch;
same<typeof typed, { name?: number; address?: { city: string } }>();
Users.for('self').edit(user).merge(Users.for('self').check(user).patch);

// A context stays itself after `require`, and one of two contexts can be used.
fits<Context<Users, 'self'>>(Users.for('self').require('email'));
const either = some<boolean>() ? Users.for('admin') : Users.for('self');
either.edit(user).setName('').set('address.city', '').merge({ name: '' }).build();
// @ts-expect-error
either.edit(user).setEmail('');
// @ts-expect-error
either.edit(user).set('email', '');
// @ts-expect-error
either.edit(user).merge({ email: '' });
// @ts-expect-error
Users.for('admin').edit(Users.for('self').view(user));

// `edit` can be a callback.
[user].map(Users.for('self').edit)[0].setName('');
