import { model, type Builder, type Context, type ContextName, type Model } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';
import { invoice, Invoices, user, Users, type Invoice, type User } from '../models.js';

declare function save(edit: Builder<Invoices>): void;
const clerk = Invoices.for('clerk');

// Any context and state will do.
save(clerk.edit(invoice));
save(clerk.in('draft').edit(invoice).setStatus('sent'));
save(clerk.edit(some<Invoice & { status: 'draft' }>()));
save(clerk.edit(some<Invoice & { version: number }>()));
save(Invoices.for(['clerk', 'admin']).require('note').edit(invoice));
save(Invoices.for(some<ContextName<Invoices>[]>()).edit(invoice).accept({}));
save(some<Builder<Invoices, 'clerk' | 'admin'>>());
save(some<Builder<Invoices, any>>());
fits<Builder<Users>>(Users.for('guest').edit(user));

// A new record has to be complete.
const started = clerk.create({ id: '', status: 'draft', lines: [], payment: null });
save(started.setCustomer(''));
// @ts-expect-error
save(started);

// No plain object passes, whatever it has.
// @ts-expect-error
save({ ...invoice, ...some<Partial<Invoice>>() });
// @ts-expect-error
save(some<Pick<Builder<Invoices>, keyof Builder<Invoices> & string>>());

// Nor does a builder over other data, or one of a table that the types can tell from this one.
// @ts-expect-error
save(Users.for('guest').edit(user));
const Others = model<User>().contexts({ root: { allow: ['*'] }, guest: {} }, { fields: user });
fits<Builder<typeof Others>>(Others.for('root').edit(user));
// @ts-expect-error
fits<Builder<Users>>(Others.for('root').edit(user));
const Wider = model<User & { more: 1 }>().contexts({ guest: {} });
// @ts-expect-error
fits<Builder<Users>>(Wider.for('guest').edit(some<User & { more: 1 }>()));
const Guarded = Invoices.guards({ note: () => true });
fits<Builder<typeof Guarded>>(Guarded.for('clerk').edit(invoice));
// @ts-expect-error
fits<Builder<typeof Guarded>>(clerk.edit(invoice));
// With a context, that is not asked.
fits<Builder<Invoices, 'clerk'>>(Guarded.for('clerk').edit(invoice));

// `build` would hand out the locked lists of a view as writable ones.
// @ts-expect-error
fits<Builder<Users>>(Users.for('guest').edit(Users.for('guest').view(user)));

// It has results, and no writes.
declare const edit: Builder<Invoices>;
same<
  keyof typeof edit & string,
  'build' | 'apply' | 'changes' | 'changedPaths' | 'diff' | 'verify'
>();
typeOf(edit.build()).is<Invoice>();
typeOf(edit.apply()).is<Invoice>();
typeOf(edit.verify()).is<Promise<Builder<Invoices>>>();
fits<Partial<Invoice>>(edit.changes());
// @ts-expect-error
fits<Builder<Invoices, 'guest'>>(edit);

// One store for all models.
async function store<Of extends Model<any, any>>(any: Builder<Of>) {
  return (await any.verify()).build();
}
typeOf(store<Invoices>(clerk.edit(invoice))).is<Promise<Invoice>>();
typeOf(store(edit)).is<Promise<Invoice>>();
fits<Builder<Model<any, any>>>(clerk.edit(invoice));

function update<Name extends ContextName<Invoices>>(name: Name, body: unknown) {
  save(Invoices.for(name).edit(invoice).accept(body));
}

// The builders and contexts of a model before `guards` do not pass for those after it.
{
  const Open = model<{ tenant: string; text: string }, string>().contexts({
    a: { allow: ['text'] },
    b: { allow: ['text'] },
  });
  const Safe = Open.guards({ text: ({ record, actor }) => record.tenant === actor });
  const Safer = Safe.guards({ tenant: () => false });
  const row = { tenant: '', text: '' };

  fits<Builder<typeof Safe>>(Safe.for('a').edit(row, '').setText(''));
  fits<Builder<typeof Safe>>(Safer.for('a').edit(row, ''));
  fits<Builder<typeof Open>>(Safe.for('a').edit(row, ''));
  // @ts-expect-error
  fits<Builder<typeof Safe>>(Open.for('a').edit(row, '').setText(''));
  // @ts-expect-error
  fits<Builder<typeof Safer>>(Safe.for('a').edit(row, ''));

  fits<Builder<typeof Safe>>(Safe.for('a').create({ tenant: '' }, '').setText(''));
  // @ts-expect-error
  fits<Builder<typeof Safe>>(Open.for('a').create({ tenant: '' }, '').setText(''));
  fits<Builder<typeof Safe, 'a'>>(Safe.for('a').edit(row, ''));
  fits<Builder<typeof Open, 'a'>>(Safe.for('a').edit(row, ''));
  // @ts-expect-error
  fits<Builder<typeof Safe, 'a'>>(Open.for('a').edit(row, ''));
  // @ts-expect-error
  fits<Builder<typeof Safe>>(some<Builder<typeof Open>>());

  fits<Context<typeof Safe, 'a' | 'b'>>(Safe.for('a'));
  // @ts-expect-error
  fits<Context<typeof Safe, 'a' | 'b'>>(Open.for('a'));
  // @ts-expect-error
  fits<Context<typeof Safe, 'a'>>(Open.for('a'));

  // A union of contexts needs the actor too.
  const either = some<boolean>() ? Safe.for('a') : Safe.for('b');
  either.edit(row, '');
  // @ts-expect-error
  either.edit(row);
  either.create(row, '');
  // @ts-expect-error
  either.create(row);
}

// A store can take the builders of entities.
declare class Entity {
  name: string;
  touch(): void;
}
{
  const Entities = model<Entity>().contexts({ user: { allow: ['name'] } });
  const saved = (edit: Builder<typeof Entities>): Entity => edit.apply();
  saved(Entities.for('user').edit(some<Entity>()).setName(''));
}
