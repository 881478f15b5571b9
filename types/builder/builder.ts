import type { BodyAccessOf } from '../access/layout.js';
import type { SettableNames } from '../access/queries.js';
import type { Accepted } from '../access/value-lists.js';
import type { Deferred, Infer, Phase } from '../shape/deferred.js';
import type { AnyPath, TextOf } from '../shape/list-paths.js';
import type { At } from '../shape/paths.js';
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
import type { NoPathYet } from './path-argument.js';
import type { PlainName, WithRoleRemark, WithStateRemark } from './remarks.js';
import type { FullAccess, RulesOf } from './rules.js';
import type { ValueAt } from './set.js';

/** A `setX` for each field in `Open`. Over a narrowed record, a setter may widen the result. */
type Setters<Name, Data, Rules, Access, Source, Guards, Wider, Open> = [Wider] extends [never]
  ? {
      [Field in string & Open as SetterName<Field>]: (
        value: Accepted<ValueAt<Data, Field>, Access, Field>,
      ) => BuilderFor<Name, Data, Rules, Source, Guards>;
    }
  : {
      [Field in string & Open as SetterName<Field>]: NarrowedSetter<
        Accepted<ValueAt<Data, Field>, Access, Field>,
        Source,
        Field,
        BuilderFor<Name, Data, Rules, Source, Guards, Wider>,
        BuilderFor<Name, Data, Rules, Wider, Guards>
      >;
    };

/** The members that the thin builder has too. */
export interface WithChanges<Name, in out Data, Access, Source, out Guards> {
  readonly [parts]: { name: PlainName<Name>; isOf: IsOf<Data, Access>; guards: Guards };
  /** The same as `changes()`, typed with only the fields that this builder could have changed. */
  changes(options: {
    exact: true;
  }): Deferred<Source | Access, ExactChanges<ChangesOf<Source, Data>, Access>, Partial<Source>>;
  /** The changed top-level fields with their complete new values, as an SQL `UPDATE` needs them. */
  changes(): Deferred<Source, ChangesOf<Source, Data>, Partial<Source>>;
}

/** The methods that `edit` and `create` share, whose types do not depend on earlier writes. */
export interface CommonMethods<Name, in out Data, Access, Source, out Guards> extends WithChanges<
  Name,
  Data,
  Access,
  Source,
  Guards
