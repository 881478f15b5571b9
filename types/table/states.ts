// The state of a record: which field holds it, and what a context knows of it.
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

/** Those values that `when` can name: of `'draft' | Date | null`, all but the date. */
export type Nameable<Values> = Values extends string | number
  ? IsPattern<Values> extends true
    ? never
    : Values
  : Values extends boolean | null
    ? Values
    : never;

/** A state as `when` spells it: `'true'` for `true`, and its value for an enum member. */
export type StateName<Value> = Value extends State ? `${Value}` : never;

/** The field that the option `state` names; nothing without that option. */
export type StateField<Options> = [Options] extends [{ readonly state: infer Field }]
  ? OneLiteral<Field>
  : never;

/** The quickest test for a state: `Of extends WithState`. */
export type WithState = { readonly [parts]: { options: { readonly state: string } } };

export type StateFieldOf<Of extends AnyModel> = StateField<OptionsOf<Of>>;

/** The values that a field can have, in any member of a union. */
export type ValuesOf<Data, Field> = Data extends unknown ? Member<Fields<Data>, Field> : never;

/** The fields that each member of the model has, with some value that `when` can name. */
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

/** The one state of all the values that `when` cannot name. */
type OtherState = '<other>';

type NamedStates<Of extends AnyModel> = NameOf<
  AnyKey<LookUpEach<TableOf<Of>[keyof TableOf<Of>], 'when'> | LookUp<OptionsOf<Of>, 'frozen'>>
>;

/** The value of a column that was not loaded, and `null` unless the table names it. */
type Unknowing<Of extends AnyModel> = undefined | ('null' extends NamedStates<Of> ? never : null);

/** The states, by name, of a record whose field holds one of these values. */
export type StateNames<Of extends AnyModel, Values> = Values extends null | undefined
  ? Values extends Unknowing<Of>
    ? NamedStates<Of> | OtherState
    : 'null'
  : Values extends Nameable<Values>
    ? StateName<Values>
    : OtherState;

/** What may be given as a state. The condition drops this alias, so that errors list the states. */
export type StateArgument<Of extends AnyModel> = Of extends WithState
  ? Exclude<StatesOf<Of>, undefined>
  : Refused<NoState>;

/**
 * What `in` adds to a context's name. Several states are one of them, unknown which. The states come
 * first, so that an error about a missing setter shows them before it is cut short.
 */
export type WhileStateIs<States, Name> = Name & { for: Name; in: States };

/** `Name` in the state that `Other` was given. */
export type InSameState<Name, Other> = [Other] extends [{ in: infer States }]
  ? IsAny<Other> extends true
    ? Name
    : WhileStateIs<States, Name>
  : Name;

/** The name in the state that a type's last argument gives. Its default, `any`, is any state. */
export type Selected<Name, States> = IsAny<States> extends true ? Name : WhileStateIs<States, Name>;

/** The states that a last argument gives. In a union, its default `any` would swallow the rest. */
export type GivenStates<States> = IsAny<States> extends true ? never : States;

type Overlapping<Values, Given> = Values extends unknown
  ? [Values & Given] extends [never]
    ? never
    : Values
  : never;

/**
 * Those of `All` that a value of the type `Given` may be. An open enum's `string` may be any of its
 * literals, but one of those is never its `string`.
 */
export type StatesAmong<All, Given, Named = Nameable<All>> = [All] extends [Named]
  ? All & Given
  : Overlapping<Named, Given> | Overlapping<Exclude<All, Named>, Exclude<Given, Named>>;

/** The states that the record may be in, as far as a context's name tells. */
export type PossibleStates<Of extends AnyModel, Name> = [Name] extends [{ in: infer States }]
  ? StatesAmong<StatesOf<Of>, States>
  : StatesOf<Of>;

type Holding<Source, Field, Otherwise> = Source extends unknown
  ? Field extends keyof Source
    ? IsAny<Source[Field]> extends true
      ? Otherwise
      : Source[Field]
    : Otherwise
  : never;

type Narrowed<Name, Known, All> = [All] extends [Known] ? Name : WhileStateIs<Known, Name>;

/** The name with as much of the state as the type of a record knows. */
export type InStateOf<Of extends AnyModel, Name, Source> = Of extends WithState
  ? Narrowed<Name, Holding<Source, StateFieldOf<Of>, StatesOf<Of>>, StatesOf<Of>>
  : Name;
