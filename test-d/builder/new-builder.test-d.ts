import { model, type ContextName } from 'writable-by';
import { fits, some, typeOf } from '../exact.js';
import { Invoices, Thing, user, Users, type Invoice } from '../models.js';

const clerk = Invoices.for('clerk');
const started = clerk.create({ id: '', status: 'draft', lines: [], payment: null });

// build waits for the required fields.
typeOf(started.setCustomer('').build()).is<Invoice>();
started.set('customer', '').add('lines', { qty: 2 }).setStatus('sent').build();
started
  .merge({ customer: '', lines: [{ qty: 2 }] })
  .accept({})
  .build();
// @ts-expect-error
started.build();
// @ts-expect-error
started.setNote('').build();
// @ts-expect-error
started.merge(some<{ customer?: string }>()).build();
// @ts-expect-error strict only
started.merge({ customer: undefined }).build();
// @ts-expect-error
started.merge(some<any>()).build();
// @ts-expect-error
started.set(some<'customer' | 'note'>(), '').build();
typeOf(started.setCustomer('').apply()).is<Invoice>();
// @ts-expect-error
started.apply();

// What is given is free of the rules, but not of the model. The rest follows its state.
// @ts-expect-error
started.setId('');
// @ts-expect-error
clerk.create({ id: '', status: 'sent' }).setCustomer('');
// @ts-expect-error
clerk.create({ id: '' });
// @ts-expect-error
clerk.create({ id: 1, status: 'draft' });
// @ts-expect-error
clerk.create({ ident: '', status: 'draft' });
clerk.create(some<Invoice>()).build();
// @ts-expect-error
clerk.create(some<Partial<Invoice> & { status: 'draft' }>()).build();
// @ts-expect-error
clerk.create(some<any>()).build();

// Part of an object supplies it only where a default has the rest.
const { address, ...rest } = user;
const homeless = Users.for('admin').create(rest);
homeless.merge({ address }).build();
// @ts-expect-error
homeless.merge({ address: { city: '' } }).build();
// @ts-expect-error
homeless.set('address.city', '').build();
Invoices.for('admin')
  .create({ id: '', status: 'draft', customer: '', lines: [] })
  .merge({ payment: { ref: '' } })
  .build();

// The tag says which member of a union is made.
type Post = { kind: 'draft'; notes: string } | { kind: 'live'; url: string };
const author = model<Post>()
  .contexts({ author: { allow: ['notes', 'url'] } })
  .for('author');
author.create({ kind: 'draft' }).setNotes('').build();
// @ts-expect-error
author.create({ kind: 'live' }).setNotes('').build();

// A class has no plain copy.
// prettier-ignore
// @ts-expect-error
model<Thing>().contexts({ all: { allow: ['foo'] } }).for('all').create({});

// Generic over the name.
function open<Name extends ContextName<Invoices>>(
  name: Name,
  given: Invoice,
  body: unknown,
): Invoice {
  return Invoices.for(name).create(given).accept(body).build();
}

// Items that are only named supply a list only where a default has the rest.
const filler = model<{ items: { id: number; name: string }[] }>()
  .contexts({ all: { allow: ['items'] } }, { keys: { items: 'id' } })
  .for('all');
filler
  .create({})
  .merge({ items: [{ id: 1, name: '' }] })
  .build();
// prettier-ignore
// @ts-expect-error
filler.create({}).merge({ items: [{ id: 1 }] }).build();

// A builder that lacks less passes for one that lacks more, never the reverse.
let growing = clerk.create({ id: '', status: 'draft', payment: null });
growing = growing.setCustomer('');
fits<typeof growing>(growing.merge({ customer: '' }).set('note', ''));
const complete = started.setCustomer('');
fits<typeof started>(complete);
// @ts-expect-error
fits<typeof complete>(started);

// A body supplies each field that its type requires and that fits, whatever the context.
const anyone = Invoices.for(some<ContextName<Invoices>[]>());
const opened = anyone.create({ id: '', status: 'draft', lines: [], payment: null });
typeOf(opened.accept(some<{ customer: string; note?: string }>()).build()).is<Invoice>();
opened.accept({ customer: '' }, { ignoreUnchanged: true, mergePatch: true }).build();
opened.accept(some<{ customer: 'a' } | { customer: 'b'; note: string }>()).build();
// @ts-expect-error
opened.accept(some<{ customer: 'a' } | { note: string }>()).build();
// @ts-expect-error
opened.accept(some<{ customer?: string }>()).build();
// @ts-expect-error strict only
opened.accept(some<{ customer: string | undefined }>()).build();
// @ts-expect-error
opened.accept(some<{ customer: number }>()).build();
// @ts-expect-error
opened.accept(some<Record<string, string>>()).build();
// @ts-expect-error
opened.accept(some<Record<string, any>>()).build();
// @ts-expect-error
opened.accept(some<unknown>()).build();
// @ts-expect-error
opened.accept(some<any>()).build();
homeless.accept({ address }).build();
// @ts-expect-error
homeless.accept({ address: { city: '' } }).build();
// @ts-expect-error
homeless.accept({ address }, { mergePatch: true }).build();
// @ts-expect-error
homeless.accept({ address }, some<{ mergePatch?: boolean }>()).build();

// An empty list does not bring in the default of one that may not be replaced.
const carts = model<{ lines: { id: string; qty: number }[] }>().contexts(
  { all: { allow: ['lines'] }, buyer: { allow: ['lines.*.qty'], resize: ['lines'] } },
  { keys: { lines: 'id' }, defaults: { lines: () => [] } },
);
carts.for('all').create({}).accept({ lines: [] }).build();
// @ts-expect-error
carts.for('buyer').create({}).accept({ lines: [] }).build();

function openFrom<Body>(body: Body): void {
  anyone.create(some<Invoice>()).accept(body).build();
  // @ts-expect-error
  opened.accept(body).build();
}
