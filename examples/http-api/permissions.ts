import { getTableColumns } from 'drizzle-orm';
import { model, type Context, type ContextName } from 'writable-by';
import { invoices, type Invoice } from './database.js';

/** What the guards may ask the database. */
export interface Lookups {
  hasCustomer(name: string): Promise<boolean>;
}

export const Invoices = model<Invoice, Lookups>()
  .contexts(
    {
      clerk: {
        allow: ['note'],
        when: {
          draft: {
            allow: ['customer', 'lines.*.sku', 'lines.*.qty'],
            resize: ['lines'],
            to: ['sent'],
          },
        },
      },
      accountant: { when: { sent: { allow: ['payment.ref'], to: ['paid'] } } },
      admin: { allow: ['*'], resize: ['lines'] },
      owner: { when: { draft: { values: { 'lines.*.discount': [0, 5, 10] } } } },
    },
    {
      fields: getTableColumns(invoices),
      immutable: ['id', 'owner', 'created', 'lines.*.id'],
      state: 'status',
      frozen: { paid: ['lines'] },
      keys: { lines: 'id' },
      defaults: {
        'lines.*': () => ({ id: crypto.randomUUID(), sku: '', qty: 1, discount: 0 }),
        payment: () => ({ ref: '', cleared: false }),
      },
    },
  )
  .guards({
    customer: {
      'The customer must exist': async ({ after, actor }) => await actor.hasCustomer(after),
    },
    status: {
      'A paid invoice needs a payment ref': ({ after, result }) =>
        after !== 'paid' || !!result.payment?.ref,
    },
  });

type Name = ContextName<typeof Invoices>;

export interface Login {
  id: string;
  /** Being the owner depends on the invoice, so no login has it as a role. */
  role: Exclude<Name, 'owner'>;
}

export function contextFor(login: Login, owner: string): Context<typeof Invoices, readonly Name[]> {
  return Invoices.for(login.id === owner ? [login.role, 'owner'] : [login.role]);
}

/** Stands in for a login. */
export const demoTokens = new Map<string, Login>([
  ['owner-token', { id: 'clerk-1', role: 'clerk' }],
  ['clerk-token', { id: 'clerk-2', role: 'clerk' }],
  ['accountant-token', { id: 'accountant-1', role: 'accountant' }],
  ['admin-token', { id: 'admin-1', role: 'admin' }],
]);
