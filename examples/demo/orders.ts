import { model } from 'writable-by';

export interface Order {
  id: number;
  status: 'open' | 'paid' | 'shipped';
  note: string | null;
  delivery: 'standard' | 'express' | 'free';
  shipping: { city: string; street: string; verified: boolean };
  lines: { sku: string; quantity: number; price: number }[];
  placedAt: Date;
}

export const Orders = model<Order>().contexts(
  {
    customer: {
      allow: ['note', 'shipping'],
      deny: ['shipping.verified'],
      when: {
        open: { allow: ['lines.*.quantity'], values: { delivery: ['standard', 'express'] } },
      },
    },
    warehouse: { when: { paid: { to: ['shipped'] } } },
    admin: { allow: ['*'] },
  },
  { immutable: ['id', 'placedAt'], state: 'status' },
);

export const order: Order = {
  id: 7,
  status: 'open',
  note: null,
  delivery: 'standard',
  shipping: { city: 'London', street: '12 Mill Lane', verified: true },
  lines: [{ sku: 'TEA', quantity: 1, price: 450 }],
  placedAt: new Date('2026-01-05'),
};

export function editAsCustomer(): void {
  const customer = Orders.for('customer').in('open');
  const edit = customer
    .edit(order)
    .setNote('Ring twice')
    .set('lines.0.quantity', 3)
    .merge({ shipping: { city: 'Turin' } });
  console.log('changedPaths():', edit.changedPaths());
  console.log('changes():', edit.changes());

  const body = '{ "note": "Thanks", "delivery": "free", "shipping": { "verified": false } }';
  const { patch, issues } = customer.check(JSON.parse(body));
  console.log(`\ncheck(${body})`);
  console.log('permitted:', patch);
  for (const { message } of issues) console.log('refused:', message);
}
