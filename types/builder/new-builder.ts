// A builder for a new record, which keeps count of the required fields that it still lacks.
import type { IsAny } from 'type-fest';
import type { IsOpen } from '../access/access.js';
import type { BodyAccessOf, BodyStep, HasDefault, ItemStep } from '../access/layout.js';
import type { SettableFields } from '../access/queries.js';
import type { Accepted } from '../access/value-lists.js';
import type { Argument, Deferred, Phase } from '../shape/deferred.js';
import type { LookUpEach, NameOf, OneLiteral } from '../shape/literals.js';
import type { DeclaredKeys, Member, MethodKeys, RequiredKeys } from '../shape/members.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { CannotCreateInstance, Refused, StillMissing } from '../table/messages.js';
import type { AnyModel, DataOf } from '../table/parts.js';
import type { InStateOf, State, StateFieldOf, ValuesOf } from '../table/states.js';
import type { Restricted } from '../view/view.js';
import type { WithAbsent } from './absent-fields.js';
import type {
  AcceptOptions,
  PatchToMerge,
  PathToSet,
  SetterName,
  ValueToSet,
} from './arguments.js';
import type { CommonMethods } from './builder.js';
import type { ValueAt } from './set.js';

/** The keys that are sure to hold a value, unless the model's field may be `undefined` itself. */
type GivenKeys<Given, Data, Keys = keyof Given> = Keys extends keyof Given
  ? Pick<Given, Keys> extends Record<Keys, Restricted<ValuesOf<Data, Keys>, [never]>>
    ? NameOf<Keys>
    : never
  : never;

type Contradictions<Given, Value, Keys = keyof Given & keyof Value> = Keys extends keyof Given &
  keyof Value
  ? [Given[Keys], Given[Keys] & Value[Keys]] extends [NonNullable<State>, never]
    ? Keys
    : never
  : never;

/** Of a union, each member counts that the given tags do not rule out. */
type RequiredFields<Data, Given> = Data extends unknown
  ? [Contradictions<Given, Data>] extends [never]
    ? NameOf<RequiredKeys<Data>>
    : never
  : never;

type Lacking<Data, Given> = Deferred<
  Data | Given,
  IsAny<Given> extends true
    ? RequiredFields<Data, {}>
    : Exclude<RequiredFields<Data, Given>, GivenKeys<Given, Data>>,
  string
>;

/** With a default for it or for its items, the rest of a wholly writable value is filled in. */
type FilledIn<Given, Access, Keys = keyof Given> = Keys extends keyof Given
  ? [Pick<Given, Keys>, IsOpen<Access, Keys>] extends [Record<Keys, object>, true]
    ? true extends
        | HasDefault<BodyStep<Access, Keys>>
        | (Given[Keys] extends List ? HasDefault<ItemStep<BodyStep<Access, Keys>>> : never)
      ? NameOf<Keys>
      : never
    : never
  : never;

type Merged<Given, Data, Access> =
  IsAny<Given> extends true
    ? never
    : | Extract<GivenKeys<Given, Data>, NameOf<SettableFields<Data, Access>>>
      | FilledIn<Given, Access>;

/** Where the context may not replace a field, its default is used only if the body writes inside. */
type MayStayAbsent<Keys, Access> = Keys extends unknown
  ? [IsOpen<Access, Keys>, HasDefault<BodyStep<Access, Keys>>] extends [false, true]
    ? Keys
    : never
  : never;

/** Below the top level of a merge patch, a `null` removes a key that the model may require. */
type MayLoseKeys<Keys, Given, Options> =
  true extends LookUpEach<Options, 'mergePatch'>
    ? Keys extends unknown
      ? [Member<Given, Keys>] extends [Leaf]
        ? never
        : Keys
      : never
    : never;

/** The fields that a body supplies. One that may not be written throws, so the table has no say. */
type Supplied<
  Given,
  Data,
  Access,
  Options,
  Keys = GivenKeys<Given, Data, DeclaredKeys<Given>>,
> = Anything extends Given
  ? never
  : Exclude<
      Keys | FilledIn<Given, Access, DeclaredKeys<Given>>,
      MayStayAbsent<Keys, Access> | MayLoseKeys<Keys, Given, Options>
    >;

type NewSetters<Name, Data, Access, Missing> = {
  [Field in string & NameOf<SettableFields<Data, Access>> as SetterName<Field>]: (
    value: Accepted<ValueAt<Data, Field>, Access, Field>,
  ) => NewBuilder<Name, Data, Access, Exclude<Missing, Field>>;
};

/** It cannot be called. The function is there so that a complete builder passes for this one. */
type Incomplete<Reason> = Refused<Reason> | (() => unknown);

interface NewBuilderMethods<
  in out Name,
  in out Data,
  in out Access,
  out Missing,
> extends CommonMethods<Name, Data, Access, Data> {
  /** Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. */
  set<const Path extends string>(
    path: PathToSet<Path, Name, Data, Access>,
    value: ValueToSet<Path, Data, Access>,
  ): NewBuilder<Name, Data, Access, Exclude<Missing, OneLiteral<Path>>>;
  /** Objects and keyed lists merge at each depth, other values replace, and `undefined` is skipped. */
  merge<const Given>(
    patch: PatchToMerge<Given, Name, Data, Access>,
  ): NewBuilder<Name, Data, Access, Exclude<Missing, Deferred<Given, Merged<Given, Data, Access>>>>;
  /**
   * `merge` for input that only the runtime can judge. Writes all of it, or throws. It supplies each
   * field that the body's type requires and that fits the model, so `unknown` supplies none.
   */
  accept<const Given, const Options extends AcceptOptions | undefined = undefined>(
    input: Given,
    options?: Options,
  ): NewBuilder<
    Name,
    Data,
    Access,
    Exclude<Missing, Deferred<Given, Supplied<Given, Data, Access, Options>>>
  >;
  /** The new record. It cannot be called until each required field has been supplied. */
  readonly build: [Missing] extends [never] ? () => Data : Incomplete<StillMissing<Missing>>;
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
export type NewBuilder<Name, Data, Access, Missing> = NewBuilderMethods<
  Name,
  Data,
  Access,
  Missing
> &
  Deferred<Access, NewSetters<Name, Data, Access, Missing>, unknown>;

/** What the server may supply: any part of the model, with its state. */
type GivenFor<Data, Field> = [MethodKeys<Data>] extends [never]
  ? Data extends unknown
    ? Partial<Data> & Pick<Data, keyof Data & Field>
    : never
  : Refused<CannotCreateInstance>;

interface CreationPhases<in out Of extends AnyModel, in out Name, in out Given> {
  creation: (parameter: [Of, Name, Given]) => [Of, Name, Given];
  generic: NewBuilder<Name, DataOf<Of>, BodyAccessOf<Of, Name>, Lacking<DataOf<Of>, Given>>;
  [concrete: number]: NewBuilder<
    InStateOf<Of, Name, Given>,
    DataOf<Of>,
    WithAbsent<BodyAccessOf<Of, InStateOf<Of, Name, Given>>, DataOf<Of>, Given>,
    Lacking<DataOf<Of>, Given>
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
