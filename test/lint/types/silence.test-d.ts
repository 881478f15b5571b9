// Ordinary code on views. Nothing here is reported.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { model, type ContextName, type Model, type Writable } from 'writable-by';
import { fits, greet, member, order, promote, raw, row, some } from './models.js';
import type { Address, Line, OrderView, Row, RowView, TicketView } from './models.js';

// Targets that name no field.
fits<any>(row);
fits<unknown>(row);
fits<object>(row);
fits<{}>(row);
fits<{ row: unknown }>({ row });
declare function identity<Value>(value: Value): Value;
declare function nameOf<Value extends Row>(value: Value): string;
declare function either<Value>(first: Value, second: Value): Value;
identity(row).name = nameOf(row);
either(raw, row);

// Targets that only read.
fits<Readonly<Row>>(row);
fits<Readonly<Partial<Row>>>(row);
fits<Partial<Readonly<Row>>>(row);
fits<Readonly<{ total: number; address: Address }>>(order);
fits<{ get role(): string }>({ ...row });
fits<{ describe(): string }>(member);
fits<{ length: number }>(order.tags);
fits<ArrayLike<string>>(order.tags);
fits<RowView<'guest'>>(row);
fits<RowView | undefined>(row);
fits<Pick<OrderView, 'total' | 'address'>>(order);
row satisfies Row;
const { role }: Row = row;

// Copies.
promote({ ...row });
promote({ ...row, role: 'admin' });
promote(structuredClone(row));
promote(Object.assign({}, row));
fits<Row[]>(some<RowView[]>().map((each) => ({ ...each })));
fits<string[]>([...order.tags].sort());
const copy = { ...order, lines: [], tags: [] };
const { tags, ...rest } = order;
copy.total = 0;
fits<{ total: number; address: Address }>({ ...order });
fits<{ total: number; address: Address }>(copy);
fits<{ total: number; address: Address }>(rest);
Object.assign({ ...row }, raw);
fits<{ row: Row }>({ ...some<{ row: RowView }>(), row: { ...row } });
const clone = structuredClone(order);
Object.assign(clone.address, { zip: '' });
(clone.tags as string[]).push('');

// The language's own functions, and Node's.
type Settings = { theme: string; plan: string };
const settings = some<Writable<Model<Settings, { self: { allow: ['theme'] } }>, 'self'>>();
Object.entries(settings);
Object.entries(order.flags);
Object.values(order.bySku).map((line) => line.price);
Object.keys(row).includes(JSON.stringify(row));
Object.freeze(row);
some<Row[]>().includes(row);
some<Row[]>().indexOf(row);
some<Set<Row>>().has(row);
some<WeakMap<Row, number>>().get(row);
Array.from(order.lines, (line) => line.qty);
new Set(order.lines).add(order.lines[0]);
new Map(order.lines.map((line) => [line.price, line]));
new URLSearchParams(settings);
await Promise.all([Promise.resolve(row), order]);
order.lines.reduce((most, line) => (line.qty > most.qty ? line : most));
order.lines
  .filter(Boolean)
  .concat(order.lines)
  .sort((left, right) => left.qty - right.qty);
console.log(row, inspect(order), `${row.name}`);
assert.deepEqual(row, raw);
new EventEmitter().emit('saved', row);

// A locked Date or byte array.
fits<Date>(order.placedAt);
fits<{ placedAt: Date; bytes: Uint8Array }>({ placedAt: order.placedAt, bytes: order.bytes });
createHash('sha256').update(order.bytes);
new Date(order.placedAt).setTime(0);

// What a locked field without a type is read as.
fits<Line>(order.extra);
fits<string>((order.meta as { theme: string }).theme);

// A view that is handed on as what it is.
function pass(ticket: TicketView): TicketView[] {
  if (ticket.state === 'open') pass(ticket);
  let current: RowView | undefined;
  for (const each of some<RowView[]>()) if (greet(each)) current = each;
  (current ??= row).name = '';
  return [ticket];
}
class Page {
  rows: RowView[] = [];
  add(each: RowView): void {
    this.rows.push(each);
    this.rows[0] = each;
  }
}

// The package's own functions.
const Rows = model<Row>().contexts(
  { self: { allow: ['name'] }, admin: { allow: ['*'] } },
  { fields: ['name', 'role', 'visits'] },
);
const self = Rows.for('self');
self.edit(self.view(raw)).accept(row).build();
Rows.for('admin').edit(self.view(raw)).setRole('').apply();
function anyContext<Name extends ContextName<typeof Rows>>(view: Writable<typeof Rows, Name>) {
  anyContext<Name>(view);
  return greet(view);
}

// Values that are no view.
const frozen = some<Readonly<Row>>();
promote(frozen);
Object.assign(frozen, raw);
(some<readonly string[]>() as string[]).push('');
(some<{ readonly tags: readonly string[] }>().tags as any).push('');
