// The builder for a new record. Its type tracks the required fields that are still missing.
import type { IsUnion } from 'type-fest';
import type { BodyAccessOf } from '../access/layout.js';
import type { SettableNames } from '../access/queries.js';
import type { Accepted } from '../access/value-lists.js';
import type { Argument, Deferred, Infer, Phase } from '../shape/deferred.js';
import type { AnyPath, TextOf } from '../shape/list-paths.js';
import type { OneLiteral } from '../shape/literals.js';
import type { MethodKeys } from '../shape/members.js';
import type { Refused } from '../table/messages.js';
import type { AnyModel, DataOf, GuardsOf } from '../table/parts.js';
import type { InStateOf, StateFieldOf } from '../table/states.js';
import type { WithAbsent } from './absent-fields.js';
import type {
  AcceptOptions,
  ItemToAdd,
  PatchToMerge,
  PathToAddAt,
  PathToSet,
  SetterName,
  ValueToSet,
} from './arguments.js';
import type { CommonMethods } from './builder.js';
import type { CannotCreateInstance, StillMissing } from './messages.js';
import type { MissingAfter, MissingNames } from './missing-entries.js';
import type { Lacking, MissingAfterAccept, MissingAfterMerge } from './missing-fields.js';
import type { NoPathYet } from './path-argument.js';
import type { ValueAt } from './set.js';

/**
 * The value's type is inferred only if the model is a union, where the value may select a member.
 */
type NewSetter<Name, Data, Access, Missing, Guards, Field extends string, Value> =
  IsUnion<Data> extends true
    ? <const Tag>(
        value: Value | Infer<Tag>,
      ) => NewBuilder<Name, Data, Access, MissingAfter<Missing, Field, Record<Field, Tag>>, Guards>
    : (value: Value) => NewBuilder<Name, Data, Access, Exclude<Missing, Field>, Guards>;

type NewSetters<Name, Data, Access, Missing, Guards> = {
  [Field in string & Deferred<Access, SettableNames<Data, Access>> as SetterName<Field>]: NewSetter<
    Name,
    Data,
    Access,
    Missing,
    Guards,
    Field,
    Accepted<ValueAt<Data, Field>, Access, Field>
  >;
};

/**
 * The type of `build` while fields are missing. It cannot be called. The function in the union
 * keeps a complete builder assignable to an incomplete one.
 */
type NotBuildable<Reason> = Refused<Reason> | (() => unknown);

type Result<Data, Names> = [Names] extends [never] ? () => Data : NotBuildable<StillMissing<Names>>;

/**
 * The builder after a write, with `Left` still missing. While `Argument` is generic, the compiler
 * cannot tell which fields it supplies, so the builder's type stays the same.
 */
type Continued<Argument, Name, Data, Access, Missing, Guards, Left> = [Missing] extends [never]
  ? NewBuilder<Name, Data, Access, never, Guards>
  : Deferred<
      Argument,
      NewBuilder<Name, Data, Access, Deferred<Argument, Deferred<Missing, Left>>, Guards>,
      NewBuilder<Name, Data, Access, Missing, Guards>
    >;

interface NewBuilderMethods<
  in out Name,
  in out Data,
  in out Access,
  out Missing,
  out Names,
  Guards,
