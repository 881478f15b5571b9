// A builder over a narrowed record, such as one member of a union. A write may be right for the model
// and wrong for that member, and the builder then goes on with a wider type for its result.
//
//   edit(sum).setValue(7).build()       // { kind: 'sum'; value: number }
//   edit(sum).setValue('oops').build()  // Cell
import type { IsUnion } from 'type-fest';
import type { Deferred, Infer } from '../shape/deferred.js';
import type { AnyKey, NameOf } from '../shape/literals.js';
import type { At, EnterAll, Unboxed } from '../shape/paths.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { AnyModel, BareName, ContextSelector, DataOf } from '../table/parts.js';
import type { Unlocked } from '../view/locks.js';
import type { Restricted } from '../view/view.js';
import type { Writable } from '../view/writable.js';

type ModelFieldsOf<Source, Data> = Source extends unknown
  ? Pick<Source, keyof Source & AnyKey<Data>>
  : never;

/** The model, with the fields that the record's type adds to it. */
type WiderData<Source, Data> = [Data] extends [Source | ModelFieldsOf<Source, Data>]
  ? never
  : keyof Source extends AnyKey<Data>
    ? Data
    : Data & Omit<Source, AnyKey<Data>>;

type WiderView<Source, Whole> = [Whole] extends [Source] ? never : Whole;

/**
 * The type of the result after a write that does not fit `Source`, or `never` if every write fits.
 * Comparing two views is slow, and only the view of a union can be narrowed.
 */
export type WiderThan<Source, Of extends AnyModel, Name> = [Source] extends [object & Unlocked]
  ? WiderData<Source, DataOf<Of>>
  : IsUnion<DataOf<Of>> extends true
    ? WiderView<Source, Writable<Of, Extract<BareName<Name>, ContextSelector<Of>>>>
    : never;

/**
 * `true` if the value does not have the record's type at the path. A literal is inferred as readonly, so it
 * is compared with a read-only view. A field that the record's type lacks changes nothing about that type.
 */
export type ValueMisfits<Given, Source, Path> = Path extends unknown
  ? [At<[Source], Path>] extends [never]
    ? never
    : [Given] extends [
          Unboxed<At<[Source], Path>> | Restricted<Unboxed<At<[Source], Path>>, [never]>,
        ]
      ? never
      : true
  : never;

type FieldMisfits<Given, Boxes, Keys = keyof Given> = Keys extends keyof Given
  ? PatchMisfits<Exclude<Given[Keys], undefined>, EnterAll<Boxes, NameOf<Keys>>>
  : never;

/** The same for a patch over the boxed values, which may leave fields out at any depth. */
export type PatchMisfits<Given, Boxes> = [Boxes] extends [never]
  ? never
  : Anything extends Given
    ? never
    : Given extends Unboxed<Boxes>
      ? never
      : Given extends Leaf
        ? true
        : Given extends List
          ? [Extract<Unboxed<Boxes>, List>] extends [never]
            ? true
            : PatchMisfits<Given[number], EnterAll<Boxes, '*'>>
          : [Exclude<Unboxed<Boxes>, Leaf | List>] extends [never]
            ? true
            : FieldMisfits<Given, Boxes>;

/** The builder after a write. One with a generic value is taken to fit, as the compiler cannot tell. */
export type SameOrWidened<Misfits, Same, Widened> = Deferred<
  Misfits,
  [Misfits] extends [never] ? Same : Widened,
  Same
>;

/** A setter whose result depends on the type of the value. */
export type NarrowedSetter<Value, Source, Field, Same, Widened> = <const Given>(
  value: Value | Infer<Given>,
) => SameOrWidened<ValueMisfits<Given, Source, Field>, Same, Widened>;
