import { model, type Patch, type Writable, type Writers } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';
import { invoice, type Invoice } from '../models.js';

const Invoices = model<Invoice>().contexts(
  {
    adder: { allow: ['lines.*.qty'], append: ['lines'] },
    editor: { allow: ['lines.*.qty'] },
    heir: { extends: ['adder'] },
    stopped: { extends: ['adder'], deny: ['lines.*'] },
    drafter: { when: { draft: { append: ['lines'] } } },
  },
  {
    state: 'status',
    keys: { lines: 'id' },
    defaults: { 'lines.*': () => ({ id: '', sku: '', qty: 1, discount: 0 }) },
  },
);
type Invoices = typeof Invoices;

const adder = Invoices.for('adder').edit(invoice);
adder.add('lines', { qty: 2 }).merge({ lines: [{ id: 'a' }, { qty: 2 }] });
// @ts-expect-error
adder.remove('lines.0');
// @ts-expect-error
adder.add('lines', { discount: 1 });
// @ts-expect-error
adder.set('lines', []);
// @ts-expect-error
some<Writable<Invoices, 'adder'>>().lines.push(invoice.lines[0]);

Invoices.for('heir').edit(invoice).add('lines', {});
// @ts-expect-error
Invoices.for('stopped').edit(invoice).add('lines', {});
Invoices.for('drafter').in('draft').edit(invoice).add('lines', {});
// @ts-expect-error
Invoices.for('drafter').edit(invoice).add('lines', {});

fits<Patch<Invoices, 'adder'>>({ lines: [{ qty: 2 }] });
// @ts-expect-error
fits<Patch<Invoices, 'editor'>>({ lines: [{ qty: 2 }] });
same<Writers<Invoices>['lines'], never>();

// @ts-expect-error
model<Invoice>().contexts({ a: { append: ['customer'] } });
// @ts-expect-error
model<Invoice>().contexts({ a: { append: some<'lines'[]>() } });

// The options of a body.
adder.accept({}, { partialLists: true, mergePatch: true, ignoreUnchanged: true });
// @ts-expect-error
Invoices.for('adder').check({}, { mergePatch: true });
declare const body: { lines: { id: string; discount: number; _destroy?: boolean }[] };
const [line] = Invoices.for('adder').check(body, { partialLists: true }).patch.lines!;
same<keyof typeof line, 'id' | '_destroy'>();
typeOf(line._destroy).is<boolean | undefined>();
