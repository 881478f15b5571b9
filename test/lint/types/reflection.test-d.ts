import type { Model, Patch } from 'writable-by';
import { order, raw, row, some, type Row, type RowView, type TicketView } from './models.js';

declare const name: string, key: string;

Object.assign(raw, some<Row>());
Object.assign(some<RowView<'admin'>>(), some<Row>());
Object.assign(row, { name });
Object.assign(row, {}, null, some<boolean>() && { name }, { ...some<{ name?: string }>() });
Object.assign(row, some<Patch<Model<Row, { self: { allow: ['name'] } }>, 'self'>>());
Object.assign(row, { [some<'name'>()]: '' });
Object.assign(row, ...some<{ name: string }[]>());
// reported: role
Object.assign(row, { role: 'admin' });
// reported: role
Object.assign(row, { name }, some<Partial<Row>>());
// reported: role
Object.assign(row, { ...raw, name });
// reported: role
Object.assign(row, { [key]: '' });
// reported: role
Object.assign(row, some<any>());
// reported: role
Object.assign(row, some<object>());
// reported: role
Object.assign(row, some<Record<string, string>>());
// reported: role
Object.assign(row, ...some<Row[]>());
// reported: isAdmin
Object.assign(row, { isAdmin: true });
// reported: role
Object.assign(row as any, raw);
const nothing = {};
Object.assign(row, nothing);
const target: object = row;
// reported: role
Object.assign(target, raw);
function generic<Body>(body: Body) {
  // reported: role
  Object.assign(row, body);
}
const { assign } = Object;
// reported: role
assign(row, raw);

// Inside a view.
Object.assign(order.address, { city: '' });
Object.assign(order.labels, ['']);
Object.assign(order.flags, { gift: true });
// reported: address.zip
Object.assign(order.address, { zip: '' });
// reported: address
Object.assign(order, { address: { city: '' } });
// reported: tags.*
Object.assign(order.tags, ['']);
// reported: flags.paid
Object.assign(order.flags, some<Record<string, boolean>>());

// By state.
const ticket = some<TicketView>();
if (ticket.state === 'open') Object.assign(ticket, { title: '' });
// reported: title
Object.assign(ticket, { title: '' });

// One key at a time.
Reflect.get(row, 'role');
Reflect.set(row, 'name', '');
Reflect.set(row, Symbol.for('seen'), true);
Object.defineProperty(row, 'name', { value: '' });
Object.defineProperties(row, { name: { value: '' } });
// reported: role
Reflect.set(row, 'role', '');
// reported: role
Reflect.set(row, key, '');
// reported: role
Reflect.deleteProperty(row, 'role');
// reported: role
Reflect.defineProperty(row, 'role', {});
// reported: role
Object.defineProperty(row, some<keyof Row>(), { value: '' });
// reported: role
Object.defineProperties(row, { role: { value: '' } });
// reported: role
Object.setPrototypeOf(row, null);
// reported: role
Reflect.setPrototypeOf(row, null);

// A function of that name that is not the language's.
some<{ assign(target: object, source: object): void }>().assign(row, raw);
