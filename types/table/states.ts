// The state of a record: which field holds it, and what a context knows of it.
import type { IsAny } from 'type-fest';
import type { Fields } from '../shape/fields.js';
import type { OneLiteral } from '../shape/literals.js';
import type { Member } from '../shape/members.js';
import type { NoState, Refused } from './messages.js';
import type { AnyModel, DataOf, OptionsOf, parts } from './parts.js';

export type State = string | number | boolean;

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

export type StatesOf<Of extends AnyModel> = ValuesOf<DataOf<Of>, StateFieldOf<Of>>;

/** What may be given as a state. The condition drops this alias, so that errors list the states. */
export type StateArgument<Of extends AnyModel> = Of extends WithState
  ? StatesOf<Of>
  : Refused<NoState>;

/** What `in` adds to a context's name. Several states are one of them, unknown which. */
export type InState<Name, States> = Name & { for: Name; in: States };

/** The name in the state that a type's last argument gives. Its default, `any`, is any state. */
export type Selected<Name, States> = IsAny<States> extends true ? Name : InState<Name, States>;

/** The states that a last argument gives. In a union, its default `any` would swallow the rest. */
export type GivenStates<States> = IsAny<States> extends true ? never : States;

/** The states that the record may be in, as far as a context's name tells. */
export type PossibleStates<Of extends AnyModel, Name> = [Name] extends [{ in: infer States }]
  ? StatesOf<Of> & States
  : StatesOf<Of>;

type Holding<Source, Field, Otherwise> = Source extends unknown
  ? Field extends keyof Source
    ? IsAny<Source[Field]> extends true
      ? Otherwise
      : Source[Field]
    : Otherwise
  : never;

type Narrowed<Name, Known, All> = [All] extends [Known] ? Name : InState<Name, Known>;

/** The name with as much of the state as the type of a record knows. */
export type InStateOf<Of extends AnyModel, Name, Source> = Of extends WithState
  ? Narrowed<Name, Holding<Source, StateFieldOf<Of>, StatesOf<Of>>, StatesOf<Of>>
  : Name;
