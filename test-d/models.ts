import { model } from 'writable-by';

export interface Address {
  city: string;
  zip: string;
  verified: boolean;
  geo: { lat: number; lng: number };
}

export interface Phone {
  label: string;
  number: string;
}

export interface User {
  id: number;
  name: string;
  email: string;
  role: 'member' | 'admin';
  passwordHash: string;
  nickname?: string;
  address: Address;
  billing: Address | null;
  phones: Phone[];
  tags: string[];
  createdAt: Date;
  manager?: User;
}

export const Users = model<User>().contexts(
  {
    guest: {},
    self: { allow: ['name', 'nickname', 'address.city', 'billing.zip', 'phones.*.label'] },
    support: { extends: ['self'], allow: ['email', 'address', 'tags'], deny: ['address.verified'] },
    billing: { allow: ['email', 'billing'] },
    admin: { allow: ['*'], deny: ['passwordHash'] },
  },
  {
    immutable: ['id'],
    fields: [
      'id',
      'name',
      'email',
      'role',
      'passwordHash',
      'nickname',
      'address',
      'billing',
      'phones',
      'tags',
      'createdAt',
      'manager',
    ],
  },
);
export type Users = typeof Users;

export declare const user: User;

export declare class Thing {
  protected foo: number;
  protected bar: string;
  getFoo(): number;
  setFoo(value: number): this;
  setBar(value: string): this;
  describe(): string;
}

export interface Invoice {
  id: string;
  status: 'draft' | 'sent' | 'paid';
  customer: string;
  note?: string;
  lines: { id: string; sku: string; qty: number; discount: number }[];
  payment: { ref: string; cleared: boolean } | null;
}

export const Invoices = model<Invoice>().contexts(
  {
    guest: {},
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
    senior: { extends: ['clerk'], deny: ['status'] },
    sender: { when: { draft: { to: ['sent'] }, sent: { to: ['sent', 'paid'] } } },
    accountant: { when: { sent: { allow: ['payment.ref'], to: ['paid'] } } },
    fixer: { allow: ['status'] },
    admin: { allow: ['*'], when: { paid: { deny: ['lines'] } } },
  },
  {
    immutable: ['id', 'lines.*.id'],
    state: 'status',
    fields: ['id', 'status', 'customer', 'note', 'lines', 'payment'],
    keys: { lines: 'id' },
    defaults: {
      'lines.*': () => ({ id: '', sku: '', qty: 1, discount: 0 }),
      payment: () => ({ ref: '', cleared: false }),
    },
  },
);
export type Invoices = typeof Invoices;

export declare const invoice: Invoice;
