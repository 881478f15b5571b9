// The user's own collections. test/libraries/types has those of the ORMs.
import type { Model, Writable } from 'writable-by';
import { some, typeOf } from '../exact.js';

interface Item {
  price: number;
}
declare class Bag {
  [Symbol.iterator](): IterableIterator<Item>;
  add(item: Item): this;
  removeAll(): void;
  count(): number;
  first(): Item | undefined;
  each(visit: (item: Item) => void): void;
  shake(): void;
}
declare class Persistent {
  [Symbol.iterator](): IterableIterator<string>;
  set(index: number, value: string): Persistent;
}
declare class Cart {
  items: Item[];
  note: string;
  empty(): void;
  pay(): void;
}
interface Shop {
  paid: boolean;
  bag: Bag;
  history: Persistent;
  plain: Iterable<Item>;
  cart: Cart;
  saved: Cart[];
}
type Shops = Model<
  Shop,
  {
    guest: {};
    noter: { allow: ['cart.note'] };
    buyer: { allow: ['cart', 'saved.*.items'] };
    owner: { allow: ['*'] };
  },
  { mutators: { 'cart.empty': ['cart.items']; 'cart.pay': ['paid']; 'bag.shake': ['bag'] } }
>;
const guest: Writable<Shops, 'guest'> = some<Shop>();
const noter: Writable<Shops, 'noter'> = some<Shop>();
const buyer: Writable<Shops, 'buyer'> = some<Shop>();
const owner: Writable<Shops, 'owner'> = some<Shop>();

owner.bag.add({ price: 1 }).removeAll();
// @ts-expect-error
guest.bag.add({ price: 1 });
// @ts-expect-error
guest.bag.removeAll();
typeOf(guest.bag.count()).is<number>();

// The type of a result does not show whether a method mutates.
owner.history.set(0, '').set(1, '');
// @ts-expect-error
guest.history.set(0, '');

for (const item of [...guest.bag, ...guest.plain, guest.bag.first()!])
  typeOf(item.price).is<number>();
guest.bag.each((item) => item.price);
// @ts-expect-error
for (const item of guest.bag) item.price = 0;
// @ts-expect-error
for (const item of guest.plain) item.price = 0;
// @ts-expect-error
guest.bag.first()!.price = 0;
// @ts-expect-error
guest.bag.each((item) => (item.price = 0));

// mutators names a method of a nested object.
owner.bag.shake();
// @ts-expect-error
guest.bag.shake();
buyer.cart.empty();
buyer.saved[0].empty();
// @ts-expect-error
noter.cart.empty();
// @ts-expect-error
guest.saved[0].empty();
owner.cart.pay();
// @ts-expect-error
buyer.cart.pay();
// @ts-expect-error
type Misspelled = Model<Shop, { guest: {} }, { mutators: { 'cart.emty': ['cart.items'] } }>;
// @ts-expect-error
type TooLong = Model<Shop, { guest: {} }, { mutators: { 'cart.empty.now.ok': ['cart.items'] } }>;

// The callbacks of `map` and `reduce` get an index only if the collection passes one.
declare class Loan {
  private due: Date;
  days: number;
  renew(): void;
}
declare class Loans {
  map<Result>(mapper: (loan: Loan) => Result): Result[];
  reduce<Sum>(reducer: (sum: Sum, loan: Loan) => Sum, initial?: Sum): Sum;
  find(id: string): Loan | undefined;
  [Symbol.iterator](): Iterator<Loan>;
}
type Reader = { loans: Loans; byId: Map<string, Loan> };
{
  const view: Writable<Model<Reader, { guest: {} }>, 'guest'> = some<Reader>();
  typeOf(view.loans.map((loan) => loan.days)).is<number[]>();
  typeOf(view.loans.reduce((sum, loan) => sum + loan.days, 0)).is<number>();
  // @ts-expect-error
  view.loans.map((loan, index) => index);
  // @ts-expect-error
  view.loans.map((loan) => (loan.days = 0));
}

// `mutators` can list a method of the items of a collection or a map.
{
  type Table = { guest: {}; desk: { allow: ['loans', 'byId'] } };
  type Readers = Model<Reader, Table, { mutators: { 'loans.*.renew': ['loans'] } }>;
  some<Writable<Readers, 'desk'>>().loans.find('')?.renew();
  // @ts-expect-error
  some<Writable<Readers, 'guest'>>().loans.find('')?.renew();

  type ById = Model<Reader, Table, { mutators: { 'byId.*.renew': ['byId'] } }>;
  some<Writable<ById, 'desk'>>().byId.get('')?.renew();
  // @ts-expect-error
  some<Writable<ById, 'guest'>>().byId.get('')?.renew();
}
