import type Stripe from 'stripe';
import { model, type Writable } from 'writable-by';
import { fits, some, typeOf } from '../../../test-d/exact.js';

declare function last<Item>(items: readonly Item[]): Item;
declare const invoice: Stripe.Invoice;

// Deep reads and writes.
{
  const Invoices = model<Stripe.Invoice>().contexts({ reader: {}, admin: { allow: ['*'] } });
  const view: Writable<typeof Invoices, 'reader'> = invoice;
  const line = view.lines.data[0];
  const open = Invoices.for('admin').view(invoice).lines.data[0];
  type LineView = typeof line;
  interface Props extends LineView {
    title: string;
  }
  const taxes = some<NonNullable<typeof line.taxes>>();
  const openTaxes = some<NonNullable<typeof open.taxes>>();
  typeOf(taxes.reduce((sum, tax) => sum + tax.amount, 0)).is<number>();
  typeOf(Object.values(line.metadata)).is<string[]>();
  last(openTaxes).amount = Array.from(openTaxes)[0].amount = 0;
  // @ts-expect-error
  last(taxes).amount = 0;
  // @ts-expect-error
  Array.from(taxes)[0].amount = 0;

  // Through expanded relations, seven objects down.
  type Expanded<Field> = Exclude<Field, string | null | undefined>;
  const subscription = some<Expanded<typeof line.subscription>>();
  const { price } = subscription.items.data[0];
  const options = some<NonNullable<typeof price.currency_options>>();
  const openOptions = some<NonNullable<Stripe.Price['currency_options']>>();
  const tiers = some<NonNullable<typeof options.eur.tiers>>();
  typeOf(tiers.reduce((sum, tier) => sum + tier.up_to!, 0)).is<number>();
  for (const option of Object.values(openOptions)) option.unit_amount = 0;
  // @ts-expect-error
  for (const option of Object.values(options)) option.unit_amount = 0;
  // @ts-expect-error
  last(tiers).up_to = 0;
}

// The status may be null, and is an open enum.
{
  const Invoices = model<Stripe.Invoice>().contexts(
    {
      clerk: {
        allow: ['metadata'],
        when: {
          null: { to: ['draft'] },
          draft: { allow: ['description', 'lines.data.*.description'], to: ['open'] },
          void: { deny: ['metadata'] },
        },
      },
    },
    { state: 'status', keys: { 'lines.data': 'id' } },
  );
  const clerk = Invoices.for('clerk');
  fits<Writable<typeof Invoices, 'clerk'>>(invoice);
  clerk.in('draft').view(invoice).description = '';
  clerk.in('draft').edit(invoice).setDescription('').setStatus('open');
  // prettier-ignore
  clerk.in('draft').edit(invoice).merge({ lines: { data: [{ id: '', description: '' }] } });
  clerk.in(null).edit(invoice).setStatus('draft');
  clerk.in('disputed').edit(invoice).setMetadata({});
  // @ts-expect-error
  clerk.view(invoice).description = '';
  // @ts-expect-error
  clerk.in('draft').edit(invoice).setStatus('paid');
  // prettier-ignore
  // @ts-expect-error
  clerk.in('draft').edit(invoice).merge({ lines: { data: [{ id: '', amount: 0 }] } });
  // @ts-expect-error
  clerk.in(null).edit(invoice).setDescription('');
  // @ts-expect-error
  clerk.in('void').edit(invoice).setMetadata({});
  // @ts-expect-error
  model<Stripe.Invoice>().contexts({ clerk: { when: { drat: {} } } }, { state: 'status' });
}
