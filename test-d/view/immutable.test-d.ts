import type { Model, View, Writable } from 'writable-by';
import { fits, same, some } from '../exact.js';

declare class Id {
  private raw: string;
  toString(): string;
  equals(other: Id): boolean;
}

/** The type that a read-only view gives to a field of this type. */
type Locked<Value> = View<{ field: Value }, [never]> extends { field: infer Field } ? Field : never;

// An instance with nothing to lock keeps its own type, wherever it is.
{
  type Order = { id: Id; others: Id[]; byName: Map<string, Id>; parent: Id | null; note: string };
  const view = some<Writable<Model<Order, { clerk: { allow: ['note'] } }>, 'clerk'>>();
  same<typeof view.id, Id>();
  fits<readonly Id[]>(view.others);
  fits<Id | undefined>(view.byName.get(''));
  fits<Id | null>(view.parent);
  view.note = '';
  // @ts-expect-error
  view.id = some<Id>();
}

// So does one that exposes only such instances, itself among them.
declare class Money {
  #cents: number;
  readonly currency: Id;
  readonly parts: readonly { readonly of: Id }[];
  get amount(): number;
  getOwner(): Id;
  toCurrency(currency: Id): Money;
  toJSON(): { amount: number };
}
same<Locked<Money>, Money>();

// Anything that can be written makes it a view.
declare class Hidden {
  private raw: string;
}
declare class WithField extends Hidden {
  name: string;
}
declare class WithSetter extends Hidden {
  setName(name: string): void;
}
declare class WithAccessor extends Hidden {
  get name(): string;
  set name(name: string);
}
declare class Exposing<Value> extends Hidden {
  readonly inner: Value;
}
declare class Getting<Value> extends Hidden {
  getInner(): Value;
}
declare class Basket extends Hidden {
  add(id: Id): void;
  [Symbol.iterator](): Iterator<Id>;
}
{
  const name: string = some<Locked<WithField>>().name;
  // @ts-expect-error
  some<Locked<WithField>>().name = '';
  some<WithSetter>().setName('');
  // @ts-expect-error
  some<Locked<WithSetter>>().setName('');
  // @ts-expect-error
  some<Locked<WithAccessor>>().name = '';
  some<Basket>().add(some<Id>());
  // @ts-expect-error
  some<Locked<Basket>>().add(some<Id>());

  same<Locked<Exposing<Id>>, Exposing<Id>>();
  some<Exposing<WithField>>().inner.name = '';
  // @ts-expect-error
  some<Locked<Exposing<WithField>>>().inner.name = '';
  // @ts-expect-error
  some<Locked<Exposing<readonly WithField[]>>>().inner[0].name = '';
  some<Exposing<string[]>>().inner.push('');
  // @ts-expect-error
  some<Locked<Exposing<string[]>>>().inner.push('');
  some<Exposing<Date>>().inner.setTime(0);
  // @ts-expect-error
  some<Locked<Exposing<Date>>>().inner.setTime(0);
  some<Exposing<Record<string, number>>>().inner.a = 1;
  // @ts-expect-error
  some<Locked<Exposing<Record<string, number>>>>().inner.a = 1;

  same<Locked<Getting<Id>>, Getting<Id>>();
  some<Getting<WithField>>().getInner().name = '';
  // @ts-expect-error
  some<Locked<Getting<WithField>>>().getInner().name = '';
  const promised = some<Locked<Getting<Promise<WithField>>>>().getInner();
  // @ts-expect-error
  void promised.then((inner) => (inner.name = ''));
}

// A member of type `unknown` does not hide its siblings.
declare class Mixed extends Hidden {
  readonly extra: unknown;
  readonly inner: WithField;
}
some<Mixed>().inner.name = '';
// @ts-expect-error
some<Locked<Mixed>>().inner.name = '';

// So does a method that is no reader, even further in, unless `mutators` declares that it is one.
declare class Counter extends Hidden {
  increment(): void;
}
{
  type Page = { views: Counter; stats: Exposing<Counter> };
  type Table = { reader: {} };
  const declared =
    some<Writable<Model<Page, Table, { mutators: { 'views.increment': [] } }>, 'reader'>>();
  same<typeof declared.views, Counter>();
  same<typeof declared.stats, Exposing<Counter>>();
  // @ts-expect-error
  some<Writable<Model<Page, Table>, 'reader'>>().views.increment();
  // @ts-expect-error
  some<Writable<Model<Page, Table>, 'reader'>>().stats.inner.increment();
  type Listed = Model<Page, Table, { mutators: { 'views.increment': ['views'] } }>;
  // @ts-expect-error
  some<Writable<Listed, 'reader'>>().stats.inner.increment();
}

// The search stops four objects down, and takes what it has not seen for mutable.
{
  type Four = Exposing<Exposing<Exposing<Id>>>;
  fits<Four>(some<Locked<Four>>());
  // @ts-expect-error
  fits<Exposing<Four>>(some<Locked<Exposing<Four>>>());
}

// A limit: the readers of such an instance can be reassigned.
some<Locked<Id>>().equals = () => true;
