// Validates the data type that is given to `withData` or `WithData`.
import type { Deferred } from '../shape/deferred.js';
import type { AnyKey, Dotted } from '../shape/literals.js';
import type { DeclaredKeys, HasPatterns } from '../shape/members.js';
import type { At, Unboxed } from '../shape/paths.js';
import type { Anything, Leaf } from '../shape/values.js';
import type {
  GuardExpectsOther,
  KeysNotNamed,
  OtherStates,
  Refused,
  StateNotInShape,
} from './messages.js';
import type { GuardedPaths } from './parts.js';
import type { Nameable, StateField, StateName, ValuesOf } from './states.js';

/** The data type that the table was written for, which `withData` stores among the options. */
export type OriginalOf<Data, Options> = Options extends { original: infer Original }
  ? Anything extends Original
    ? Data
    : Original
  : Data;

/** The keys that no `deny` could name: those of an index signature, and those with a dot. */
type Unnameable<Value> = Value extends unknown
  ? HasPatterns<Value> extends true
    ? keyof Value
    : DeclaredKeys<Value> & (Dotted | '*' | '')
  : never;

type KeysMistake<Original, Other> = [Unnameable<Other>] extends [AnyKey<Original>]
  ? never
  : KeysNotNamed;

/**
 * Whether a value of the other shape's state field could stand for a state under another name, as
 * `string` could for `'closed'`, or `1` for `true`. The rules of that state would then not apply.
 */
type Disguises<Value, States, Named = Nameable<States>, Values = Value> = Value extends
  null | undefined
  ? never
  : Value extends Nameable<Value>
    ? StateName<Value> extends StateName<Named>
      ? never
      : Value extends States
        ? never
        : true
    : [Exclude<States, Named | undefined>] extends [never]
      ? true
      : [Extract<Named, Value>] extends [Nameable<Values>]
        ? never
        : true;

type StateMistake<Original, Other, Field> = Field extends string
  ? Other extends unknown
    ? [ValuesOf<Other, Field>] extends [never]
      ? StateNotInShape<Field>
      : true extends Disguises<ValuesOf<Other, Field>, ValuesOf<Original, Field>>
        ? OtherStates<Field>
        : never
    : never
  : never;

/** The type with any of its parts missing, as they may be in a record that is being created. */
type Incomplete<Value> = Value extends Leaf
  ? Value
  : { readonly [Key in keyof Value]?: Incomplete<Value[Key]> | undefined };

/** A guard was written for the values of `Data`, and would misread text in place of a `Date`. */
type GuardMistake<Data, Other, Paths> = Paths extends unknown
  ? [Unboxed<At<[Other], Paths>>] extends [Incomplete<Unboxed<At<[Data], Paths>>> | undefined]
    ? never
    : GuardExpectsOther<Paths>
  : never;

type ShapeMistakes<Original, Other, Options> =
  KeysMistake<Original, Other> | StateMistake<Original, Other, StateField<Options>>;

/** `Deferred` keeps the constraint from being circular, which would make the compiler drop it. */
type ObjectUnless<Mistakes> = Deferred<
  Mistakes,
  [Mistakes] extends [never] ? object : Refused<Mistakes>,
  object
>;

/** The constraint of `WithData`: `object`, or an error message. */
export type ExpectedShape<Data, Options, Other> = ObjectUnless<
  ShapeMistakes<OriginalOf<Data, Options>, Other, Options>
>;

/** The constraint of `withData`, whose result also runs the guards. */
export type ExpectedGuardedShape<Data, Options, Other> = ObjectUnless<
  | ShapeMistakes<OriginalOf<Data, Options>, Other, Options>
  | GuardMistake<Data, Other, GuardedPaths<Options>>
>;
