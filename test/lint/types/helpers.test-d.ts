import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import compatSet from 'es-toolkit/compat/set';
import _ from 'lodash';
import { merge as deepMerge, set } from 'lodash-es';
import fp from 'lodash/fp.js';
import unset from 'lodash/unset.js';
import type { Model, Patch, Writable } from 'writable-by';
import { member, order, promote, raw, row, some } from './models.js';
import type { Address, Order, Row, RowView, TicketView } from './models.js';

declare const name: string, key: string, index: number, body: any;
const keep = () => undefined;

// Each writer, on a writable field and on a locked one.
_.set(row, 'name', '');
// reported: role
_.set(row, 'role', '');
_.setWith(row, 'name', '', Object);
// reported: role
_.setWith(row, 'role', '', Object);
_.update(row, 'name', String);
// reported: role
_.update(row, 'role', String);
_.updateWith(row, 'name', String, Object);
// reported: role
_.updateWith(row, 'role', String, Object);
_.unset(row, 'name');
// reported: role
_.unset(row, 'role');
_.assign(row, { name });
// reported: role
_.assign(row, raw);
_.assignIn(row, { name });
// reported: role
_.assignIn(row, raw);
_.extend(row, { name });
// reported: role
_.extend(row, raw);
_.defaults(row, { name });
// reported: role
_.defaults(row, raw);
_.defaultsDeep(row, { name });
// reported: role
_.defaultsDeep(row, raw);
_.merge(row, { name });
// reported: role
_.merge(row, raw);
_.assignWith(row, { name }, keep);
// reported: role
_.assignWith(row, raw, keep);
_.assignInWith(row, { name }, keep);
// reported: role
_.assignInWith(row, raw, keep);
_.extendWith(row, { name }, keep);
// reported: role
_.extendWith(row, raw, keep);
_.mergeWith(row, { name }, keep);
// reported: role
_.mergeWith(row, raw, keep);
compat.set(row, 'name', '');
// reported: role
compat.set(row, 'role', '');
compat.setWith(row, 'name', '', Object);
// reported: role
compat.setWith(row, 'role', '', Object);
compat.update(row, 'name', String);
// reported: role
compat.update(row, 'role', String);
compat.updateWith(row, 'name', String, Object);
// reported: role
compat.updateWith(row, 'role', String, Object);
compat.unset(row, 'name');
// reported: role
compat.unset(row, 'role');
compat.assign(row, { name });
// reported: role
compat.assign(row, raw);
compat.assignIn(row, { name });
// reported: role
compat.assignIn(row, raw);
compat.extend(row, { name });
// reported: role
compat.extend(row, raw);
compat.defaults(row, { name });
// reported: role
compat.defaults(row, raw);
compat.defaultsDeep(row, { name });
// reported: role
compat.defaultsDeep(row, raw);
compat.merge(row, { name });
// reported: role
compat.merge(row, raw);
compat.assignWith(row, { name }, keep);
// reported: role
compat.assignWith(row, raw, keep);
compat.assignInWith(row, { name }, keep);
// reported: role
compat.assignInWith(row, raw, keep);
compat.extendWith(row, { name }, keep);
// reported: role
compat.extendWith(row, raw, keep);
compat.mergeWith(row, { name }, keep);
// reported: role
compat.mergeWith(row, raw, keep);
toolkit.merge(row, { name });
// reported: role
toolkit.merge(row, raw);
toolkit.mergeWith(row, { name }, keep);
// reported: role
toolkit.mergeWith(row, raw, keep);

// However it is imported.
// reported: role
deepMerge(row, body);
// reported: role
unset(row, 'role');
// reported: role
compatSet(row, 'role', '');
const { update: change } = _;
// reported: role
change(row, 'role', String);

// Namesakes, which write nothing in place or are somebody else's.
fp.set('role', '', row);
fp.merge(row, raw);
some<{ set(target: object, path: string, value: unknown): void }>().set(row, 'role', '');
declare function merge(target: object, source: object): void;
merge(row, raw);

