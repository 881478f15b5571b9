// To assign data to its view, the compiler would follow each relation through the whole schema, and
// overflow. It stops at a union that has the data's own type in it, so a far relation is
// `Value | View<Value, ...>`. A direct write has to suit both members, and stays refused.
//
// Such a union has its price: generic code may infer the first member and write through it,
// `'setX' in value` narrows, and overloads cannot be called. So an object becomes one only when it is
// inside nine others that are wholly locked, or at once where it is sprawling.
import type { IsClosed, NoGrants, WithGrants } from '../access/access.js';
import type { ContentOf, IsSprawling } from '../shape/collections.js';
import type { Leaf } from '../shape/values.js';
import type { View } from './view.js';

/** How many wholly locked objects lie around a value. */
type Depth<Count> = { inside: Count };
type NextCount = [1, 2, 3, 4, 5, 6, 7, 8, 9, 9];
type IsFar<Access> = Access extends Depth<9> ? true : false;

/** The same access at any depth, so that what does not depend on the depth is worked out once. */
export type Uncounted<Access> = Access extends NoGrants ? WithGrants<Access, never> : Access;

/** The access that an object hands on to its members. */
export type Inside<Access> = Access extends NoGrants
  ? Uncounted<Access> & {
      inside: Access extends Depth<infer Count extends number> ? NextCount[Count] : 1;
    }
  : Access;

type IsFlat<Value> = Value[keyof Value] extends Leaf | readonly Leaf[] ? true : false;

/** A collection's relations go on from its items, so it hands on the count as it is. */
type LockedObject<Value, Access> = [ContentOf<Value>] extends [never]
  ? false extends IsFlat<Value>
    ? true extends IsFar<Access> | IsSprawling<Value>
      ? Value | View<Value, Uncounted<Access>>
      : View<Value, Access>
    : View<Value, Uncounted<Access>>
  : View<Value, Access>;

/** An object inside a view. */
export type NestedView<Value, Access> =
  IsClosed<Access> extends true ? LockedObject<Value, Access> : View<Value, Access>;
