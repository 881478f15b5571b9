// The builder that has no table at run time. Each verdict is one of the full builder's.
import type { OpenFields, SettableFields } from '../access/queries.js';
import type { Encloses, UnguardedAccessOf } from '../access/unguarded.js';
import type { Accepted } from '../access/value-lists.js';
import type { Argument, Deferred, Phase } from '../shape/deferred.js';
import type { LookUp } from '../shape/literals.js';
import type { NeedsGuard, Refused } from '../table/messages.js';
import type { AnyModel, BareName, ContextSelector, DataOf, parts } from '../table/parts.js';
import type { InStateOf, PlainName, Remarked } from '../table/states.js';
import type { LockedPaths } from '../view/locked-paths.js';
import type { Locks } from '../view/locks.js';
import type { SetterName, ValueToSet } from './arguments.js';
import type { WithChanges } from './builder.js';
import type { Edited } from './edited.js';
import type { Writer } from './reasons.js';
import type { SetPath, ValueAt } from './set.js';
import type { RecordToEdit } from './starters.js';

/** The access refuses a guarded path too, but would blame the table or the state for it. */
type ThinSetPath<Path extends string, Name, Data, Access> =
  true extends Encloses<LookUp<Access, 'guarded'>, Path>
    ? Refused<NeedsGuard<PlainName<Name>, Path>>
    : SetPath<Data, Access, Writer<Name, Access>, Path>;

interface ThinMethods<Name, in out Data, Access, Source> extends WithChanges<
  Name,
  Data,
  Access,
  Source
> {
  /** Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. */
  set<const Path extends string>(
    path: Argument<
      Path,
      Deferred<Name | Access, ThinSetPath<Path, Name, Data, Access>>,
      Deferred<Access, OpenFields<Data, Access>>
    >,
    value: ValueToSet<Path, Data, Access>,
  ): this;
  /** A new object that shares all that did not change. */
  build(): Source;
}

type ThinSetters<Name, Data, Access, Source, Open> = {
  [Field in string & Open as SetterName<Field>]: (
    value: Accepted<ValueAt<Data, Field>, Access, Field>,
  ) => ThinBuilderFor<Name, Data, Access, Source>;
} & Locks<() => LockedPaths<Data, Access>>;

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
export type ThinBuilderFor<Name, Data, Access, Source> = ThinMethods<Name, Data, Access, Source> &
  Deferred<
    Access,
    ThinSetters<Name, Data, Access, Source, `${string & SettableFields<Data, Access>}`>,
    unknown
  >;

/** The condition puts off the work until `Source` has been inferred. */
type ThinBuilderIn<Of extends AnyModel, Name, Source> = [Source] extends [unknown]
  ? ThinBuilderFor<
      Remarked<Of, Name>,
      DataOf<Of>,
      UnguardedAccessOf<Of, Name>,
      Edited<Source, Of, Name>
    >
  : never;

/** What `in` and `require` add to a name rests on a test at run time, so here it counts for nothing. */
interface ThinPhases<in out Of extends AnyModel, in out Name, in out Source> {
  thinBuilder: (parameter: [Of, Name]) => [Of, Name];
  generic: ThinBuilderFor<Name, DataOf<Of>, UnguardedAccessOf<Of, BareName<Name>>, Source>;
  [concrete: number]: ThinBuilderIn<Of, InStateOf<Of, BareName<Name>, Source>, Source>;
}

/**
 * What the `edit` from `thinBuilder` returns: it collects writes, and has a `setX` for each field
 * that is wholly writable or has listed values, unless a guard watches it. `Source` is the type of
 * the record, which tells the state.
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
> = [Name] extends [never]
  ? // As in `Builder`: nothing, but it lets `Name` be inferred from an argument.
    Deferred<Name, never> & { readonly [parts]: { name: Name } }
  : ThinPhases<Of, Name, Source>[Phase<Of | Name | Source>];

/**
 * What `thinBuilder` returns: a function that starts a builder over a record, and never changes
 * that record.
 *
 * @example
 * ```ts
 * import { thinBuilder, type Model, type ThinEdit } from 'writable-by';
 *
 * type Notes = Model<{ text: string }, { author: { allow: ['text'] } }>;
 * export const edit: ThinEdit<Notes, 'author'> = thinBuilder<Notes, 'author'>();
 * ```
 */
export interface ThinEdit<in out Of extends AnyModel, in out Name extends ContextSelector<Of>> {
  <Source>(record: RecordToEdit<Of, Name, Source>): ThinBuilder<Of, Name, Source>;
}