// Paths.
set(raw, key, '');
set(some<RowView<'admin'>>(), key, '');
set(order, 'address.city', '');
set(order, 'address["city"]', '');
set(order, 'billing.zip', '');
set(order, `billing.${key}`, '');
set(order, 'labels[3]', '');
set(order, 'flags.gift', true);
set(order, 'lines[0].qty', 1);
set(order, `lines[${index}].qty`, 1);
set(order, some<`lines.${number}.qty`>(), 1);
set(order, ['lines', index, 'qty'], 1);
set(order, ['bySku', key, 'qty'], 1);
set(order, some<readonly ['address', 'city']>(), '');
set(order, some<'note' | 'address.city'>(), '');
set(order.address, 'city', '');
// reported: role
set(row, key, '');
// reported: role
set(row, some<string[]>(), '');
// reported: role
set(row as any, 'role', '');
// reported: role
set(row, 'role.inside', '');
// reported: role
set(row, [key, 'inside'], '');
// reported: isAdmin
set(row, 'isAdmin', true);
// reported: address
set(order, 'address', {});
// reported: address.zip
set(order, 'address.zip', '');
// reported: address.zip
set(order, "address['zip']", '');
// reported: address.zip
set(order.address, 'zip', '');
// reported: address.zip
set(order, `address.${key}`, '');
// reported: address.zip
set(order, `address.${some<'city' | 'zip'>()}`, '');
// reported: address.zip
set(order, ['address', ...some<string[]>()], '');
// reported: address.zip
set(order, some<readonly ['address', 'zip']>(), '');
// reported: total
set(order, some<boolean>() ? 'note' : 'total', 0);
// reported: tags.0
set(order, 'tags[0]', '');
// reported: lines.*.price
set(order, `lines.${index}.price`, 0);
// reported: lines.*.price
set(order, ['lines', index, 'price'], 0);
// reported: bySku.*
set(order, `bySku.${key}.qty`, 1);
// reported: flags.paid
set(order, ['flags', key], true);
// reported: extra.a.b
set(order, 'extra.a.b', 1);
// reported: mentor.name
set(member, 'mentor.name', '');

// A view inside another object.
const page = { row, title: '' };
set(page, 'row', row);
set(page, 'row.name', '');
deepMerge(page, { title: '', row: { name } });
// reported: row.role
set(page, 'row.role', '');
// reported: row.role
set(page, key, '');
// reported: row.role
deepMerge(page, { row: raw });
// reported: row.role
deepMerge(page, body);

// By state.
const ticket = some<TicketView>();
if (ticket.state === 'open') set(ticket, 'title', '');
// reported: title
set(ticket, 'title', '');

// A merge goes into an object, where an assignment replaces it.
type Movers = Model<Order, { mover: { allow: ['address.city'] } }>;
deepMerge(order, { address: { city: '' }, billing: null, labels: [''], total: undefined });
deepMerge(order, some<{ address?: Pick<Address, 'city'> }>());
deepMerge(order, { bySku: { [key]: { qty: 1 } } });
deepMerge(some<Writable<Movers, 'mover'>>(), some<Patch<Movers, 'mover'>>());
_.defaultsDeep(order, { address: { city: '' } });
// reported: address
_.defaults(order, { address: { city: '' } });
// reported: address.zip
deepMerge(order, { note: '' }, { address: { zip: '' } });
// reported: address.zip
deepMerge(order, some<{ address?: Partial<Address> }>());
// reported: address
deepMerge(order, { address: null });
// reported: address
deepMerge(order, { address: body });
// reported: placedAt
deepMerge(order, { placedAt: new Date() });
// reported: total
deepMerge(order, { total: {} });
// reported: lines.*
deepMerge(order, { lines: [{ qty: 1 }] });
// reported: bySku.*.price
deepMerge(order, { bySku: { [key]: { price: 0 } } });

// Types that refer to themselves.
interface Tree<Value> {
  left: Tree<Value>;
  right: Tree<Value[]>;
  value: Value;
}
deepMerge(some<Tree<string>>(), some<Tree<string>>());
deepMerge(some<Tree<string>>(), body);

// A view as a source, and copies.
_.assign(raw, row);
_.defaults({ name }, row);
compat.assign({}, order);
toolkit.merge(raw, row);
toolkit.toMerged(row, raw);
promote(deepMerge({}, row, { name }));
promote(_.clone(row));
set(_.clone(row), 'role', '');
set({ ...row }, 'role', '');
set(_.cloneDeep(order), 'address.zip', '');
set(deepMerge({}, order), 'address.zip', '');
set(toolkit.toMerged(order, {}), 'address.zip', '');
// reported: role
_.assign(row, some<RowView>());
// reported: address.zip
set(_.clone(order), 'address.zip', '');
set(compat.toDefaulted({}, order), 'total', 0);
// reported: address.zip
set(compat.toDefaulted({}, order), 'address.zip', '');
// reported: address.zip
set({ ...order }, 'address.zip', '');
// reported: lines.0.price
set(compat.defaultsDeep({}, order) as typeof order, 'lines[0].price', 0);
// reported: role
promote(deepMerge(row, { name }));

// Chains.
_(row).set('name', '').value();
_.chain(row).clone().set('role', '').value();
_.chain(row).pick('role').set('role', '').value();
// reported: role
_(row).set('role', '').value();
// reported: role
_.chain(row).set('name', '').merge(some<Row>()).value();

// The compiler itself keeps a locked list from the functions that change one.
_.pull(order.labels, '');
// @ts-expect-error
_.pull(order.tags, '');
// @ts-expect-error
_.remove(order.tags);
// @ts-expect-error
toolkit.pull(order.tags, ['']);
