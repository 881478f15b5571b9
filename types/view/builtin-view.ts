// The views of locked built-in objects, such as a `Map`, a `Promise` or a `Date`.
import type { Leaf } from '../shape/values.js';
import type { LockedValue, Refused } from '../table/messages.js';
import type { Restricted, View } from './view.js';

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

type MutatorName =
  | `${'set' | 'write' | 'swap' | 'transfer'}${string}`
  | 'add'
  | 'append'
  | 'compile'
  | 'copyWithin'
  | 'delete'
  | 'fill'
  | 'resize'
  | 'reverse'
  | 'sort';

/** The methods whose result shares memory with the array. `slice` copies, except on a `Buffer`. */
type AliasName<Value> = Value extends ArrayBufferView
  ? 'subarray' | 'valueOf' | ('readUInt8' extends keyof Value ? 'slice' : never)
  : never;

/**
 * Replaces a mutating method. It cannot be called, but is assignable to any method, so that a
 * locked `Date` is still assignable to `Date`.
 */
type Uncallable = (this: Refused<LockedValue>, ...parameters: any[]) => any;

export type StatefulView<Value> = {
  readonly [Key in keyof Value]: Key extends MutatorName
    ? Uncallable
    : Key extends AliasName<Value>
      ? Value[Key] extends (...parameters: infer Parameters) => infer Result
        ? (...parameters: Parameters) => View<Result, [never]>
        : never
      : Value[Key] extends Leaf
        ? Value[Key]
        : Restricted<Value[Key], [never]>;
};
