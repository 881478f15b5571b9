import type { Model, Writable } from 'writable-by';
import { member, order, raw, row, some, type Line, type Order, type Row } from './models.js';

declare const key: string, index: number;

// Through a cast.
(raw as any).role = '';
(row as any).name = '';
(row as Row).name = '';
some<(role: string) => void>()((row as any).role);
(row as unknown as Record<string, unknown>)[key];
(member as any).setName('').describe();
// reported: role
(row as any).role = '';
// reported: role
(row as Row).role = '';
// reported: role
(row.role as any) = '';
// reported: role
(row as unknown as Record<string, unknown>)[key] = '';
// reported: visits
(row as any).visits++;
// reported: visits
(row as any)['visits'] += 1;
// reported: role
delete (row as any).role;
// reported: role
[(row as any).role] = [''];
// reported: role
({ role: (row as any).role = '' } = raw);
// reported: role
for ((row as any).role of ['']);
// reported: setRole
(member as any).setRole('');
// reported: promote
(member as any).promote();

// Inside a view.
(order as any).address.city = '';
(order as any).billing.zip = '';
(order as any).labels.push('');
(order as any).lines[index].qty = 1;
// reported: address.zip
(order as any).address.zip = '';
// reported: price
(order as Order).lines[index].price = 0;
// reported: tags.push
(order.tags as any).push('');
// reported: tags.length
(order.tags as any).length = 0;
// reported: pair.1
(order.pair as any)[1] = 0;
// reported: byId.clear
(order.byId as any).clear();
// reported: placedAt.setTime
(order.placedAt as Date).setTime(0);

// reported: row.role
(some<{ row: typeof row }>() as any).row.role = '';

// Through a variable.
const loose: any = order;
const { address, billing } = loose;
address.city = billing.zip = '';
// reported: total
loose.total = 0;
// reported: zip
address.zip = '';

let unchanged = row as any;
// reported: role
unchanged.role = '';
let changed = row as any;
changed = { ...changed };
changed.role = '';
function destructured({ tags, labels }: typeof order) {
  (labels as any).push('');
  // reported: push
  (tags as any).push('');
}

// Inside a locked field that has no type.
order.extra.amount.add(1);
// reported: inside.deep
order.extra.inside.deep = 1;
// reported: list.push
order.extra.list.push(1);
const meta = order.meta as { theme: string };
// reported: theme
meta.theme = '';

// By a generic key.
function setOwn<Key extends 'name'>(field: Key, value: Row[Key]) {
  row[field] = value;
}
function setAny<Key extends keyof Row>(field: Key, value: (typeof row)[Key]) {
  // reported: role
  row[field] = value;
}

// By a computed key.
order.labels[index] = '';
order.flags.gift = true;
order.flags[`is${key}`] = true;
order.bySku[key].qty = 1;
// reported: flags.paid
order.flags[key] = true;
// reported: flags.paid
delete order.flags[key];
// reported: flags.paid
order.flags[`pa${key}`] = true;
type Stock = Model<Record<string, Line>, { clerk: { allow: ['*']; deny: ['gift.price'] } }>;
some<Writable<Stock, 'clerk'>>()[key].qty = 1;
// reported: price
some<Writable<Stock, 'clerk'>>()[key].price = 1;

// What the compiler refuses is not reported again.
// @ts-expect-error
row.role = '';
// @ts-expect-error
row.other = '';
// @ts-expect-error
row[some<'name' | 'role'>()] = '';
// @ts-expect-error
order.bySku[key] = some<Line>();
// @ts-expect-error
order.tags.push('');
// @ts-expect-error
order.placedAt.setTime(0);
// @ts-expect-error
member.setRole('');
