// A locked relation has its own type beside its view, which must unlock nothing.
import type { Context, Model, Sealed, Writable } from 'writable-by';
import { fits, some } from '../exact.js';
import type { User, Users } from '../models.js';

const near = some<Writable<Users, 'self'>>().manager!.manager!;
const { manager } = near;
// @ts-expect-error
near.phones.forEach((phone) => (phone.label = ''));
const open = some<Writable<Users, 'admin'>>().manager!;
open.name = open.manager!.address.city = '';
open.tags.push('');
fits<Sealed<User>>(open);
fits<string | undefined>(manager?.manager?.phones.map((phone) => phone.label)[0]);
if (manager) {
  // @ts-expect-error
  manager.name = '';
  // @ts-expect-error
  manager.manager!.address.city = '';
  // @ts-expect-error
  manager.tags.push('');
  // @ts-expect-error strict only
  manager.phones.forEach((phone) => (phone.label = ''));
  // @ts-expect-error
  for (const phone of manager.phones) phone.label = '';
  // @ts-expect-error
  fits<Sealed<User>>(manager);
  // The compiler reduces a union here, and must keep the view.
  // @ts-expect-error
  [manager][0].name = '';
  // @ts-expect-error
  (manager.manager ?? manager).name = '';
  // @ts-expect-error
  (some<boolean>() ? manager : open).name = '';
}

declare class Row {
  title: string;
  parent: Row;
  children: Row[];
  setTitle(title: string): this;
  load<Key extends string>(key: Key): this;
  load<Key extends string>(keys: Key[]): this;
}
type Rows = Model<Row, { author: { allow: ['title'] }; reader: {} }>;

// A near relation with methods is a plain view, whose overloads can be called and `in` cannot narrow.
const row = some<Writable<Rows, 'author'>>();
row.parent.parent.load('a').load(['b']);
row.children[0].children[0].load('a');
some<Writable<Rows, 'reader'>>().children[0].load('a');
if ('setTitle' in row) row.setTitle('');
// @ts-expect-error
if ('setTitle' in row.parent) row.parent.setTitle('');

// A far one is locked as well, but has both limits.
const far = row.parent.parent.parent;
// @ts-expect-error
far.setTitle('');
// @ts-expect-error
far.load('a');
if ('setTitle' in far) far.setTitle('');

// A list of relations in a far one.
type Person = { name: string; reports: Person[] };
type People = Model<Person, { self: { allow: ['name'] } }>;
const { reports } = some<Writable<People, 'self'>>().reports[0].reports[0].reports[0];
fits<string[]>(reports.map((person) => person.name));
// @ts-expect-error strict only
reports.forEach((person) => (person.name = ''));
// @ts-expect-error strict only
reports.map((person) => (person.name = ''));
// @ts-expect-error
reports.filter(Boolean)[0].name = '';
// @ts-expect-error
reports.find(Boolean)!.name = '';
// @ts-expect-error
reports.slice()[0].name = '';

// The remedy for both is a view of its own.
const own = some<Context<Rows, 'reader'>>().view(far);
own.load('a');
// @ts-expect-error
if ('setTitle' in own) own.setTitle('');

// Mutators stay forbidden however far away the model occurs.
declare class Staff {
  role: string;
  boss: Staff;
  cart: { items: string[]; empty(): void };
  desk: { staff: Staff; owner(): Staff; size(): { width: number } };
  promote(): void;
}
type Staffs = Model<
  Staff,
  { reader: {}; admin: { allow: ['*'] } },
  { mutators: { promote: ['role']; 'cart.empty': ['cart.items'] } }
>;
const [reader, admin] = [
  some<Writable<Staffs, 'reader'>>(),
  some<Writable<Staffs, 'admin'>>(),
] as const;
admin.boss.boss.boss.promote();
admin.boss.cart.empty();
// @ts-expect-error
reader.boss.promote();
// @ts-expect-error
reader.boss.boss.promote();
// @ts-expect-error
reader.boss.boss.boss.promote();
// @ts-expect-error
reader.cart.empty();
// @ts-expect-error
reader.boss.cart.empty();

// A method there still hands out the model locked, and anything else as it is.
admin.desk.owner().role = '';
reader.desk.size().width = reader.boss.desk.size().width = 1;
// @ts-expect-error
reader.desk.owner().role = '';
// @ts-expect-error
reader.boss.desk.owner().role = '';
