// The argument of `guards`: a function for each path, typed by what is there.
import type { Fields } from '../shape/fields.js';
import type { NameOf } from '../shape/literals.js';
import type { DeclaredKeys, HasPatterns, MethodKeys } from '../shape/members.js';
import type { At, EnterAll, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { NoSuchPath } from './expected-paths.js';
import type { refused } from './messages.js';

/** `undefined` if the member need not be there: an item, an entry, or a field of an absent object. */
type Absence<Parent, Segment> = Parent extends Leaf | List
  ? undefined
  : Segment extends NameOf<DeclaredKeys<Fields<Parent>>>
    ? never
    : [Segment, HasPatterns<Parent>] extends ['*', false]
      ? never
      : undefined;

type AbsenceAt<Boxes, Path> = Path extends `${infer Segment}.${infer Tail}`
  ? Absence<Unboxed<Boxes>, Segment> | AbsenceAt<EnterAll<Boxes, Segment>, Tail>
  : Absence<Unboxed<Boxes>, Path>;

/** An instance is not written before `apply`, so what it will be is shown by its fields alone. */
type Pending<Value> = Value extends Leaf | List
  ? Value
  : [MethodKeys<Value>] extends [never]
    ? Value
    : Omit<Fields<Value>, MethodKeys<Value>>;

type Guard<Value, Data, Actor> = (change: {
  /** The stored value. It is `undefined` for a new item, and for a field that `create` was not given. */
  readonly before: Value;
  /** The value after all the writes. It is `undefined` for what was removed. */
  readonly after: Pending<Value>;
  /** The record as `edit` found it, or what `create` was given. */
  readonly record: Data;
  /** The record with all the writes. */
  readonly result: Pending<Data>;
  /** Who asks: the second argument of `edit` or `create`. */
  readonly actor: Actor;
}) => boolean | string;

/** `Refused` for a function. Its signature spares the function's parameters errors of their own. */
type RefusedGuard<Reason> = { (change: any): unknown; [refused]: Reason };

export type GuardAt<Data, Path, Actor> = [At<[Data], Path>] extends [never]
  ? RefusedGuard<NoSuchPath<Data, Path>>
  : Guard<Unboxed<At<[Data], Path>> | AbsenceAt<[Data], Path>, Data, Actor>;
