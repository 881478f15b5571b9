import type { BodyAccessOf } from '../access/layout.js';
import type { SettableNames } from '../access/queries.js';
import type { Accepted, UnspelledKeys } from '../access/value-lists.js';
import type { Deferred, Infer, Phase } from '../shape/deferred.js';
import type { At } from '../shape/paths.js';
import type { ListedNotLiteral, Refused } from '../table/messages.js';
import type { AnyModel, ContextSelector, DataOf, GuardsOf, parts } from '../table/parts.js';
import type { InStateOf } from '../table/states.js';
import type { LockedPaths } from '../view/locked-paths.js';
import type { Locks } from '../view/locks.js';
import type {
  AcceptOptions,
  ItemToAdd,
  PatchToMerge,
  PathToAddAt,
  PathToRemove,
  PathToSet,
  SetterName,
  ValueToSet,
} from './arguments.js';
import type { AnyBuilder, IsOf } from './any-builder.js';
import type { ChangesOf, ExactChanges } from './changes.js';
import type { Edited } from './edited.js';
import type {
  NarrowedSetter,
  PatchMisfits,
  SameOrWidened,
  ValueMisfits,
  WiderThan,
} from './narrowed.js';
import type { PlainName, WithRoleRemark, WithStateRemark } from './remarks.js';
import type { ValueAt } from './set.js';

type Setters<Name, Data, Access, Source, Guards, Wider, Open> = [Wider] extends [never]
  ? {
      [Field in string & Open as SetterName<Field>]: (
        value: Accepted<ValueAt<Data, Field>, Access, Field>,
      ) => BuilderFor<Name, Data, Access, Source, Guards>;
    }
  : {
      [Field in string & Open as SetterName<Field>]: NarrowedSetter<
        Accepted<ValueAt<Data, Field>, Access, Field>,
        Source,
        Field,
        BuilderFor<Name, Data, Access, Source, Guards, Wider>,
        BuilderFor<Name, Data, Access, Wider, Guards>
      >;
    };

/** A setter that only says why it takes no value is optional, since emitted declarations may lack it. */
type SettersOf<
  Name,
  Data,
  Access,
  Source,
  Guards,
  Wider,
  Open,
  Refusing = UnspelledKeys<Access>,
> = [Refusing] extends [never]
  ? Setters<Name, Data, Access, Source, Guards, Wider, Open>
  : Setters<Name, Data, Access, Source, Guards, Wider, Exclude<Open, Refusing>> & {
      [Field in string & Refusing as SetterName<Field>]?: (
        value: Refused<ListedNotLiteral>,
      ) => never;
    };

/** What the thin builder has too. */
export interface WithChanges<Name, in out Data, Access, Source, out Guards> {
  readonly [parts]: { name: PlainName<Name>; isOf: IsOf<Data, Access>; guards: Guards };
  /** The same as `changes()`, typed with only the fields that this builder could have changed. */
  changes(options: {
    exact: true;
  }): Deferred<Source | Access, ExactChanges<ChangesOf<Source, Data>, Access>, Partial<Source>>;
  /** The changed top-level fields with their complete new values, as an SQL `UPDATE` needs them. */
  changes(): Deferred<Source, ChangesOf<Source, Data>, Partial<Source>>;
}

/** The methods whose result does not depend on what has been written. */
export interface CommonMethods<Name, in out Data, Access, Source, out Guards> extends WithChanges<
  Name,
  Data,
  Access,
  Source,
  Guards
> {
  /** Takes out a list item, a record entry or an optional field. `append` does not permit that. */
  remove<const Path extends string>(path: PathToRemove<Path, Name, Data, Access>): this;
  /** The dot paths whose value differs from the source's. */
  changedPaths(): string[];
  /** The old and the new value at each of `changedPaths()`. */
  diff(): { path: string[]; before: unknown; after: unknown }[];
  /**
   * Runs the guards one at a time and waits for each. It rejects with one `WriteDeniedError`, or
   * resolves to this builder, whose results then run no guard again until the next write.
   */
  verify(): Promise<this>;
}

/** `Wider` is `never` unless the record's type is narrower than the model: see `narrowed.ts`. */
interface BuilderMethods<Name, in out Data, Access, Source, Guards, Wider> extends CommonMethods<
  Name,
  Data,
  Access,
  Source,
  Guards
