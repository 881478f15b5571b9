// To check that data is assignable to its view, the compiler would follow every relation through
// the whole schema, and overflow. It stops at a union that contains the data's own type, so a
// distant relation is typed `Value | View<Value, ...>`. A direct write has to be valid for both
// members, and is still refused.
//
// Such a union has drawbacks: generic code may infer the first member and write through it,
// `'setX' in value` narrows it, and overloads cannot be called. So it is used only for an object
// inside nine wholly locked ones, or for one that refers to very many types (see `IsSprawling`).
import type { IsClosed, NoGrants, WithGrants } from '../access/access.js';
import type { ContentOf } from '../shape/foreign/collections.js';
import type { IsSprawling } from '../shape/foreign/machinery.js';
import type { Leaf } from '../shape/values.js';
import type { View } from './view.js';

/**
 * The number of wholly locked objects around a value, stored on its access under the key `inside`.
 */
type Depth<Count> = { inside: Count };
type NextCount = [1, 2, 3, 4, 5, 6, 7, 8, 9, 9];
type IsFar<Access> = Access extends Depth<9> ? true : false;

/**
 * The access without its depth, so that types that do not need the depth are computed only once.
 */
export type Uncounted<Access> = Access extends NoGrants ? WithGrants<Access, never> : Access;

/** The access for an object's members. If it is closed, its depth goes up by one. */
export type Inside<Access> = Access extends NoGrants
  ? Uncounted<Access> & {
      inside: Access extends Depth<infer Count extends number> ? NextCount[Count] : 1;
    }
  : Access;

/** Whether the object has no relations: each member is a leaf or a list of leaves. */
type IsFlat<Value> = Value[keyof Value] extends Leaf | readonly Leaf[] ? true : false;

/**
 * The view of a wholly locked object. A collection never becomes a union itself. It passes the
 * depth on to its items, which have the relations.
 */
type LockedObject<Value, Access> = [ContentOf<Value>] extends [never]
  ? false extends IsFlat<Value>
    ? true extends IsFar<Access> | IsSprawling<Value>
      ? Value | View<Value, Uncounted<Access>>
      : View<Value, Access>
    : View<Value, Uncounted<Access>>
  : View<Value, Access>;

/** The view of an object inside another view. */
export type NestedView<Value, Access> =
  IsClosed<Access> extends true ? LockedObject<Value, Access> : View<Value, Access>;
