// The state of a record: which field stores it, and what a selector says about it.
import type { IsAny } from 'type-fest';
import type { Fields } from '../shape/fields.js';
import type {
  AnyKey,
  IsPattern,
  LookUp,
  LookUpEach,
  NameOf,
  OneLiteral,
} from '../shape/literals.js';
import type { DeclaredKeys, Member } from '../shape/members.js';
import type { NoState, Refused } from './messages.js';
import type { AnyModel, DataOf, OptionsOf, parts, TableOf } from './parts.js';

export type State = string | number | boolean | null;

/** The values that `when` can name: `'draft' | Date | null` gives `'draft' | null`. */
export type Nameable<Values> = Values extends string | number
  ? IsPattern<Values> extends true
    ? never
    : Values
  : Values extends boolean | null
    ? Values
    : never;

/** A state as `when` spells it: `'true'` for `true`, and its value for an enum member. */
export type StateName<Value> = Value extends State ? `${Value}` : never;

/** The field that the option `state` names, or `never` without that option. */
export type StateField<Options> = [Options] extends [{ readonly state: infer Field }]
  ? OneLiteral<Field>
  : never;

/** `Of extends WithState` is the cheapest test of whether a model has a state. */
export type WithState = { readonly [parts]: { options: { readonly state: string } } };

export type StateFieldOf<Of extends AnyModel> = StateField<OptionsOf<Of>>;

/** The values that a field can have, in any member of a union. */
export type ValuesOf<Data, Field> = Data extends unknown ? Member<Fields<Data>, Field> : never;

/**
 * The fields that could be the state field: every member of the model has them, and they have at
 * least one value that `when` can name.
 */
export type StateFields<Data, Keys = DeclaredKeys<Fields<Data>>> = Keys extends string
  ? IsAny<ValuesOf<Data, Keys>> extends true
    ? never
    : [Nameable<ValuesOf<Data, Keys>>] extends [never]
      ? never
      : Keys
  : never;

/** The states that `when`, `to` and `frozen` can name. */
export type StatesIn<Data, Field> = Nameable<ValuesOf<Data, OneLiteral<Field>>>;

export type StatesOf<Of extends AnyModel> = ValuesOf<DataOf<Of>, StateFieldOf<Of>>;

/** All the values that `when` cannot name count as this one state. */
type OtherState = '<other>';

type NamedStates<Of extends AnyModel> = NameOf<
  AnyKey<LookUpEach<TableOf<Of>[keyof TableOf<Of>], 'when'> | LookUp<OptionsOf<Of>, 'frozen'>>
>;

/**
 * The values that leave the state unknown: `undefined`, as in a column that was not loaded, and
 * `null` unless the table names it.
 */
type Unknowing<Of extends AnyModel> = undefined | ('null' extends NamedStates<Of> ? never : null);

/** The names of the states that a record may be in if its state field has one of these values. */
export type StateNames<Of extends AnyModel, Values> = Values extends null | undefined
  ? Values extends Unknowing<Of>
    ? NamedStates<Of> | OtherState
    : 'null'
  : Values extends Nameable<Values>
    ? StateName<Values>
    : OtherState;

/**
 * The values that are accepted as a state. The condition hides this alias, so that errors list
 * them.
 */
export type StateArgument<Of extends AnyModel> = Of extends WithState
  ? Exclude<StatesOf<Of>, undefined>
  : Refused<NoState>;

/**
 * A selector after `in`. A union of states means that the record is in one of them. The states are
 * the first type argument, so that an error about a missing setter shows them before it is cut off.
 */
export type WhileStateIs<States, Name> = Name & { for: Name; in: States };

/** `Name`, with the state that `in` gave to the selector `Other`, if any. */
export type InSameState<Name, Other> = [Other] extends [{ in: infer States }]
  ? IsAny<Other> extends true
    ? Name
    : WhileStateIs<States, Name>
  : Name;

/**
 * The selector for the `Name` and `States` arguments of a public type such as `Writable`. The
 * default for `States` is `any`, which means any state.
 */
export type Selected<Name, States> = IsAny<States> extends true ? Name : WhileStateIs<States, Name>;

/**
 * The `States` argument, or `never` for its default `any`, which would absorb the rest of a union.
 */
export type GivenStates<States> = IsAny<States> extends true ? never : States;

type Overlapping<Values, Given> = Values extends unknown
  ? [Values & Given] extends [never]
    ? never
    : Values
  : never;

/**
 * The states in `All` that a value of type `Given` may be. In an open enum such as
 * `'a' | (string & {})`, a given `string` may be any of the literals, but a given literal never
 * counts as the `string` member.
 */
export type StatesAmong<All, Given, Named = Nameable<All>> = [All] extends [Named]
  ? All & Given
  : Overlapping<Named, Given> | Overlapping<Exclude<All, Named>, Exclude<Given, Named>>;

/** The states that the record may be in, as far as the selector tells. */
export type PossibleStates<Of extends AnyModel, Name> = [Name] extends [{ in: infer States }]
  ? StatesAmong<StatesOf<Of>, States>
  : StatesOf<Of>;

type StateValues<Source, Field, Otherwise> = Source extends unknown
  ? Field extends keyof Source
    ? IsAny<Source[Field]> extends true
      ? Otherwise
      : Source[Field]
    : Otherwise
  : never;

type Narrowed<Name, Known, All> = [All] extends [Known] ? Name : WhileStateIs<Known, Name>;

/**
 * Adds to the selector the states that the record's type allows, if that type narrows the state.
 */
export type InStateOf<Of extends AnyModel, Name, Source> = Of extends WithState
  ? Narrowed<Name, StateValues<Source, StateFieldOf<Of>, StatesOf<Of>>, StatesOf<Of>>
  : Name;
