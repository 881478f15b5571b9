import {
  model,
  type Builder,
  type Context,
  type ContextName,
  type Patch,
  type Writable,
} from 'writable-by';
import { fits, some, typeOf } from '../exact.js';
import { invoice, Invoices, Users, type Invoice } from '../models.js';

const clerk = Invoices.for('clerk');
const draft = clerk.in('draft').edit(invoice);

// in.
draft.setNote('').setCustomer('').set('lines.0.qty', 1).add('lines', {}).remove('lines.0');
draft.merge(some<Patch<Invoices, 'clerk', 'draft'>>());
clerk.edit(invoice).setNote('');
// @ts-expect-error
clerk.edit(invoice).setCustomer('');
// @ts-expect-error
clerk.edit(invoice).add('lines', {});
// @ts-expect-error
clerk.in('sent').edit(invoice).set('customer', '');
// @ts-expect-error
clerk.in(invoice.status).edit(invoice).setCustomer('');
// @ts-expect-error
clerk.in(some<any>()).edit(invoice).setCustomer('');
if (invoice.status === 'draft') clerk.in(invoice.status).edit(invoice).setCustomer('');
// @ts-expect-error
clerk.in('drat');
// @ts-expect-error
Users.for('self').in('draft');
clerk.in('draft').view(clerk.view(invoice)).customer = '';
// @ts-expect-error
clerk.in('sent').view(invoice).customer = '';

// A transition takes the listed values.
draft.setStatus('sent').set('status', 'sent').merge({ status: 'sent', customer: '' });
// @ts-expect-error
draft.setStatus('paid');
// @ts-expect-error
draft.set('status', 'paid');
// @ts-expect-error
draft.merge({ status: 'paid' });
// @ts-expect-error
draft.setStatus(invoice.status);
// @ts-expect-error
clerk.edit(invoice).setStatus('sent');
// @ts-expect-error
Invoices.for('senior').in('draft').edit(invoice).setStatus('sent');
Invoices.for(['senior', 'sender']).in('draft').edit(invoice).setStatus('sent').setCustomer('');
const unpaid = Invoices.for('sender').in(some<'draft' | 'sent'>()).edit(invoice);
unpaid.setStatus('sent');
// @ts-expect-error
unpaid.setStatus('paid');
Invoices.for('fixer').edit(invoice).setStatus(invoice.status);
const onText = <Key extends 'customer' | 'note'>(key: Key, value: Invoice[Key]) =>
  draft.set(key, value);
// prettier-ignore
// @ts-expect-error
const onStatus = <Key extends 'customer' | 'status'>(key: Key, value: Invoice[Key]) => draft.set(key, value);

// edit uses what the type of the record knows, and gives back a record in any state.
const view = clerk.view(invoice);
if (view.status === 'draft') {
  const sent = clerk.edit(view).setCustomer('').setStatus('sent').apply();
  sent.note = '';
  // @ts-expect-error
  sent.customer = '';
}
typeOf(clerk.edit(some<Invoice & { status: 'draft' }>()).setStatus('sent').build()).is<Invoice>();
typeOf(draft.build()).is<Invoice>();
// @ts-expect-error
clerk.in('draft').edit(some<Invoice & { status: 'sent' }>()).setCustomer('');
some<Builder<Invoices, 'clerk', Writable<Invoices, 'clerk', 'draft'>>>().setCustomer('');

// A known state passes for an unknown one, never the reverse.
fits<Context<Invoices, 'clerk'>>(clerk.in('draft'));
fits<Builder<Invoices, 'clerk'>>(draft);
// @ts-expect-error
fits<typeof draft>(clerk.edit(invoice));
// @ts-expect-error
fits<typeof draft>(clerk.in('sent').edit(invoice));

// What `require` proved in one state does not hold in another.
const role = Invoices.for(some<ContextName<Invoices>>());
role.in('draft').require('customer').edit(invoice).setCustomer('');
// @ts-expect-error
role.in('draft').require('customer').in('sent').edit(invoice).setCustomer('');
clerk.in('draft').require('payment').edit(invoice).setPayment(null).setCustomer('');

// check may drop a transition, so the type does not promise it.
typeOf(clerk.in('draft').check(invoice).patch.status).is<'sent' | undefined>();
// @ts-expect-error
clerk.check(invoice).patch.status;

// Enums and booleans.
enum Stage {
  Open = 'open',
  Held = 'held',
  Closed = 'closed',
}
declare const ticket: { stage: Stage };
const agent = model<typeof ticket>()
  .contexts({ agent: { when: { [Stage.Open]: { to: [Stage.Held] } } } }, { state: 'stage' })
  .for('agent');
agent.in(Stage.Open).edit(ticket).setStage(Stage.Held);
// @ts-expect-error
agent.in(Stage.Open).edit(ticket).setStage(Stage.Closed);
declare const page: { locked: boolean };
const user = model<typeof page>()
  .contexts({ user: { when: { false: { to: [true] } } } }, { state: 'locked' })
  .for('user');
user.in(false).edit(page).setLocked(true);
// @ts-expect-error
user.in(false).edit(page).setLocked(false);

// A list that may or may not hold a target grants none.
const unsure = model<Invoice>()
  .contexts(
    { a: { when: { draft: { to: ['sent', some<'paid' | 'draft'>()] } } } },
    { state: 'status' },
  )
  .for('a')
  .in('draft')
  .edit(invoice);
unsure.setStatus('sent');
// @ts-expect-error
unsure.setStatus('paid');

// A union that is not narrowed is in an unknown state, whichever member comes first.
type Post = { kind: 'draft'; title: string } | { kind: 'live'; title: string; url: string };
const Posts = model<Post>().contexts(
  {
    author: { when: { draft: { allow: ['title'] } } },
    editor: { when: { live: { allow: ['title'] } } },
  },
  { state: 'kind' },
);
typeOf(Posts.for('author').in('draft').edit(some<Post>()).setTitle('').build()).is<Post>();
Posts.for('editor').in('live').edit(some<Post>()).setTitle('');
// @ts-expect-error
Posts.for('author').edit(some<Post>()).setTitle('');
// @ts-expect-error
Posts.for('editor').edit(some<Post>()).setTitle('');
clerk.in('draft').edit(some<Writable<Invoices, 'clerk'>>()).setCustomer('');
// @ts-expect-error
clerk.edit(some<Writable<Invoices, 'clerk'>>()).setCustomer('');
// @ts-expect-error
Invoices.for('admin').edit(some<Writable<Invoices, 'admin'>>()).add('lines', {});
Invoices.for('admin').edit(some<Writable<Invoices, 'admin', 'draft'>>()).set('lines.0.qty', 1);
// @ts-expect-error
Invoices.for('admin').edit(some<Writable<Invoices, 'admin'>>()).set('lines.0.qty', 1);

// Without a state too, the whole union comes back.
typeOf(model<Post>().contexts({ all: {} }).for('all').edit(some<Post>()).build()).is<Post>();
