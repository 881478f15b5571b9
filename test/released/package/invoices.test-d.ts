import type { Builder, Writable } from 'writable-by';
import * as invoices from './invoices.js';

declare const invoice: invoices.Invoice;
type Invoices = typeof invoices.Invoices;

// Model and Context.
invoices.Invoices.for('accountant').in('sent').edit(invoice).setStatus('paid');
invoices.drafting.edit(invoice).setStatus('sent');
// @ts-expect-error
invoices.drafting.edit(invoice).setStatus('paid');

// Writable and View.
const view = invoices.view(invoice);
view.note = '';
if (view.status === 'draft') view.customer = '';
// @ts-expect-error
view.customer = '';
invoices.viewDraft(invoice).customer = '';
// @ts-expect-error
invoices.viewDraft(invoice).status = 'draft';
invoices.linesOf(invoice)[0].qty = 1;
// @ts-expect-error
invoices.linesOf(invoice)[0].discount = 1;
const same: Writable<Invoices, 'clerk'> = invoices.view(invoice);
// @ts-expect-error
const stronger: Writable<Invoices, 'admin'> = invoices.view(invoice);

// A transition, by each route.
const draft = invoices.editDraft(invoice);
draft.setStatus('sent').setCustomer('').setStatus('void');
// @ts-expect-error
draft.setStatus('paid');
// @ts-expect-error
draft.setCustomer('').setStatus('draft');
draft.set('status', 'sent');
// @ts-expect-error
draft.set('status', 'paid');
draft.merge({ status: 'sent', note: '' });
// @ts-expect-error
draft.merge({ status: 'paid', note: '' });
declare const sent: { status: 'sent' };
declare const unknown: { status: invoices.Invoice['status'] };
draft.merge(sent);
// @ts-expect-error
draft.merge(unknown);
const status: invoices.Invoice['status'] | undefined = draft.changes().status;

// Transitions in several states, and of several contexts.
invoices.edit(invoice).setNote('');
// @ts-expect-error
invoices.edit(invoice).setStatus('void');
invoices.editUnpaid(invoice, 'draft').setStatus('void');
// @ts-expect-error
invoices.editUnpaid(invoice, 'draft').setStatus('sent');
invoices.editSent(invoice).setStatus('void').setStatus('paid');
// @ts-expect-error
invoices.editSent(invoice).setStatus('draft');
invoices.editAsAdmin(invoice).setCustomer('').setStatus('void');
// @ts-expect-error
invoices.editAsAdmin(invoice).setStatus('sent');
invoices.editAsAdmin(invoice).merge({ status: 'void' });
// @ts-expect-error
invoices.editAsAdmin(invoice).merge({ status: 'sent' });
invoices.editAsOwner(invoice).setStatus(invoice.status);
invoices.editAsEither('owner', invoice).setStatus('sent');
// @ts-expect-error
invoices.editAsEither('owner', invoice).setStatus('paid');

// States that are no words.
invoices.editPost({ live: false }).setLive(true);
// @ts-expect-error
invoices.editPost({ live: false }).setLive(false);
invoices.editJob({ stage: invoices.Stage.New }).setStage(invoices.Stage.Running);
// @ts-expect-error
invoices.editJob({ stage: invoices.Stage.New }).setStage(invoices.Stage.Done);
invoices.editApi({ version: '1' }).setVersion('2').setVersion('2.1');
// @ts-expect-error
invoices.editApi({ version: '1' }).setVersion('3');

// Lists, keys and defaults.
draft.add('lines', { qty: 1 }).remove('lines.0');
// @ts-expect-error
draft.add('lines', { discount: 1 });
// @ts-expect-error
invoices.edit(invoice).remove('lines.0');
draft.merge({ lines: [{ id: 'a', qty: 1 }, { qty: 2 }] });
// @ts-expect-error
draft.merge({ lines: [{ id: 'a', discount: 1 }] });

// Builder.
const any: Builder<Invoices, any> = draft;
const anyState: Builder<Invoices, 'clerk'> = draft;
const fresh: typeof draft = invoices.drafting.edit(invoice);
let current = invoices.drafting.edit(invoice);
current = draft;
// @ts-expect-error
current = invoices.edit(invoice);

// NewBuilder.
const created: invoices.Invoice = invoices.create().setCustomer('').setStatus('sent').build();
// @ts-expect-error
invoices.create().setStatus('sent').build();
// @ts-expect-error
invoices.create().setStatus('paid');
invoices.create().merge({ customer: '', status: 'void' }).build();
// @ts-expect-error
invoices.create().merge({ customer: '', status: 'paid' });
