import type { Model, Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

// Primitives of every kind keep their type.
{
  type UserId = string & { readonly brand: 'UserId' };
  enum Level {
    Low,
    High,
  }
  interface Kinds {
    id: UserId;
    level: Level;
    flag: boolean;
    big: bigint;
    loose: unknown;
    wild: any;
    nothing: void;
    impossible: never;
    object: object;
    maybe?: string;
    nullable: string | null;
  }
  type Table = Model<
    { open: Kinds; shut: Kinds },
    { user: { allow: ['open.id', 'open.level', 'open.loose', 'open.wild', 'open.impossible'] } }
  >;
  const view: Writable<Table, 'user'> = some<{ open: Kinds; shut: Kinds }>();
  same<{ -readonly [Key in keyof typeof view.shut]: (typeof view.shut)[Key] }, Kinds>();
  same<{ -readonly [Key in keyof typeof view.open]: (typeof view.open)[Key] }, Kinds>();
  view.open.id = some<UserId>();
  // @ts-expect-error
  view.shut.id = some<UserId>();
  view.open.level = Level.High;
  // @ts-expect-error
  view.shut.level = Level.High;
  view.open.loose = 1;
  // @ts-expect-error
  view.shut.loose = 1;
  view.open.wild = 1;
  // @ts-expect-error
  view.shut.wild = 1;
}

// Optional and nullable relations keep their `?` and `null`.
{
  interface Post {
    author?: { name: string; role: string } | null;
  }
  const view: Writable<Model<Post, { user: { allow: ['author.name'] } }>, 'user'> = some<Post>();
  fits<typeof view>({});
  fits<typeof view>({ author: null });
  typeOf(view.author?.name).is<string | undefined>();
  // @ts-expect-error strict only
  view.author.name = '';
  if (view.author) {
    view.author.name = '';
    // @ts-expect-error
    view.author.role = '';
  }
}

type Payment =
  | { kind: 'card'; number: string; holder: string }
  | { kind: 'bank'; iban: string; bic: string; holder: string };

// A tagged union at the root.
{
  const view = some<Writable<Model<Payment, { user: { allow: ['iban', 'holder'] } }>, 'user'>>();
  fits<typeof view>(some<Payment>());
  view.holder = '';
  if (view.kind === 'bank') {
    view.iban = '';
    // @ts-expect-error
    view.bic = '';
  } else {
    typeOf(view.number).is<string>();
    // @ts-expect-error
    view.number = '';
  }
}

// Two paths into one nested union, and an id-or-object union.
{
  interface Order {
    payment: Payment;
    customer: string | { name: string; tier: number };
  }
  type Orders = Model<
    Order,
    { user: { allow: ['payment.iban', 'payment.number', 'customer.name'] } }
  >;
  const view = some<Writable<Orders, 'user'>>();
  fits<typeof view>(some<Order>());
  if (view.payment.kind === 'card') view.payment.number = '';
  if ('iban' in view.payment) view.payment.iban = '';
  // @ts-expect-error
  view.payment.holder = '';
  if (typeof view.customer === 'string') {
    typeOf(view.customer).is<string>();
  } else {
    view.customer.name = '';
    // @ts-expect-error
    view.customer.tier = 1;
  }
}

// Recursive JSON.
{
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  interface Row {
    open: Json;
    shut: Json;
    part: { [key: string]: Json };
  }
  const view: Writable<
    Model<Row, { user: { allow: ['open', 'part.theme'] } }>,
    'user'
  > = some<Row>();
  view.part.theme = 'dark';
  // @ts-expect-error
  view.part.other = 'dark';
  if (typeof view.open === 'object' && view.open && !('length' in view.open)) view.open.a = 1;
  // @ts-expect-error
  if (typeof view.shut === 'object' && view.shut && !('length' in view.shut)) view.shut.a = 1;
  view.open = [{ a: [1] }];
  // @ts-expect-error
  view.shut = [{ a: [1] }];
}

// Entities that point at each other, and a path of twelve segments.
{
  interface Author {
    name: string;
    books: Book[];
    best: Book;
  }
  interface Book {
    title: string;
    year: number;
    author: Author;
  }
  type Authors = Model<
    Author,
    { user: { allow: ['best.author.best.author.best.author.best.author.best.author.best.title'] } }
  >;
  const view: Writable<Authors, 'user'> = some<Author>();
  view.best.author.best.author.best.author.best.author.best.author.best.title = '';
  // @ts-expect-error
  view.best.author.best.author.best.author.best.author.best.author.best.year = 1;
  // @ts-expect-error
  view.best.title = '';
  typeOf(view.books[0].author.books[0].author.name).is<string>();
}

// Three hundred fields.
{
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Wide = { [Key in `field${0 | 1 | 2}${Digit}${Digit}`]: number };
  type Wides = Model<
    Wide,
    { one: { allow: ['field299'] }; most: { allow: ['*']; deny: ['field000'] } }
  >;
  const one: Writable<Wides, 'one'> = some<Wide>();
  const most: Writable<Wides, 'most'> = some<Wide>();
  one.field299 = most.field298 = 1;
  // @ts-expect-error
  one.field298 = 1;
  // @ts-expect-error
  most.field000 = 1;
}

// A view never loosens the model's own `readonly`.
{
  interface Frozen {
    readonly id: number;
    name: string;
    inner: { readonly fixed: number; free: number; other: number };
    list: readonly number[];
    pair: readonly [number, number];
    lookup: { readonly [key: string]: number };
  }
  type Table = Model<
    Frozen,
    { user: { allow: ['id', 'name', 'inner.fixed', 'inner.free', 'list.*', 'pair.0', 'lookup.a'] } }
  >;
  const view: Writable<Table, 'user'> = some<Frozen>();
  view.name = '';
  // @ts-expect-error
  view.id = 1;
  view.inner.free = 1;
  // @ts-expect-error
  view.inner.fixed = 1;
  // @ts-expect-error
  view.list[0] = 1;
  // @ts-expect-error
  view.pair[0] = 1;
  // @ts-expect-error
  view.lookup.a = 1;
}

// Opaque value types are never looked into.
declare class Decimal {
  private digits: number[];
  setScale(scale: number): Decimal;
}
declare module 'writable-by' {
  interface OpaqueTypes {
    decimal: Decimal;
  }
}
{
  interface Invoice {
    total: Decimal;
    tip: Decimal;
  }
  const view: Writable<Model<Invoice, { user: { allow: ['tip'] } }>, 'user'> = some<Invoice>();
  typeOf(view.total).is<Decimal>();
  view.tip = view.total.setScale(2);
  // @ts-expect-error
  view.total = view.tip;
  // @ts-expect-error
  some<Model<Invoice, { user: { allow: ['tip.scale'] } }>>();
}

// A model of type `any`, as an import that did not resolve gives, is a record.
type Untyped = Model<any, { reader: {}; admin: { allow: ['*'] } }>;
some<Writable<Untyped, 'admin'>>().name = some<Writable<Untyped, 'reader'>>().name;
// @ts-expect-error
some<Writable<Untyped, 'reader'>>().name = '';
