// The compiler holds that each change of an invoice has been through a builder.
import type { Invoice } from '../http-api/database.js';
import { contextFor, type Login } from '../http-api/permissions.js';
import type { Store } from '../http-api/store.js';

declare const store: Store, login: Login, invoice: Invoice, body: Partial<Invoice>;
const context = contextFor(login, invoice.owner);

await store.update(context.edit(invoice, store).accept(body));
// @ts-expect-error
await store.update({ ...invoice, ...body });

const { customer, ...given } = invoice;
await store.insert(context.create(given, store).accept({ customer }));
// @ts-expect-error
await store.insert(context.create(given, store).accept(body));
// @ts-expect-error
await store.insert({ ...given, customer });

const sent = context.as('accountant').in('sent').edit(invoice, store);
sent.setStatus('paid');
// @ts-expect-error
sent.setStatus('draft');