> {
  /** Removes a list item, a record entry or an optional field. `append` does not permit this. */
  remove<const Path extends AnyPath = NoPathYet>(
    path: PathToRemove<Path, Name, Data, Access>,
  ): this;
  /** The dot paths whose value differs from the record's. */
  changedPaths(): string[];
  /** The old and the new value at each of `changedPaths()`. */
  diff(): { path: string[]; before: unknown; after: unknown }[];
  /**
   * Runs the guards one at a time and awaits each. It resolves to this builder, or rejects with one
   * `WriteDeniedError` that has all the refusals. Results then skip the guards until the next
   * successful write, or until a guarded value, old or new, is mutated.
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
  /**
   * Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. If a key
   * is a computed string, give the path as a list: `['files', name, 'note']`.
   */
  set<const Path extends AnyPath = NoPathYet, const Given = never>(
    path: PathToSet<Path, Name, Data, Access>,
    value: ValueToSet<Path, Data, Access> | Infer<Given>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        ValueMisfits<Given, Source, TextOf<Path>>,
        this,
        BuilderFor<Name, Data, Access, Wider, Guards>
      >;
  /**
   * Appends an item to a list. If `defaults` has an entry for the items, give a patch for that
   * default. Otherwise give a complete item.
   */
  add<const Path extends AnyPath = NoPathYet, const Given = unknown>(
    path: PathToAddAt<Path, Name, Data, Access>,
    item: ItemToAdd<Given, Path, Name, Data, Access>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        PatchMisfits<Given, At<[Source], `${TextOf<Path>}.*`>>,
        this,
        BuilderFor<Name, Data, Access, Wider, Guards>
      >;
  /**
   * Merges a typed patch. Objects and keyed lists are merged at every depth, other values are
   * replaced, and `undefined` is skipped.
   */
  merge<const Given>(
    patch: PatchToMerge<Given, Name, Data, Access>,
    options?: Pick<AcceptOptions, 'partialLists'>,
  ): [Wider] extends [never]
    ? this
    : SameOrWidened<
        PatchMisfits<Given, [Source]>,
        this,
        BuilderFor<Name, Data, Access, Wider, Guards>
      >;
  /**
   * Like `merge`, but for untyped input such as a request body, which is checked at run time. It
   * writes all of the input, or throws `WriteDeniedError` and writes none of it.
   */
  accept(input: unknown, options?: AcceptOptions): this;
  /**
   * A new object with the writes, which shares all unchanged parts with the record. A class
   * instance cannot be copied, so this throws a `TypeError` if the record is one, or if a write
   * went into a nested one. Use `apply` there.
   */
  build(): Source;
  /** Mutates the record, through its own setters where it has them, and returns it. */
  apply(): Source;
}

type BuilderParts<Name, Data, Rules, Source, Guards, Wider, Access> = BuilderMethods<
  Name,
  Data,
  Access,
  Source,
  Guards,
  Wider
> &
  Deferred<
    Access,
    // `Locks` stops a builder from being assignable to one that may write more, even if the two
    // have the same context name in different tables.
    Setters<Name, Data, Rules, Access, Source, Guards, Wider, SettableNames<Data, Access>> &
      Locks<() => LockedPaths<Data, Access>>,
    unknown
  >;

/**
 * The name under which hovers, errors and emitted declarations show a `Builder`. It has the context
 * and what that may write, or the model if it has states. In a signature, write `Builder`.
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
export type BuilderFor<Name, Data, Rules, Source, Guards, Wider = never> = BuilderParts<
  Name,
  Data,
  Rules,
  Source,
  Guards,
  Wider,
  FullAccess<Rules, Name>
>;

/** The condition defers the work until `Source` has been inferred. */
type BuilderIn<Of extends AnyModel, Name, Source> = [Source] extends [unknown]
  ? BuilderFor<
      WithRoleRemark<Name, WithStateRemark<Of, Name>>,
      DataOf<Of>,
      RulesOf<Of, BodyAccessOf<Of, Name>>,
      Edited<Source, Of, Name>,
      GuardsOf<Of>,
      WiderThan<Edited<Source, Of, Name>, Of, Name>
    >
  : never;

/** In generic code the type stays the alias `Builder`, which emitted declarations can name. */
interface BuilderPhases<in out Of extends AnyModel, in out Name, in out Source> {
  builder: (parameter: [Of, Name]) => [Of, Name];
  generic: BuilderParts<
    Name,
    DataOf<Of>,
    BodyAccessOf<Of, Name>,
    Source,
    GuardsOf<Of>,
    never,
    BodyAccessOf<Of, Name>
  >;
  [concrete: number]: BuilderIn<Of, InStateOf<Of, Name, Source>, Source>;
}

/**
 * What `edit` returns. It collects writes, and has a `setX` for each field that is wholly writable
 * or has listed values. `Source` is the type that `build` and `apply` return. A builder checks its
 * writes, but trusts the record that it starts from.
 *
 * Without a context, this is the type of any complete builder of the model, for a function that
 * saves one. It has all the results, including `apply`, and no writes. A plain object is not
 * assignable to it, nor is a builder of the model as it was before `.guards()`.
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
  ? // The second member resolves to `never`, but lets `Name` be inferred from an argument.
    | Deferred<Name, AnyBuilder<Of, Source>>
    | (Deferred<Name, never> & { readonly [parts]: { name: Name } })
  : BuilderPhases<Of, Name, Source>[Phase<Of | Name | Source>];
