// The fields that `withData` adds: the new shape has them, and the one that the table was written
// for does not. They are denied, so that a `*` does not cover them. At run time, the option
// `fields` does that for the top level.
import type { HasPatterns } from '../shape/members.js';
import type { EnterAll, MethodsIn, Segments, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { Heads, IsClosed, IsOpen, Step } from './access.js';

/** The `Keys` that are no field of the boxed `Original`. */
type Unknown<Original, Keys> = Keys extends unknown
  ? [EnterAll<Original, Exclude<Keys, MethodsIn<Original>>>] extends [never]
    ? Keys
    : never
  : never;

/** `*` for the items of a list or a record, and otherwise `never`. */
type AnyItem<Value> = Value extends Leaf
  ? never
  : Value extends List
    ? '*'
    : HasPatterns<Value> extends true
      ? '*'
      : never;

/** The keys under which the rules may permit something. */
type Reached<Other, Access> =
  '*' extends Heads<Access, 'allow'>
    ? Segments<Other> | AnyItem<Unboxed<Other>> | Exclude<Heads<Access, 'allow' | 'deny'>, '*'>
    : Heads<Access, 'allow'>;

type AddedInside<Original, Other, Access, Keys, Walked extends string> = Keys extends string
  ? true extends IsOpen<Access, Keys> | IsClosed<Step<Access, Keys>>
    ? never
    : AddedPaths<
        EnterAll<Original, Keys>,
        EnterAll<Other, Keys>,
        Step<Access, Keys>,
        `${Walked}${Keys}.`
      >
  : never;

/**
 * The paths to the added fields that the access would permit. `Original` and `Other` are boxed. The
 * walk enters only partly writable values, since a value that may be replaced has no locked part.
 */
export type AddedPaths<
  Original,
  Other,
  Access,
  Walked extends string = '',
  Keys = Reached<Other, Access>,
> =
  | `${Walked}${string & Unknown<Original, Keys & Segments<Other>>}`
  | AddedInside<Original, Other, Access, Keys, Walked>;
