// To assign data to its view, the compiler would follow each relation through the whole schema, and
// overflow. It stops at a union that has the data's own type in it, so a wholly locked relation is
// `Value | View<Value, ...>`. The first member unlocks nothing, since a write has to suit both.
//
// Such a union has its price: a generic method with overloads cannot be called, `'setX' in value`
// narrows, and without `noImplicitAny` a callback on a list gets `any`. So an object becomes one only
// when it is inside two others that are wholly locked, or at once where it is `Sprawling`.
import type { IsClosed, NoGrants, WithGrants } from '../access/access.js';
import type { ContentOf, Sprawling } from '../shape/collections.js';
import type { Leaf } from '../shape/values.js';
import type { View } from './view.js';

type InsideOne = { inside: 1 };
type InsideTwo = { inside: 2 };

type Uncounted<Access> = WithGrants<Access, never>;

/** The access that an object hands on to its members. */
export type Inside<Access> = Access extends NoGrants
  ? Uncounted<Access> & (Access extends InsideOne | InsideTwo ? InsideTwo : InsideOne)
  : Access;

type IsFlat<Value> = Value[keyof Value] extends Leaf | readonly Leaf[] ? true : false;

/** A collection's relations go on from its items, so it hands on the count as it is. */
type LockedObject<Value, Access> = [ContentOf<Value>] extends [never]
  ? false extends IsFlat<Value>
    ? [Value, Access] extends [Sprawling, unknown] | [unknown, InsideTwo]
      ? Value | View<Value, Uncounted<Access>>
      : View<Value, Access>
    : View<Value, Uncounted<Access>>
  : View<Value, Access>;

/** An object inside a view. */
export type NestedView<Value, Access> =
  IsClosed<Access> extends true ? LockedObject<Value, Access> : View<Value, Access>;
