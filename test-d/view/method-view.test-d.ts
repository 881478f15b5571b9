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

type Readers =
  | 'touch'
  | 'clone'
  | 'save'
  | 'parent'
  | 'children'
  | 'copy'
  | 'with'
  | 'format'
  | 'lookUp'
  | 'address.owner';
type Accounts = Model<
  Account,
  {
    user: { allow: ['name', 'title', 'address.city'] };
    most: { allow: ['*']; deny: ['role'] };
    all: { allow: ['*'] };
  },
  { mutators: Record<Readers, []> }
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
  type Pages = Model<
    Page<Line>,
    { title: { allow: ['title'] }; items: { allow: ['items'] } },
    { mutators: Record<'hook' | 'first' | 'load' | 'map', []> }
  >;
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

// The object is locked wherever a result carries it.
{
  interface Point {
    x: number;
    y: number;
    toPair(): [this, number];
    toRows(): [string, this][];
    toResult(): Promise<Record<'value', this>>;
    toIndex(): Map<string, this>;
    toPlain(): { x: number; others: number[] };
  }
  type Points = Model<Point, { some: { allow: ['y'] }; all: { allow: ['*'] } }>;
  const view: Writable<Points, 'some'> = some<Point>();
  const all: Writable<Points, 'all'> = some<Point>();
  all.toPair()[0].x = view.toPair()[0].x + view.toPair()[1];
  // @ts-expect-error
  view.toPair()[0].x = 2;
  all.toRows()[0][1].x = view.toRows()[0][1].x;
  // @ts-expect-error
  view.toRows()[0][1].x = 2;
  (await all.toResult()).value.x = (await view.toResult()).value.x;
  // @ts-expect-error
  (await view.toResult()).value.x = 2;
  all.toIndex().get('')!.x = view.toIndex().get('')!.x;
  // @ts-expect-error
  view.toIndex().get('')!.x = 2;
  view.toPlain().others.push(1);
}

// What a look-up finds is locked, unless it has the type of a writable field.
declare class Thread {
  private replies: { score: number }[];
  tags: { name: string }[];
  title: string;
  findReply(id: string): { score: number } | undefined;
  findTag(name: string): { name: string } | undefined;
}
{
  type Threads = Model<Thread, { tagger: { allow: ['tags'] }; reader: {} }>;
  const tagger: Writable<Threads, 'tagger'> = some<Thread>();
  some<Thread>().findReply('')!.score = tagger.findReply('')!.score;
  // @ts-expect-error
  tagger.findReply('')!.score = 1;
  tagger.findTag('')!.name = '';
  // @ts-expect-error
  some<Writable<Threads, 'reader'>>().findTag('')!.name = '';
}

// A method that declares its `this` can be called wherever it is permitted.
declare class Tank {
  private pump: number;
  level: number;
  name: string;
  setName(name: string): void;
  getFree(this: Readonly<Tank>): number;
  fill<Unit>(this: Tank, unit: Unit): number;
  getSeal(this: Tank & { sealed: true }): string;
}
{
  type Tanks = Model<
    Tank,
    { filler: { allow: ['level'] }; reader: {} },
    { mutators: { fill: ['level'] } }
  >;
  const filler: Writable<Tanks, 'filler'> = some<Tank>();
  const reader: Writable<Tanks, 'reader'> = filler;
  typeOf(reader.getFree()).is<number>();
  typeOf(filler.fill('litre')).is<number>();
  // @ts-expect-error
  reader.fill('litre');
  some<Tank & { sealed: true }>().getSeal();
  // @ts-expect-error
  filler.getSeal();
}

// A result that wraps the type of a locked field is locked too, also after a type guard.
declare class Entry {
  private id: string;
  qty: number;
  equals(other?: Entry): boolean;
}
declare class Outcome<Value> {
  private held: Value;
  getValue(): Value;
}
declare class Left<Value> {
  readonly value: string;
  isRight(): this is Right<Value>;
}
declare class Right<Value> {
  readonly value: Value;
  isRight(): this is Right<Value>;
}
declare class Basket {
  private owner: string;
  entries: Entry[];
  main: Entry;
  note: string;
  toJSON(): Partial<this>;
  toOutcome(): Outcome<Entry>;
  toEither(): Left<Entry> | Right<Entry>;
  getSnapshot(): { first: Entry };
  isShared(): this is SharedBasket;
  hasEntry(entry: Entry, exactly?: boolean): boolean;
  equals(other: Basket): boolean;
  adopt(entry: Entry): void;
}
declare class SharedBasket extends Basket {
  members: string[];
}
{
  type Baskets = Model<
    Basket,
    {
      most: { allow: ['*', 'adopt']; deny: ['entries', 'main'] };
      filler: { allow: ['entries', 'main'] };
    }
  >;
  const most: Writable<Baskets, 'most'> = some<Basket>();
  const filler: Writable<Baskets, 'filler'> = some<Basket>();
  filler.toJSON().main!.qty = most.toJSON().main!.qty;
  // @ts-expect-error
  most.toJSON().main!.qty = 0;
  filler.toOutcome().getValue().qty = most.toOutcome().getValue().qty;
  // @ts-expect-error
  most.toOutcome().getValue().qty = 0;
  // @ts-expect-error
  most.getSnapshot().first.qty = 0;

  const [open, shut] = [filler.toEither(), most.toEither()] as const;
  if (open.isRight() && shut.isRight()) open.value.qty = shut.value.qty;
  // @ts-expect-error
  if (shut.isRight()) shut.value.qty = 0;
  if (most.isShared()) most.members.push(most.note);
  // @ts-expect-error
  if (most.isShared()) most.main.qty = 0;

  // A comparison takes views. Any other method could keep its argument, or write to it.
  most.hasEntry(most.entries[0], true);
  most.hasEntry(some<Entry>());
  most.equals(filler);
  most.main.equals(most.entries[0]);
  // @ts-expect-error
  most.hasEntry(most);
  most.adopt(filler.main);
  // @ts-expect-error
  most.adopt(most.main);
}