> extends CommonMethods<Name, Data, Access, Data, Guards> {
  /**
   * Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. If a key
   * is a computed string, give the path as a list: `['files', name, 'note']`.
   */
  set<const Path extends AnyPath = NoPathYet, const Tag = unknown>(
    path: PathToSet<Path, Name, Data, Access>,
    value: ValueToSet<Path, Data, Access> | Infer<Tag>,
  ): Continued<
    TextOf<Path>,
    Name,
    Data,
    Access,
    Missing,
    Guards,
    MissingAfter<Missing, OneLiteral<TextOf<Path>>, Record<TextOf<Path>, Tag>>
  >;
  /**
   * Appends an item to a list. If `defaults` has an entry for the items, give a patch for that
   * default. Otherwise give a complete item.
   */
  add<const Path extends AnyPath = NoPathYet, const Given = unknown>(
    path: PathToAddAt<Path, Name, Data, Access>,
    item: ItemToAdd<Given, Path, Name, Data, Access>,
  ): this;
  /**
   * Merges a typed patch. Objects and keyed lists are merged at every depth, other values are
   * replaced, and `undefined` is skipped.
   */
  merge<const Given>(
    patch: PatchToMerge<Given, Name, Data, Access>,
    options?: Pick<AcceptOptions, 'partialLists'>,
  ): Continued<
    Given,
    Name,
    Data,
    Access,
    Missing,
    Guards,
    MissingAfterMerge<Missing, Given, Data, Access>
  >;
  /**
   * Like `merge`, but for input that is checked at run time. It writes all of the input, or throws
   * `WriteDeniedError` and writes none of it. A field counts as supplied if the input's type
   * requires it and it fits the model, so `unknown` supplies none.
   */
  accept<const Given, const Options extends AcceptOptions | undefined = undefined>(
    input: Given,
    options?: Options,
  ): Continued<
    Given,
    Name,
    Data,
    Access,
    Missing,
    Guards,
    MissingAfterAccept<Missing, Given, Data, Access, Options>
  >;
  /** The new record. It cannot be called until each required field has been supplied. */
  readonly build: Result<Data, Names>;
  /**
   * The same as `build`, as there is no record to mutate. It lets code call `apply` on any builder.
   */
  readonly apply: Result<Data, Names>;
}

/**
 * What `create` returns. `Missing` is the required fields that it still lacks. It is exported so
 * that hovers and emitted declarations can name it, and is not meant to be written by hand.
 *
 * @example
 * ```ts
 * import { model } from 'writable-by';
 *
 * const Notes = model<{ id: number; text: string }>().contexts({ author: { allow: ['text'] } });
 * const note = Notes.for('author').create({ id: 1 });
 * note.setText('Hello').build();
 * note.build(); // error: the new record lacks 'text'
 * ```
 */
export type NewBuilder<Name, Data, Access, Missing, Guards> = NewBuilderMethods<
  Name,
  Data,
  Access,
  Missing,
  Deferred<Missing, MissingNames<Missing>>,
  Guards
> &
  Deferred<Access, NewSetters<Name, Data, Access, Missing, Guards>, unknown>;

/** What `create` accepts: any of the model's fields, which must include the state field. */
type GivenFor<Data, Field> = [MethodKeys<Data>] extends [never]
  ? Data extends unknown
    ? Partial<Data> & Pick<Data, keyof Data & Field>
    : never
  : Refused<CannotCreateInstance>;

interface CreationPhases<in out Of extends AnyModel, in out Name, in out Given> {
  creation: (parameter: [Of, Name, Given]) => [Of, Name, Given];
  generic: NewBuilder<
    Name,
    DataOf<Of>,
    BodyAccessOf<Of, Name>,
    Lacking<DataOf<Of>, Given>,
    GuardsOf<Of>
  >;
  [concrete: number]: NewBuilder<
    InStateOf<Of, Name, Given>,
    DataOf<Of>,
    WithAbsent<BodyAccessOf<Of, InStateOf<Of, Name, Given>>, DataOf<Of>, Given>,
    Lacking<DataOf<Of>, Given>,
    GuardsOf<Of>
  >;
}

export type Creation<Of extends AnyModel, Name, Given> = CreationPhases<Of, Name, Given>[Phase<
  Of | Name,
  Given
>];

export type GivenToCreate<Given, Of extends AnyModel> = Argument<
  Given,
  Deferred<Of, GivenFor<DataOf<Of>, StateFieldOf<Of>>>,
  Deferred<Of, GivenFor<DataOf<Of>, StateFieldOf<Of>>>
>;
