import type { Model, Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

declare class Address {
  #checked: boolean;
  city: string;
  zip: string;
  setCity(city: string): this;
  setZip(zip: string): this;
  owner(): Account;
}

declare class Entity {
  setRole(role: string): this;
  touch(): Entity;
}

declare class Account extends Entity {
  #secret: string;
  private hidden: number;
  protected address: Address;
  name: string;
  get title(): string;
  set title(title: string);
  get total(): number;
  setAddress(address: Address): void;
  getAddress(): Address;
  getNotes(): Promise<string[]>;
  getSelf(): this;
  clone(): Account;
  save(): Promise<this>;
  parent(): Account | undefined;
  children(): Account[];
  copy: (name: string) => Account;
  with(name: string): this;
  with(count: number): number;
  format(value: string): string;
  format(value: number): number;
  lookUp<Key extends 'name' | 'total'>(key: Key): Account[Key];
  getField<Key extends 'name' | 'total'>(key: Key): Account[Key];
  toJSON(): { name: string };
}

type Accounts = Model<
  Account,
  {
    user: { allow: ['name', 'title', 'address.city'] };
    most: { allow: ['*']; deny: ['role'] };
    all: { allow: ['*'] };
  }
>;
const view: Writable<Accounts, 'user'> = some<Account>();
const most: Writable<Accounts, 'most'> = some<Account>();
const all: Writable<Accounts, 'all'> = some<Account>();

// Accessors are fields.
view.title = '';
// @ts-expect-error
most.total = 1;

// With everything writable, the view still passes for the class.
fits<Account>(all);
// @ts-expect-error
fits<Account>(most);

// The object, the model or a promise of either comes back as the view.
all.clone().setRole('');
view.clone().name = '';
// @ts-expect-error
view.clone().setRole('');
(await view.save()).name = '';
// @ts-expect-error
(await view.save()).setRole('');
all.parent()?.setRole('');
// @ts-expect-error
view.parent()?.setRole('');
all.children()[0].setRole('');
// @ts-expect-error
view.children()[0].setRole('');
all.touch().setRole('');
// @ts-expect-error
view.touch().setRole('');
most.getSelf().name = most.copy('').name = '';
// @ts-expect-error
most.getSelf().setRole('');
// @ts-expect-error
most.copy('').setRole('');
view.with('').name = '';
// @ts-expect-error
view.with('').setRole('');
typeOf(view.with(1)).is<number>();

// A getter gives the view of its field.
view.getAddress().setCity('').city = '';
// @ts-expect-error
view.getAddress().setZip('');
// @ts-expect-error
view.getAddress().setCity('').zip = '';
typeOf(most.getAddress()).is<Address>();
typeOf(view.getNotes()).is<Promise<readonly string[]>>();
typeOf(most.getNotes()).is<Promise<string[]>>();

// The way back up from a nested object is locked.
typeOf(view.getAddress().owner().name).is<string>();
// @ts-expect-error
view.getAddress().owner().setRole('');

// Other methods are untouched, and cannot be overwritten.
same<typeof view.format, Account['format']>();
same<typeof view.toJSON, Account['toJSON']>();
typeOf(view.lookUp('total')).is<number>();
typeOf(view.getField('name')).is<string>();
// @ts-expect-error
most.format = most.format;

// A result of the same type as a locked child is locked; a generic method keeps its parameters.
{
  interface Line {
    price: number;
  }
  interface Page<Item> {
    items: Item[];
    title: string;
    hook: (() => Page<Item>) | null;
    first(): Item;
    load(): Promise<Item[]>;
    clone(): this;
    map<Next>(convert: (item: Item) => Next): Page<Next>;
    getAll<Next>(): Next[];
  }
  type Pages = Model<Page<Line>, { title: { allow: ['title'] }; items: { allow: ['items'] } }>;
  const title: Writable<Pages, 'title'> = some<Page<Line>>();
  const items: Writable<Pages, 'items'> = some<Page<Line>>();
  items.first().price = (await items.load())[0].price = 0;
  // @ts-expect-error
  title.first().price = 0;
  // @ts-expect-error
  (await title.load())[0].price = 0;
  title.hook!().title = '';
  // @ts-expect-error
  title.hook!().items = [];
  typeOf(title.map((line) => line.price)).is<Page<number>>();
  typeOf(title.getAll<number>()).is<number[]>();
}
