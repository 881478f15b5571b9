// The thin builder has no table at run time, so only these types check its writes. They reuse the
// checks of the full builder.
import type { OpenFields, SettableNames } from '../../access/queries.js';
import type { MarksOf, WithDefaults } from '../../access/layout.js';
import type { UnguardedAccessOf } from '../../access/unguarded.js';
import type { Accepted } from '../../access/value-lists.js';
import type { Argument, Deferred, Infer, Phase } from '../../shape/deferred.js';
import type { AnyPath, TextOf } from '../../shape/list-paths.js';
import type { Head, Takes } from '../../shape/literals.js';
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
import type { ExpectedPath, NoPathYet } from '../path-argument.js';
import type { WithGuardRemark, WithStateRemark } from '../remarks.js';
import type { RulesOf, ThinAccess } from '../rules.js';
import type { ValueAt } from '../set.js';
import type {
  ItemTest,
  OptionalTest,
  ThinAddPath,
  ThinRemoval,
  ThinSetPath,
} from './thin-arguments.js';
import type { ThinItem } from './thin-item.js';

/** `Wider` is `never` unless the record's type is narrower than the model: see `narrowed.ts`. */
interface ThinMethods<Name, in out Data, Access, Source, Wider> extends WithChanges<
  Name,
  Data,
  Access,
  Source,
  unknown
> {
  /**
   * A builder without a default must not be assignable to one that has it, or `add` would store an
   * incomplete item.
   */
  readonly [parts]: WithChanges<Name, Data, Access, Source, unknown>[typeof parts] & {
    defaults: Takes<MarksOf<Access>>;
  };
  /**
   * Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. If a key
   * is a computed string, give the path as a list: `['files', name, 'note']`.
   */
  set<const Path extends AnyPath = NoPathYet, const Given = never>(
    path: Argument<
      Path,
      Deferred<Name | Access, ExpectedPath<Path, ThinSetPath<TextOf<Path>, Name, Data, Access>>>,
      Deferred<Access, OpenFields<Data, Access>>
    >,
    value: ValueToSet<Path, Data, Access> | Infer<Given>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        ValueMisfits<Given, Source, TextOf<Path>>,
        this,
        ThinBuilderFor<Name, Data, Access, Wider>
      >;
  /**
   * Appends an item to a list. If `edit.defaults` has an entry for the items, give a patch for that
   * default. Otherwise give a complete item.
   */
  add<const Path extends AnyPath = NoPathYet, const Given = unknown>(
    path: Argument<
      Path,
      Deferred<Name | Access, ExpectedPath<Path, ThinAddPath<TextOf<Path>, Name, Data, Access>>>
    >,
    item: Argument<Given, ThinItem<Given, TextOf<Path>, Name, Data, Access>>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        PatchMisfits<Given, At<[Source], `${TextOf<Path>}.*`>>,
        this,
        ThinBuilderFor<Name, Data, Access, Wider>
      >;
  /**
   * Removes a list item, a record entry or an optional field. Given a list and a test, it removes
   * each item for which the test is true. `append` does not permit this.
   */
  remove<const Path extends AnyPath = NoPathYet, Tests extends number = 0>(
    path: Argument<
      Path,
      Deferred<
        Name | Access | Tests,
        ExpectedPath<Path, ThinRemoval<TextOf<Path>, Tests, Name, Data, Access>>
      >
    >,
    ...test: OptionalTest<Tests, ItemTest<TextOf<Path>, Name, Data, Access, Source>>
  ): this;
  /**
   * A new object with the writes, which shares all unchanged parts with the record. The record must
   * be plain data: a thin builder throws a `TypeError` on a class instance, which it cannot copy.
   */
  build(): Source;
}

type ThinSetters<Name, Data, Rules, Source, Wider, Defaulted, Access> = [Wider] extends [never]
  ? {
      [Field in string & SettableNames<Data, Access> as SetterName<Field>]: (
        value: Accepted<ValueAt<Data, Field>, Access, Field>,
      ) => ThinBuilderFor<Name, Data, Rules, Source, never, Defaulted>;
    }
  : {
      [Field in string & SettableNames<Data, Access> as SetterName<Field>]: NarrowedSetter<
        Accepted<ValueAt<Data, Field>, Access, Field>,
        Source,
        Field,
        ThinBuilderFor<Name, Data, Rules, Source, Wider, Defaulted>,
        ThinBuilderFor<Name, Data, Rules, Wider, never, Defaulted>
      >;
    };

type ThinParts<Name, Data, Rules, Source, Wider, Defaulted, Access> = ThinMethods<
  Name,
  Data,
  Access,
  Source,
  Wider
> &
  Deferred<
    Access,
    ThinSetters<Name, Data, Rules, Source, Wider, Defaulted, Access> &
      Locks<() => LockedPaths<Data, Access>>,
    unknown
  >;

/**
 * The name under which hovers, errors and emitted declarations show a `ThinBuilder`. It has the
 * context and what that may write, or the model if it has states. In a signature, write
 * `ThinBuilder`.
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
export type ThinBuilderFor<Name, Data, Rules, Source, Wider = never, Defaulted = never> = ThinParts<
  Name,
  Data,
  Rules,
  Source,
  Wider,
  Defaulted,
  WithDefaults<ThinAccess<Rules, Name>, Defaulted>
>;

/** The condition defers the work until `Source` has been inferred. */
type ThinBuilderIn<Of extends AnyModel, Name, Source, Defaulted> = [Source] extends [unknown]
  ? ThinBuilderFor<
      WithGuardRemark<
        GuardedPaths<OptionsOf<Of>>,
        WithStateRemark<Of, Name, Head<GuardedPaths<OptionsOf<Of>>>>
      >,
      DataOf<Of>,
      RulesOf<Of, UnguardedAccessOf<Of, Name>>,
      Edited<Source, Of, Name>,
      WiderThan<Edited<Source, Of, Name>, Of, Name>,
      Defaulted
    >
  : never;

/**
 * `BareName` drops what `in` and `require` add, since they rely on checks that a thin builder
 * lacks.
 */
interface ThinPhases<in out Of extends AnyModel, in out Name, in out Source, in out Defaulted> {
  thinBuilder: (parameter: [Of, Name]) => [Of, Name];
  generic: ThinBuilderFor<Name, DataOf<Of>, UnguardedAccessOf<Of, BareName<Name>>, Source>;
  [concrete: number]: ThinBuilderIn<Of, InStateOf<Of, BareName<Name>, Source>, Source, Defaulted>;
}

/**
 * What the `edit` from `thinBuilder` returns. It collects writes, and has a `setX` for each field
 * that is wholly writable or has listed values, unless the field has a guard. `Source` is the type
 * of the record, from which the state is inferred. `Defaulted` is the paths that were given to
 * `edit.defaults`.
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
  ? // As in `Builder`, this resolves to `never`, but lets `Name` be inferred from an argument.
    Deferred<Name, never> & { readonly [parts]: { name: Name } }
  : ThinPhases<Of, Name, Source, Defaulted>[Phase<Of | Name | Source>];
