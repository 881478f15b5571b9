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
started.accept({ customer: '' }).build();
// @ts-expect-error
started.merge(some<{ customer?: string }>()).build();
// @ts-expect-error strict only
started.merge({ customer: undefined }).build();
// @ts-expect-error
started.merge(some<any>()).build();
// @ts-expect-error
started.set(some<'customer' | 'note'>(), '').build();
// @ts-expect-error
started.setCustomer('').apply();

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
model<Thing>().contexts({ all: { allow: ['*'] } }).for('all').create({});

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
  .contexts({ all: { allow: ['*'] } }, { keys: { items: 'id' } })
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
