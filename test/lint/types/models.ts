// In the files beside this one, `// reported: role` says that the rule reports the next line and names
// that field. It reports no other line.
import type { Model, Writable } from 'writable-by';

export declare function some<Value>(): Value;
export declare function fits<Value>(value: Value): void;

export interface Row {
  name: string;
  role: string;
  visits: number;
}
type Rows = Model<
  Row,
  {
    guest: {};
    self: { allow: ['name'] };
    staff: { allow: ['name', 'role'] };
    admin: { allow: ['*'] };
  }
>;
export type RowView<Name extends 'guest' | 'self' | 'staff' | 'admin' = 'self'> = Writable<
  Rows,
  Name
>;

export interface Address {
  city: string;
  zip: string;
}
export interface Line {
  qty: number;
  price: number;
}
export interface Order {
  note: string;
  total: number;
  address: Address;
  billing: Address | null;
  lines: Line[];
  tags: string[];
  labels: string[];
  pair: [Line, number];
  flags: Record<string, boolean>;
  bySku: Record<string, Line>;
  byId: Map<string, Line>;
  seen: Set<string>;
  placedAt: Date;
  bytes: Uint8Array;
  extra: any;
  meta: unknown;
}
type Buyer = {
  allow: ['note', 'address.city', 'billing', 'lines.*.qty', 'labels', 'flags', 'bySku.*.qty'];
  deny: ['flags.paid'];
};
export type OrderView = Writable<Model<Order, { buyer: Buyer }>, 'buyer'>;

export declare class Member {
  name: string;
  role: string;
  mentor: Member;
  setName(name: string): this;
  setRole(role: string): this;
  promote(): void;
  describe(): string;
}
export declare class Owner extends Member {
  shares: number;
  setShares(shares: number): void;
  countShares(): number;
}
export type MemberView = Writable<
  Model<Member, { self: { allow: ['name'] } }, { mutators: { promote: ['role']; describe: [] } }>,
  'self'
>;

export interface Ticket {
  state: 'open' | 'shut';
  title: string;
  note: string;
  setTitle(title: string): void;
}
export type Tickets = Model<
  Ticket,
  { agent: { allow: ['note']; when: { open: { allow: ['title'] } } } },
  { state: 'state' }
>;
export type TicketView = Writable<Tickets, 'agent'>;

export declare const raw: Row, row: RowView, order: OrderView, member: MemberView;
export declare function promote(row: Row): void;
export declare function greet(row: Readonly<Row>): string;
