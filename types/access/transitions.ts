// To a builder and a patch, a `to` is a field that may be written, but has fewer values. They ride
// beside the access, and so does the model, for errors that say in which state a write would work:
//
//   Access & { to: { status: 'sent' } } & { of: Invoices }
import type { Fields } from '../shape/fields.js';
import type { AnyModel } from '../table/parts.js';
import type { StateFieldOf, StateName, StatesOf } from '../table/states.js';
import type { AlsoAllowing, AnyAccess, IsOpen, WithGrants } from './access.js';
import type { Grant, GrantOf } from './grant.js';
import type { TransitionMark } from './state-tables.js';

/** Only a deny that covers the field takes a transition away. */
type KeptGrants<Grants, Field> = Grants extends Grant
  ? Field extends Grants['deny']
    ? never
    : Grants['allow']
  : never;

type MayMove<Access, Field, Target> = Access extends AnyAccess
  ? TransitionMark<Field, Target> extends KeptGrants<Access[0], Field>
    ? true
    : IsOpen<Access, Field>
  : never;

type TargetsOf<Access, Field, States> = States extends unknown
  ? false extends MayMove<Access, Field, StateName<States>>
    ? never
    : States
  : never;

type WithTargets<Access, Field, Targets> = [Targets] extends [never]
  ? Access
  : AlsoAllowing<Access, Field> & { to: { [Key in string & Field]: Targets } };

export type WithTransitions<Access, Of extends AnyModel, Field = StateFieldOf<Of>> = [
  Field,
] extends [never]
  ? Access
  : (IsOpen<Access, Field> extends true
      ? Access
      : WithTargets<Access, Field, TargetsOf<Access, Field, StatesOf<Of>>>) & { of: Of };

type WithTo = { to: unknown };

/** The state field, if it takes only some of its values. */
export type NarrowedField<Access> = Access extends WithTo ? keyof Access['to'] : never;

type Overridden<Data, Targets> = {
  [Key in keyof Data]: Key extends keyof Targets ? Targets[Key] : Data[Key];
};

/** The model, with only those states that it may be given. */
export type Written<Data, Access> = [Access] extends [WithTo]
  ? Overridden<Fields<Data>, Access['to']>
  : Data;

type UnmarkedGrants<Grants> = Grants extends Grant
  ? GrantOf<Exclude<Grants['allow'], TransitionMark<string, string>>, Grants['deny']>
  : never;

/** A view has no transitions, so states that differ in nothing else share one. */
export type WithoutTransitions<Access> = Access extends [infer Grants, ...unknown[]]
  ? WithGrants<Access, UnmarkedGrants<Grants>>
  : never;
