// The builder that has no table at run time. Each verdict is one of the full builder's.
import type { OpenFields, SettableNames } from '../../access/queries.js';
import type { MarksOf, WithDefaults } from '../../access/layout.js';
import type { UnguardedAccessOf } from '../../access/unguarded.js';
import type { Accepted } from '../../access/value-lists.js';
import type { Argument, Deferred, Infer, Phase } from '../../shape/deferred.js';
import type { Takes } from '../../shape/literals.js';
import type {
  AnyModel,
  BareName,
  ContextSelector,
  DataOf,
  GuardedPaths,
  OptionsOf,
  parts,
} from '../../table/parts.js';
import type { At } from '../../shape/paths.js';
import type { InStateOf } from '../../table/states.js';
import type { LockedPaths } from '../../view/locked-paths.js';
import type { Locks } from '../../view/locks.js';
import type { SetterName, ValueToSet } from '../arguments.js';
import type { WithChanges } from '../builder.js';
import type { Edited } from '../edited.js';
import type {
  NarrowedSetter,
  PatchMisfits,
  SameOrWidened,
  ValueMisfits,
  WiderThan,
} from '../narrowed.js';
import type { WithGuardRemark, WithStateRemark } from '../remarks.js';
import type { ValueAt } from '../set.js';
import type { ThinAddPath, ThinItem, ThinRemovePath, ThinSetPath } from './thin-arguments.js';

/** `Wider` is `never` unless the record's type is narrower than the model: see `narrowed.ts`. */
interface ThinMethods<Name, in out Data, Access, Source, Wider> extends WithChanges<
  Name,
  Data,
  Access,
  Source,
  unknown
> {
  /** A builder that lacks a default must not pass for one that has it, or `add` would store half an item. */
  readonly [parts]: WithChanges<Name, Data, Access, Source, unknown>[typeof parts] & {
    defaults: Takes<MarksOf<Access>>;
  };
  /** Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. */
  set<const Path extends string, const Given = never>(
    path: Argument<
      Path,
      Deferred<Name | Access, ThinSetPath<Path, Name, Data, Access>>,
      Deferred<Access, OpenFields<Data, Access>>
    >,
    value: ValueToSet<Path, Data, Access> | Infer<Given>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        ValueMisfits<Given, Source, Path>,
        this,
        ThinBuilderFor<Name, Data, Access, Wider>
      >;
  /** Appends to a list: a patch over its entry in `edit.defaults`, or a complete item where it has none. */
  add<const Path extends string, const Given>(
    path: Argument<Path, Deferred<Name | Access, ThinAddPath<Path, Name, Data, Access>>>,
    item: Argument<Given, ThinItem<Given, Path, Name, Data, Access>>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        PatchMisfits<Given, At<[Source], `${Path}.*`>>,
        this,
        ThinBuilderFor<Name, Data, Access, Wider>
      >;
  /** Takes out a list item, a record entry or an optional field. `append` does not permit that. */
  remove<const Path extends string>(
    path: Argument<Path, Deferred<Name | Access, ThinRemovePath<Path, Name, Data, Access>>>,
  ): this;
  /** A new object that shares all that did not change. */
  build(): Source;
}

type ThinSetters<Name, Data, Access, Source, Wider, Open> = [Wider] extends [never]
  ? {
      [Field in string & Open as SetterName<Field>]: (
        value: Accepted<ValueAt<Data, Field>, Access, Field>,
      ) => ThinBuilderFor<Name, Data, Access, Source>;
    }
  : {
      [Field in string & Open as SetterName<Field>]: NarrowedSetter<
        Accepted<ValueAt<Data, Field>, Access, Field>,
        Source,
        Field,
        ThinBuilderFor<Name, Data, Access, Source, Wider>,
        ThinBuilderFor<Name, Data, Access, Wider>
      >;
    };

/**
 * A `ThinBuilder` as hovers, errors and emitted declarations name it: by its context and what that
 * may write, without the rest of the table. In a signature, write `ThinBuilder`.
 *
 * @example
 * ```ts
 * import { thinBuilder, type Model } from 'writable-by';
 *
 * type Notes = Model<{ id: number; text: string }, { author: { allow: ['text'] } }>;
 * const note = thinBuilder<Notes, 'author'>()({ id: 1, text: '' });
 * note.setId(2); // error: on type 'ThinBuilderFor<"author",
 * ```
 */
export type ThinBuilderFor<Name, Data, Access, Source, Wider = never> = ThinMethods<
  Name,
  Data,
  Access,
  Source,
  Wider
> &
  Deferred<
    Access,
    ThinSetters<Name, Data, Access, Source, Wider, SettableNames<Data, Access>> &
      Locks<() => LockedPaths<Data, Access>>,
    unknown
  >;

/** The condition puts off the work until `Source` has been inferred. */
type ThinBuilderIn<Of extends AnyModel, Name, Source, Defaulted> = [Source] extends [unknown]
  ? ThinBuilderFor<
      WithGuardRemark<GuardedPaths<OptionsOf<Of>>, WithStateRemark<Of, Name>>,
      DataOf<Of>,
      WithDefaults<UnguardedAccessOf<Of, Name>, Defaulted>,
      Edited<Source, Of, Name>,
      WiderThan<Edited<Source, Of, Name>, Of, Name>
    >
  : never;

/** What `in` and `require` add to a name rests on a test at run time, so here it counts for nothing. */
interface ThinPhases<in out Of extends AnyModel, in out Name, in out Source, in out Defaulted> {
  thinBuilder: (parameter: [Of, Name]) => [Of, Name];
  generic: ThinBuilderFor<Name, DataOf<Of>, UnguardedAccessOf<Of, BareName<Name>>, Source>;
  [concrete: number]: ThinBuilderIn<Of, InStateOf<Of, BareName<Name>, Source>, Source, Defaulted>;
}

/**
 * What the `edit` from `thinBuilder` returns: it collects writes, and has a `setX` for each field
 * that is wholly writable or has listed values, unless it has a guard. `Source` is the type of the
 * record, which tells the state. `Defaulted` is the paths that were given to `edit.defaults`.
 *
 * @example
 * ```ts
 * import { thinBuilder, type Model, type ThinBuilder } from 'writable-by';
 *
 * type Notes = Model<{ text: string }, { author: { allow: ['text'] } }>;
 *
 * function clear(note: ThinBuilder<Notes, 'author'>): void {
 *   note.setText('');
 * }
 * clear(thinBuilder<Notes, 'author'>()({ text: 'Hello' }));
 * ```
 */
export type ThinBuilder<
  Of extends AnyModel,
  Name extends ContextSelector<Of>,
  Source = DataOf<Of>,
  Defaulted extends string = never,
> = [Name] extends [never]
  ? // As in `Builder`: nothing, but it lets `Name` be inferred from an argument.
    Deferred<Name, never> & { readonly [parts]: { name: Name } }
  : ThinPhases<Of, Name, Source, Defaulted>[Phase<Of | Name | Source>];
