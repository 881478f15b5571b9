// A listed value takes the place of an object only if nothing protected could go with it.
import { model, thinBuilder, type Patch } from 'writable-by';
import { some } from '../exact.js';

declare class Cart {
  items: number[];
  empty(): void;
}

interface Invoice {
  status: 'draft' | 'paid';
  plan: 'free' | 'pro';
  dueAt: Date | 'none';
  payment: { ref: string; method: 'card' | 'cash' } | 'none';
  login: { secret: string } | 'none';
  meta: unknown;
  cart: Cart | 'none';
  slots: ({ id: number } | 'none')[];
}
declare const invoice: Invoice;

const Invoices = model<Invoice>().contexts(
  {
    clerk: { values: { payment: ['none'], cart: ['none'] } },
    denied: { extends: ['clerk'], deny: ['payment.ref'] },
    deniedAll: { extends: ['clerk'], deny: ['payment.*'] },
    again: { extends: ['denied'], values: { payment: ['none'] } },
    limited: { extends: ['clerk'], values: { 'payment.method': ['card'] } },
    wild: {
      values: {
        plan: ['free'],
        dueAt: ['none'],
        payment: ['none'],
        login: ['none'],
        meta: ['none'],
      },
      deny: ['*.secret'],
    },
    planner: { values: { 'slots.*': ['none'] }, append: ['slots'] },
  },
  {
    state: 'status',
    frozen: { paid: ['payment.ref'] },
    immutable: ['slots.*.id'],
    mutators: { 'cart.empty': ['cart.items'] },
  },
);

const draft = Invoices.for('clerk').in('draft').edit(invoice);
const paid = Invoices.for('clerk').in('paid').edit(invoice);
draft.setPayment('none');
// @ts-expect-error
paid.setPayment('none');
draft.set('payment', 'none');
// @ts-expect-error
paid.set('payment', 'none');
draft.merge({ payment: 'none' });
// @ts-expect-error
paid.merge({ payment: 'none' });
draft.merge(some<{ payment: 'none' }>());
// @ts-expect-error
paid.merge(some<{ payment: 'none' }>());
const inDraft: Patch<typeof Invoices, 'clerk', 'draft'> = { payment: 'none' };
// @ts-expect-error
const inAny: Patch<typeof Invoices, 'clerk'> = { payment: 'none' };

// Only a deny on the way from the list counts, and neither a method nor another list is one.
// @ts-expect-error
Invoices.for('denied').in('draft').edit(invoice).setPayment('none');
// @ts-expect-error
Invoices.for('deniedAll').in('draft').edit(invoice).setPayment('none');
Invoices.for('again').in('draft').edit(invoice).setPayment('none');
Invoices.for(['denied', 'clerk']).in('draft').edit(invoice).setPayment('none');
Invoices.for('limited').in('draft').edit(invoice).setPayment('none').set('payment.method', 'card');
paid.setCart('none');

// A wildcard deny stops the list only where the type may have its field.
const wild = Invoices.for('wild').in('draft').edit(invoice);
wild.setPlan('free').setDueAt('none').setPayment('none');
// @ts-expect-error
wild.setLogin('none');
// @ts-expect-error
wild.setMeta('none');

// A new item has nothing to erase.
Invoices.for('planner').edit(invoice).add('slots', 'none');
// @ts-expect-error
Invoices.for('planner').edit(invoice).set('slots.0', 'none');

// Nor has a field that a new record starts without.
const denied = Invoices.for('denied');
denied.create({ status: 'draft' }).setPayment('none').set('payment', 'none');
denied.create({ status: 'draft' }).merge({ payment: 'none' });
// @ts-expect-error
denied.create({ status: 'draft', payment: invoice.payment }).setPayment('none');

// The thin builder has only the types to hold it.
thinBuilder<typeof Invoices, 'clerk'>()(some<Invoice & { status: 'draft' }>()).setPayment('none');
// @ts-expect-error
thinBuilder<typeof Invoices, 'clerk'>()(some<Invoice & { status: 'paid' }>()).setPayment('none');
// @ts-expect-error
thinBuilder<typeof Invoices, 'clerk'>()(invoice).set('payment', 'none');

// A list further up takes the items' values away, and does not leave `append` free to add any.
const Boxes = model<{ box: { tags: string[] } | 'none' }>().contexts({
  tagger: { append: ['box.tags'], values: { 'box.tags.*': ['a'] } },
  heir: { extends: ['tagger'], values: { box: ['none'] } },
});
Boxes.for('tagger').edit({ box: 'none' }).add('box.tags', 'a');
// @ts-expect-error
Boxes.for('heir').edit({ box: 'none' }).add('box.tags', 'b');
