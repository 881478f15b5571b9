// A builder for a new record, which keeps count of the required fields that it still lacks.
import type { IsUnion } from 'type-fest';
import type { BodyAccessOf } from '../access/layout.js';
import type { SettableNames } from '../access/queries.js';
import type { Accepted } from '../access/value-lists.js';
import type { Argument, Deferred, Infer, Phase } from '../shape/deferred.js';
import type { OneLiteral } from '../shape/literals.js';
import type { MethodKeys } from '../shape/members.js';
import type { CannotCreateInstance, Refused, StillMissing } from '../table/messages.js';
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
import type {
  Lacking,
  MissingAfter,
  MissingAfterAccept,
  MissingAfterMerge,
  MissingNames,
} from './missing-fields.js';
import type { ValueAt } from './set.js';

/** The value's own type matters only to a union, where it may be the tag. */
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

/** It cannot be called. The function is there so that a complete builder passes for this one. */
type Incomplete<Reason> = Refused<Reason> | (() => unknown);

type Result<Data, Names> = [Names] extends [never] ? () => Data : Incomplete<StillMissing<Names>>;

/** While `Argument` is generic, the compiler cannot tell what it supplies, and the builder stays as it is. */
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
  /** Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. */
  set<const Path extends string, const Tag = unknown>(
    path: PathToSet<Path, Name, Data, Access>,
    value: ValueToSet<Path, Data, Access> | Infer<Tag>,
  ): Continued<
    Path,
    Name,
    Data,
    Access,
    Missing,
    Guards,
    MissingAfter<Missing, OneLiteral<Path>, Record<Path, Tag>>
  >;
  /** Appends to a list: a patch over its default, or a complete item where it has none. */
  add<const Path extends string, const Given>(
    path: PathToAddAt<Path, Name, Data, Access>,
    item: ItemToAdd<Given, Path, Name, Data, Access>,
  ): this;
  /** Objects and keyed lists merge at each depth, other values replace, and `undefined` is skipped. */
  merge<const Given>(
    patch: PatchToMerge<Given, Name, Data, Access>,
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
   * `merge` for input that is checked at run time. Writes all of it, or throws. It supplies each
   * field that the body's type requires and that fits the model, so `unknown` supplies none.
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
  /** The same as `build`, since there is no record to write into. A store can call it on any builder. */
  readonly apply: Result<Data, Names>;
}

/**
 * What `create` returns. `Missing` holds the required fields that it still lacks. It is exported so
 * that hovers and emitted declarations can name it, and is not for writing by hand.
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
export type NewBuilder<Name, Data, Access, Missing, Guards = any> = NewBuilderMethods<
  Name,
  Data,
  Access,
  Missing,
  Deferred<Missing, MissingNames<Missing>>,
  Guards
> &
  Deferred<Access, NewSetters<Name, Data, Access, Missing, Guards>, unknown>;

/** What the server may supply: any part of the model, with its state. */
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