> {
  /** Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. */
  set<const Path extends string, const Given = never>(
    path: PathToSet<Path, Name, Data, Access>,
    value: ValueToSet<Path, Data, Access> | Infer<Given>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        ValueMisfits<Given, Source, Path>,
        this,
        BuilderFor<Name, Data, Access, Wider, Guards>
      >;
  /** Appends to a list: a patch over its default, or a complete item where it has none. */
  add<const Path extends string, const Given>(
    path: PathToAddAt<Path, Name, Data, Access>,
    item: ItemToAdd<Given, Path, Name, Data, Access>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        PatchMisfits<Given, At<[Source], `${Path}.*`>>,
        this,
        BuilderFor<Name, Data, Access, Wider, Guards>
      >;
  /** Objects and keyed lists merge at each depth, other values replace, and `undefined` is skipped. */
  merge<const Given>(
    patch: PatchToMerge<Given, Name, Data, Access>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        PatchMisfits<Given, [Source]>,
        this,
        BuilderFor<Name, Data, Access, Wider, Guards>
      >;
  /** `merge` for input that only the runtime can judge. Writes all of it, or throws. */
  accept(input: unknown, options?: AcceptOptions): this;
  /**
   * A new object that shares all that did not change. A class instance cannot be copied, so on one,
   * or after a write into one, this throws a `TypeError`: use `apply` or `changes` there.
   */
  build(): Source;
  /** Writes into the source, through its own setters where it has them, and returns it. */
  apply(): Source;
}

/**
 * A `Builder` as hovers, errors and emitted declarations name it: by its context and what that may
 * write, without the rest of the table. In a signature, write `Builder`.
 *
 * @example
 * ```ts
 * import { model } from 'writable-by';
 *
 * const Notes = model<{ id: number; text: string }>().contexts({ author: { allow: ['text'] } });
 * const note = Notes.for('author').edit({ id: 1, text: '' });
 * note.setId(2); // error: on type 'BuilderFor<"author",
 * ```
 */
export type BuilderFor<Name, Data, Access, Source, Guards = any, Wider = never> = BuilderMethods<
  Name,
  Data,
  Access,
  Source,
  Guards,
  Wider
> &
  Deferred<
    Access,
    // The locks keep a builder from passing for a stronger one of the same name from another table.
    SettersOf<Name, Data, Access, Source, Guards, Wider, SettableNames<Data, Access>> &
      Locks<() => LockedPaths<Data, Access>>,
    unknown
  >;

/** The condition puts off the work until `Source` has been inferred. */
type BuilderIn<Of extends AnyModel, Name, Source> = [Source] extends [unknown]
  ? BuilderFor<
      WithRoleRemark<Name, WithStateRemark<Of, Name>>,
      DataOf<Of>,
      BodyAccessOf<Of, Name>,
      Edited<Source, Of, Name>,
      GuardsOf<Of>,
      WiderThan<Edited<Source, Of, Name>, Of, Name>
    >
  : never;

/** Generic code sees the alias `Builder`, which its declarations can name. */
interface BuilderPhases<in out Of extends AnyModel, in out Name, in out Source> {
  builder: (parameter: [Of, Name]) => [Of, Name];
  generic: BuilderFor<Name, DataOf<Of>, BodyAccessOf<Of, Name>, Source, GuardsOf<Of>>;
  [concrete: number]: BuilderIn<Of, InStateOf<Of, Name, Source>, Source>;
}

/**
 * What `edit` returns: it collects writes, and has a `setX` for each field that is wholly
 * writable or has listed values. `Source` is the type that `build` and `apply` give back.
 *
 * With no context it is any builder over the model's data, and has results but no writes. No plain
 * object passes for it. The builder judges its writes, and trusts the record that it starts from.
 *
 * @example
 * ```ts
 * import { model, type Builder } from 'writable-by';
 *
 * const Notes = model<{ text: string }>().contexts({ author: { allow: ['text'] } });
 *
 * function clear(note: Builder<typeof Notes, 'author'>): void {
 *   note.setText('');
 * }
 * clear(Notes.for('author').edit({ text: 'Hello' }));
 *
 * declare function save(note: Builder<typeof Notes>): void;
 * save(Notes.for('author').edit({ text: 'Hello' }).setText(''));
 * save({ text: '' }); // error: 'text' does not exist
 * ```
 */
export type Builder<
  Of extends AnyModel,
  Name extends ContextSelector<Of> = never,
  Source = DataOf<Of>,
> = [Name] extends [never]
  ? // The second member is nothing, but it lets `Name` be inferred from an argument.
    | Deferred<Name, AnyBuilder<Of, Source>>
    | (Deferred<Name, never> & { readonly [parts]: { name: Name } })
  : BuilderPhases<Of, Name, Source>[Phase<Of | Name | Source>];
