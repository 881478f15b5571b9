/** A model of ordinary size, as the start of a user's file. */
export const prelude = `
import { model, type Builder, type CanWrite, type Context, type Model, type Patch, type Writable, type Writers } from 'writable-by';
interface User {
  id: number;
  /** What to call them. */
  name: string;
  /** Where to write. */
  email: string;
  role: 'member' | 'admin';
  passwordHash: string;
  nickname?: string;
  address: {
    /** The town. */
    city: string;
    postcode: string;
    verified: boolean;
  };
  phones: { label: string; number: string }[];
  tags: string[];
  createdAt: Date;
  lastLoginAt: Date | null;
  manager?: User;
}
declare class Thing {
  protected foo: number;
  protected bar: string;
  setFoo(value: number): this;
  setBar(value: string): this;
  reset(): void;
}
type Things = Model<Thing, { public: { allow: ['*']; deny: ['foo'] }; api: { allow: ['*']; deny: ['bar'] } }>;
const Users = model<User>().contexts(
  {
    guest: {},
    self: { allow: ['name', 'nickname', 'address.city', 'phones.*.label'] },
    support: { extends: ['self'], allow: ['email', 'tags', 'address'], deny: ['address.verified'] },
    admin: { allow: ['*'], deny: ['passwordHash'] },
  },
  { immutable: ['id', 'createdAt'] },
);
interface Order {
  id: string;
  lines: { id: string; qty: number; discount: number }[];
  payment: { ref: string; cleared: boolean } | null;
}
const Orders = model<Order>().contexts(
  { buyer: { allow: ['lines.*.qty'], resize: ['lines'] } },
  { keys: { lines: 'id' }, defaults: { 'lines.*': () => ({ id: '', qty: 1, discount: 0 }) } },
);
declare const order: Builder<typeof Orders, 'buyer'>;
interface Bill {
  id: string;
  status: 'draft' | 'sent' | 'paid';
  customer: string;
  note: string;
  items: string[];
}
const Bills = model<Bill>().contexts(
  { clerk: { allow: ['note'], when: { draft: { allow: ['customer'], resize: ['items'], to: ['sent'] } } } },
  { state: 'status' },
);
declare const bill: Bill;
const clerk = Bills.for('clerk');
declare const task: { priority: 'low' | 'normal' | 'urgent' };
const Tasks = model<typeof task, { id: string }>().contexts({ user: { values: { priority: ['low', 'normal'] } } });
const tasks = Tasks.for('user').edit(task, { id: '' });
declare const user: User;
declare const thing: Writable<Things, 'public'>;
const self = Users.for('self');
const view = self.view(user);
const builder = self.edit(user);
`;
