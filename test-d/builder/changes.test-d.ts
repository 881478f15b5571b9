import { model, type ContextName } from 'writable-by';
import { same, some, typeOf } from '../exact.js';
import { invoice, Invoices, user, Users, type User } from '../models.js';

const exact = { exact: true } as const;
declare function keysOf<Value>(value: Value): keyof Value;

// Whole fields, and those with something writable inside.
const own = Users.for('self').edit(user);
typeOf(keysOf(own.changes(exact))).is<'name' | 'nickname' | 'address' | 'billing' | 'phones'>();
typeOf(own.changes({ exact: true }).address).is<User['address'] | undefined>();
typeOf(keysOf(own.changes())).is<keyof User>();
same<keyof ReturnType<typeof own.changes>, keyof User>();
typeOf(keysOf(Users.for('admin').edit(user).changes(exact))).is<
  Exclude<keyof User, 'id' | 'passwordHash'>
>();

// By any of the possible contexts.
const either = Users.for(some<'guest' | 'billing'>()).edit(user);
typeOf(keysOf(either.changes(exact))).is<'email' | 'billing'>();
const several = Users.for(some<('guest' | 'billing')[]>()).edit(user);
typeOf(keysOf(several.changes(exact))).is<'email' | 'billing'>();

// In any of the possible states.
const clerk = Invoices.for('clerk');
typeOf(keysOf(clerk.edit(invoice).changes(exact))).is<'note' | 'customer' | 'lines' | 'status'>();
typeOf(keysOf(clerk.in('paid').edit(invoice).changes(exact))).is<'note'>();
typeOf(keysOf(clerk.create({ status: 'paid' }).changes(exact))).is<'note'>();

// A path through every field changes only those that have an inside.
const mover = model<{ id: number; home: { city: string } }>()
  .contexts({ mover: { allow: ['*.city'] } }, { fields: ['id', 'home'] })
  .for('mover');
typeOf(keysOf(mover.create({}).changes(exact))).is<'home'>();

function changesAs<Name extends ContextName<Users>>(name: Name, body: unknown): Partial<User> {
  return Users.for(name).edit(user).accept(body).changes(exact);
}

// A name or a record of type `any`, and a key that a rule names under an index signature.
{
  type Row = { id: string; name: string };
  const Rows = model<Row>().contexts({ self: { allow: ['name'] } });
  const byAnyName = Rows.for(some<any>()).edit(some<Row>()).changes({ exact: true });
  same<keyof typeof byAnyName, 'name'>();
  const ofAnyRecord = Rows.for('self').edit(some<any>()).changes({ exact: true });
  same<keyof typeof ofAnyRecord, 'name'>();

  type Loose = { id: string; [key: string]: unknown };
  const tagger = model<Loose>()
    .contexts({ tagger: { allow: ['tag'] } })
    .for('tagger');
  const tagged = tagger.edit(some<Loose>()).changes({ exact: true });
  same<keyof typeof tagged, 'tag'>();
}
