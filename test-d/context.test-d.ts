import { model, type Context, type ContextName, type Writable } from 'writable-by';
import { fits, same, some, typeOf } from './exact.js';
import { invoice, Invoices, user, Users, type Invoice, type User } from './models.js';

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

// A context passes for one of several, on any table, and for the same one of a like table.
fits<Context<Invoices, 'clerk' | 'senior'>>(Invoices.for('senior'));
fits<Context<Invoices, readonly ContextName<Invoices>[]>>(Invoices.for(['clerk', 'admin']));
// @ts-expect-error
fits<Context<Invoices, 'clerk'>>(Invoices.for('senior'));
fits<Context<Users, 'self'>>(Users.guards({ email: () => true }).for('self'));
// @ts-expect-error
fits<Context<Users, 'guest'>>(Invoices.for('guest'));

// as
typeOf(roles.as('self')).is<Context<Users, 'self'>>();
roles.as('self').view(user).name = '';
// @ts-expect-error
roles.as('self').view(user).email = '';
roles.as(['self', 'billing']).edit(user).setName('').setEmail('');
// @ts-expect-error
roles.as('slef');
// @ts-expect-error
roles.as(some<string>());
// @ts-expect-error
roles.as(some<any>()).edit(user).setName('');
roles.as(some<'self' | 'admin'>()).edit(user).setName('');
// @ts-expect-error
roles.as(some<'self' | 'admin'>()).edit(user).setEmail('');
// It gives the named context alone, and drops what was proved.
// @ts-expect-error
Users.for(['self', 'billing']).as('self').edit(user).setEmail('');
roles.as('self').require('email').edit(user).setEmail('');
// @ts-expect-error
roles.require('email').as('self').edit(user).setEmail('');
// It keeps the state.
const login = Invoices.for(some<ContextName<Invoices>[]>());
login.as('clerk').in('draft').edit(invoice).setStatus('sent');
login.in('draft').as('clerk').edit(invoice).setStatus('sent');
// @ts-expect-error
login.in('sent').as('clerk').edit(invoice).setCustomer('');
// @ts-expect-error
login.as('clerk').edit(invoice).setCustomer('');
// @ts-expect-error
Invoices.for(some<any>()).as('clerk').edit(invoice).setCustomer('');
// @ts-expect-error
(some<boolean>() ? login.in('draft') : login).as('clerk').edit(invoice).setCustomer('');
either.as('self').edit(user).setName('');
function asSelf<Name extends ContextName<Users>>(generic: Context<Users, Name>) {
  generic.as('self').edit(user).accept({});
  const context: Context<Users, ContextName<Users>> = generic;
  context.as('self').edit(user).setName('');
  // @ts-expect-error
  context.as('self').edit(user).setEmail('');
}

// `require` would have thrown in a state that freezes its path.
const Frozen = model<Invoice>().contexts(
  { clerk: { allow: ['customer', 'note'] } },
  { state: 'status', frozen: { paid: ['*'] } },
);
const stored = Frozen.for(some<'clerk'[]>()).in(invoice.status);
stored.require('customer').edit(invoice).setCustomer('');
stored.require('customer').view(invoice).customer = '';
// @ts-expect-error
stored.edit(invoice).setCustomer('');
// @ts-expect-error
stored.require('customer').edit(invoice).setNote('');
// @ts-expect-error
stored.require('*').edit(invoice).setStatus('paid');
// @ts-expect-error
stored.require('customer').in('paid').edit(invoice).setCustomer('');
// @ts-expect-error
stored.in('paid').require('customer').edit(invoice).setCustomer('');

// A numeric enum names contexts.
enum Role {
  Guest,
  Member,
  Admin,
}
const Members = model<User>().contexts({
  [Role.Guest]: {},
  [Role.Member]: { allow: ['name'] },
  [Role.Admin]: { extends: [Role.Member], allow: ['email'] },
});
fits<Role>(some<ContextName<typeof Members>>());
Members.for(Role.Admin).edit(user).setName('').setEmail('');
Members.for([Role.Guest, Role.Member]).view(user).name = '';
Members.for(some<Role>()).as(Role.Admin).edit(user).setEmail('');
// @ts-expect-error
Members.for(Role.Member).edit(user).setEmail('');
// @ts-expect-error
Members.for(some<Role>()).edit(user).setName('');
// @ts-expect-error
Members.for(some<number>()).edit(user).setName('');

// `require` takes no method, since the run-time check cannot tell one from a field.
{
  const all = model<{ text: string; publish(): void; cart: { size: number; empty: () => void } }>()
    .contexts({ all: { allow: ['*'], deny: ['cart.size'] } })
    .for('all');
  all.require('text', 'cart.size');
  // @ts-expect-error
  all.require('publish');
  // @ts-expect-error
  all.require('text', 'cart.empty');
}
