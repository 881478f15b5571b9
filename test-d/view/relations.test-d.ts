// A far relation has its own type beside its view, which must unlock no direct write.
import type { Context, Model, Sealed, Writable } from 'writable-by';
import { fits, some } from '../exact.js';
import type { User, Users } from '../models.js';

const near = some<Writable<Users, 'self'>>().manager!.manager!;
const ninth = near.manager!.manager!.manager!.manager!.manager!.manager!.manager!;
const { manager } = ninth;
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
type Rows = Model<Row, { author: { allow: ['title'] }; reader: {} }, { mutators: { load: [] } }>;

// A near relation with methods is a plain view, whose overloads can be called and `in` cannot narrow.
const row = some<Writable<Rows, 'author'>>();
row.parent.parent.load('a').load(['b']);
row.children[0].children[0].load('a');
some<Writable<Rows, 'reader'>>().children[0].load('a');
if ('setTitle' in row) row.setTitle('');
// @ts-expect-error
if ('setTitle' in row.parent) row.parent.setTitle('');

// That holds for an object inside eight that are wholly locked, a read-only root among them.
declare function last<Item>(items: readonly Item[]): Item;
const lastNear = row.parent.parent.parent.parent.parent.parent.parent.parent.parent;
const seventh = some<Writable<Rows, 'reader'>>().parent.parent.parent.parent.parent.parent.parent;
lastNear.load('a');
seventh.parent.load('a');
// @ts-expect-error
last(seventh.children).title = '';
// @ts-expect-error
seventh.parent.parent.load('a');

// One inside nine is far. It is locked as well, but has both limits.
const far = lastNear.parent;
// @ts-expect-error
far.setTitle('');
// @ts-expect-error
far.load('a');
if ('setTitle' in far) far.setTitle('');

// A list of relations in a far one.
type Person = { name: string; reports: Person[] };
type People = Model<Person, { self: { allow: ['name'] } }>;
const fifth =
  some<Writable<People, 'self'>>().reports[0].reports[0].reports[0].reports[0].reports[0];
const { reports } = fifth.reports[0].reports[0].reports[0].reports[0].reports[0];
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

// Generic code can write through a far one, and not through the one before it.
last(manager!.phones).label = '';
Array.from(manager!.phones)[0].label = '';
// @ts-expect-error
last(ninth.phones).label = '';

// Where the items hold lists themselves, it cannot even read.
last(fifth.reports);
// @ts-expect-error
last(reports);

// The remedy for each of these is a view of its own.
const ownManager = some<Context<Users, 'guest'>>().view(manager!);
// @ts-expect-error
last(ownManager.phones).label = '';
const own = some<Context<Rows, 'reader'>>().view(far);
own.load('a');
// @ts-expect-error
if ('setTitle' in own) own.setTitle('');

// Mutators stay forbidden however far away the model occurs.
declare class Staff {
  role: string;
  boss: Staff;
  cart: { items: string[]; empty(): void };
  desk: { staff: Staff; getOwner(id: string): Staff; toSize(): { width: number } };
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
admin.desk.getOwner('').role = '';
reader.desk.toSize().width = reader.boss.desk.toSize().width = 1;
// @ts-expect-error
reader.desk.getOwner('').role = '';
// @ts-expect-error
reader.boss.desk.getOwner('').role = '';

// Linked data of the user's own is data like any other.
type Offer = { title: string; seller: { '@type': 'Shop'; prices: { amount: number }[] } };
type Offers = Model<Offer, { reader: {}; admin: { allow: ['*'] } }>;
last(some<Writable<Offers, 'admin'>>().seller.prices).amount = 0;
// @ts-expect-error
last(some<Writable<Offers, 'reader'>>().seller.prices).amount = 0;

// With the key that marks a type of schema.org, it is far at once.
type Listing = { seller: Offer['seller'] & { disambiguatingDescription?: string } };
const listing = some<Writable<Model<Listing, { reader: {} }>, 'reader'>>();
last(listing.seller.prices).amount = 0;
// @ts-expect-error
listing.seller.prices[0].amount = 0;
