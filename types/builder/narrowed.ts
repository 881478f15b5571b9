// A builder over a narrowed record, such as one member of a union. A write may be right for the model
// and wrong for that member, and the result then has the model's type.
//
//   edit(sum).setValue(7).build()       // { kind: 'sum'; value: number }
//   edit(sum).setValue('oops').build()  // Cell
import type { IsUnion } from 'type-fest';
import type { SettableNames } from '../access/queries.js';
import type { Accepted } from '../access/value-lists.js';
import type { AnyKey, NameOf } from '../shape/literals.js';
import type { At, EnterAll, Unboxed } from '../shape/paths.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { AnyModel, BareName, ContextSelector, DataOf } from '../table/parts.js';
import type { Unlocked } from '../view/locks.js';
import type { Writable } from '../view/writable.js';
import type { SetterName } from './arguments.js';
import type { ValueAt } from './set.js';

type Unrestricted = object & Unlocked;

/** The model, with the fields that the record's type adds to it. */
type WithAddedFields<Data, Source> =
  keyof Source extends AnyKey<Data> ? Data : Data & Omit<Source, AnyKey<Data>>;

/**
 * The type of the result after a write that does not fit `Source`, or `never` if each write fits. That of
 * a view is stored on the access under `wider`, since only the model and the context can tell it.
 */
export type WiderThan<Source, Data, Access> = [Source] extends [Unrestricted]
  ? [Data] extends [Source | ModelFieldsOf<Source, Data>]
    ? never
    : WithAddedFields<Data, Source>
  : ViewIn<Access, Source>;

type ModelFieldsOf<Source, Data> = Source extends unknown
  ? Pick<Source, keyof Source & AnyKey<Data>>
  : never;

type ViewIn<Access, Source> = Access extends { wider: infer Whole }
  ? [Whole] extends [Source]
    ? never
    : Whole
  : never;

type IfNarrower<Access, Source, Whole> = [Whole] extends [Source]
  ? Access
  : Access & { wider: Whole };

/** Comparing two views is slow, and only that of a union can be narrowed. */
export type WithWiderView<Access, Of extends AnyModel, Name, Source> = [Source] extends [
  Unrestricted,
]
  ? Access
  : IsUnion<DataOf<Of>> extends true
    ? IfNarrower<Access, Source, Writable<Of, Extract<BareName<Name>, ContextSelector<Of>>>>
    : Access;

type FieldMisfits<Given, Boxes, Keys = keyof Given> = Keys extends keyof Given
  ? Misfits<Exclude<Given[Keys], undefined>, EnterAll<Boxes, NameOf<Keys>>>
  : never;

/**
 * `true` if a part of the value or the patch is of another type than the boxed values. A field that the
 * record's type does not have changes nothing about that type.
 */
type Misfits<Given, Boxes> = [Boxes] extends [never]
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
            : Misfits<Given[number], EnterAll<Boxes, '*'>>
          : [Exclude<Unboxed<Boxes>, Leaf | List>] extends [never]
            ? true
            : FieldMisfits<Given, Boxes>;

/** `Same` if the patch fits the record's type at the path, and else `Widened`. */
export type AfterPatch<Given, Boxes, Same, Widened> = [Misfits<Given, Boxes>] extends [never]
  ? Same
  : Widened;

/** What a whole value at the path has to be for the record to keep its type. */
export type FittingAt<Source, Path> = [At<[Source], Path>] extends [never]
  ? unknown
  : Unboxed<At<[Source], Path>>;

/** Overloads that come before the ordinary setters. `Results` is the same builder and the widened one. */
export type NarrowedSetters<Data, Access, Source, Results extends [unknown, unknown]> = {
  [Field in string & SettableNames<Data, Access> as SetterName<Field>]: {
    (value: Accepted<ValueAt<Data, Field>, Access, Field> & FittingAt<Source, Field>): Results[0];
    (value: Accepted<ValueAt<Data, Field>, Access, Field>): Results[1];
  };
};
