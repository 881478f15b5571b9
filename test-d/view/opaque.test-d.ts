import type { Model, Writable } from 'writable-by';
import { same, some } from '../exact.js';

declare class Value<Props> {
  valueProps: Props;
  merge(other: this): this;
}
declare class Measure {
  private unit: string;
  amount: number;
}
declare module 'writable-by' {
  interface OpaqueTypes {
    value: Value<unknown>;
    measure: Measure;
  }
}

declare class Length extends Measure {
  scale(factor: number): Length;
}
declare class Customer {
  valueProps: { name: string };
  role: string;
  merge(other: this): this;
}
declare class Secretive {
  private role: string;
  valueProps: { name: string };
  merge(other: this): this;
}
interface Order {
  email: Value<string>;
  length: Length;
  customer: Customer;
  secretive: Secretive;
  others: Customer[];
  findCustomer(): Customer;
}
type Orders = Model<Order, { reader: {}; admin: { allow: ['*'] } }>;
const reader: Writable<Orders, 'reader'> = some<Order>();
const admin: Writable<Orders, 'admin'> = some<Order>();

same<typeof reader.email, Value<string>>();
same<typeof reader.length, Length>();

// An entry without private members matches only a type with the same keys.
admin.customer.role = reader.customer.role;
// @ts-expect-error
reader.customer.role = '';
admin.secretive.valueProps.name = reader.secretive.valueProps.name;
// @ts-expect-error
reader.secretive.valueProps.name = '';
admin.others[0].role = admin.findCustomer().role = '';
// @ts-expect-error
reader.others[0].role = '';
// @ts-expect-error
reader.findCustomer().role = '';
