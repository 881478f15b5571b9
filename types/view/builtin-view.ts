// The views of locked built-in objects, such as a `Map`, a `Promise` or a `Date`.
import type { StatefulReaders } from '../shape/foreign/builtins.js';
import type { LookUp } from '../shape/literals.js';
import type { NotNamedReaders } from '../shape/methods.js';
import type { Multimap } from '../shape/values.js';
import type { LockedValue, Refused } from '../table/messages.js';
import type { Restricted } from './view.js';

/** The view of the members that a subclass adds to the built-in. */
type Added<Value, Builtin, Access> = [keyof Value] extends [keyof Builtin]
  ? unknown
  : Restricted<Omit<Value, keyof Builtin>, Access>;

export type ContainerView<Value, Access> =
  Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Restricted<Key, Access>, Restricted<Item, Access>> &
        Added<Value, Map<Key, Item>, Access>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<Restricted<Item, Access>> & Added<Value, Set<Item>, Access>
      : Value extends Promise<infer Item>
        ? Promise<Restricted<Item, Access>>
        : never;

/**
 * The methods whose result is part of the object. `slice` copies an array's memory, except on a
 * `Buffer`.
 */
type AliasName<Value> = Value extends ArrayBufferView
  ? 'subarray' | 'valueOf' | ('readUInt8' extends keyof Value ? 'slice' : never)
  : Value extends WeakMap<object, unknown>
    ? 'get'
    : never;

/**
 * Replaces a method that is not a reader. It cannot be called, but is assignable to any method, so that a
 * locked `Date` is still assignable to `Date`.
 */
type Uncallable = (this: Refused<LockedValue>, ...parameters: any[]) => any;

/** The methods that pass the object itself to their callback. */
type Visitor<Value> = Value extends ArrayBufferView | Multimap
  ? 'every' | 'filter' | 'forEach' | 'map' | 'some' | 'reduce' | 'reduceRight' | `find${string}`
  : never;

/** The object as such a callback gets it, which for a `Buffer` may be declared as its base class. */
type Visited<Value> = Value extends {
  forEach(visit: (item: any, key: any, all: infer All) => void): void;
}
  ? Restricted<All, [never]>
  : never;

type VisitorView<Method, Locked> = Method extends (
  visit: (item: infer Item, key: infer Key, all: any) => infer Verdict,
  ...others: infer Others
) => infer Result
  ? (visit: (item: Item, key: Key, all: Locked) => Verdict, ...others: Others) => Result
  : Method;

type Reducer<Item, Sum, Locked> = (
  sum: Sum,
  item: Item,
  index: number,
  all: NoInfer<Locked>,
) => Sum;

type ReduceView<Item, Locked> = {
  (reducer: Reducer<Item, Item, Locked>, initial?: Item): Item;
  <Sum>(reducer: Reducer<Item, Sum, Locked>, initial: Sum): Sum;
};

/** A reader that would hand out the object itself, its memory or an item, retyped to lock that. */
type ReaderView<Method, Key, Value> =
  Key extends AliasName<Value>
    ? Method extends (...parameters: infer Parameters) => infer Result
      ? (...parameters: Parameters) => Restricted<Result, [never]>
      : never
    : Key extends 'reduce' | 'reduceRight'
      ? ReduceView<LookUp<Value, number>, Visited<Value>>
      : VisitorView<Method, Visited<Value>>;

export type StatefulView<
  Value,
  Mutating = Exclude<NotNamedReaders<Value, keyof Value>, StatefulReaders<Value>>,
  Retyped = AliasName<Value> | Visitor<Value>,
> = {
  readonly [Key in keyof Value]: Value[Key] extends Function
    ? Key extends Mutating
      ? Uncallable
      : Key extends Retyped
        ? ReaderView<Value[Key], Key, Value>
        : Value[Key]
    : Restricted<Value[Key], [never]>;
};
