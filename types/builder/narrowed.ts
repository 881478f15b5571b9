// A builder over a record whose type is narrower than the model, such as one member of a union. A
// write may fit the model but not that narrower type, and the result then gets a wider type.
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

/**
 * The model with the extra fields of the record's type, or `never` if that type is not narrower.
 */
type WiderData<Source, Data> = [Data] extends [Source | ModelFieldsOf<Source, Data>]
  ? never
  : keyof Source extends AnyKey<Data>
    ? Data
    : Data & Omit<Source, AnyKey<Data>>;

type WiderView<Source, Whole> = [Whole] extends [Source] ? never : Whole;

/**
 * The result type after a write that does not fit `Source`, or `never` if every write fits.
 * Comparing two views is slow, so it is done only if the model is a union, as no other view can be
 * narrowed.
 */
export type WiderThan<Source, Of extends AnyModel, Name> = [Source] extends [object & Unlocked]
  ? WiderData<Source, DataOf<Of>>
  : IsUnion<DataOf<Of>> extends true
    ? WiderView<Source, Writable<Of, Extract<BareName<Name>, ContextSelector<Of>>>>
    : never;

/**
 * `true` if the value does not fit the record's type at the path, and otherwise `never`. A literal
 * is inferred as readonly, so it is also compared with a read-only view. Writing a field that the
 * record's type lacks does not affect that type.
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

/** `ValueMisfits` for a patch over the boxed types, which may leave out fields at any depth. */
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

/** The builder after a write. A value of a generic type cannot be tested, and is assumed to fit. */
export type SameOrWidened<Misfits, Same, Widened> = Deferred<
  Misfits,
  [Misfits] extends [never] ? Same : Widened,
  Same
>;

/** A setter whose result depends on the type of the value. */
export type NarrowedSetter<Value, Source, Field, Same, Widened> = <const Given>(
  value: Value | Infer<Given>,
) => SameOrWidened<ValueMisfits<Given, Source, Field>, Same, Widened>;
