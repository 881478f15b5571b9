// The error for a missing setter prints the builder's type, which starts with the context's name. A
// remark is an alias around that name, such as `UseAsToPickOneOf<'a' | 'b'>`, which tells the
// reader of the error why setters may be missing. Every remark stores the plain name under
// `plainName`.
import type { IsUnion } from 'type-fest';
import type { AccessIn, AccessOf } from '../access/access-of.js';
import type { SettableNames } from '../access/queries.js';
import type { Deferred } from '../shape/deferred.js';
import type { Head } from '../shape/literals.js';
import type { List } from '../shape/values.js';
import type { AnyModel, BareName, DataOf } from '../table/parts.js';
import type { Nameable, StatesOf, WithState } from '../table/states.js';
import type { SetterName } from './arguments.js';

/** A builder's name without these remarks. */
export type PlainName<Name> = Deferred<
  Name,
  'plainName' extends keyof Name ? NonNullable<Name['plainName']> : Name,
  Name
>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Setters` is there to be printed
type KnownStateWouldAdd<Name, Setters> = Name & { plainName?: Name };

/** Only the first remark stores the name, since two unions of names would be intersected. */
type Remarked<Name> = { [Key in 'plainName' extends keyof Name ? 'remarked' : 'plainName']?: Name };

type UseAsToPickOneOf<Name> = Name & Remarked<Name>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Fields` is there to be printed
type CannotRunGuardsOn<Fields, Name> = Name & Remarked<Name>;

type SettableInSomeState<
  Of extends AnyModel,
  Name,
  States = Nameable<StatesOf<Of>>,
> = States extends unknown ? SettableNames<DataOf<Of>, AccessIn<Of, Name, States>> : never;

/** The setters that only some states have. `Unusable` is the fields that get none in any state. */
type StateSetters<Of extends AnyModel, Name, Unusable> = SetterName<
  string &
    Deferred<
      Of | Name,
      Exclude<
        SettableInSomeState<Of, Name>,
        SettableNames<DataOf<Of>, AccessOf<Of, Name>> | Unusable
      >
    >
>;

/** The compiler prints the setters only in an error or a hover, and computes them only then. */
export type WithStateRemark<Of extends AnyModel, Name, Unusable = never> = Of extends WithState
  ? [Name] extends [{ in: unknown }]
    ? Name
    : IsUnion<AccessOf<Of, Name>> extends true
      ? KnownStateWouldAdd<Name, { only: StateSetters<Of, Name, Unusable> }>
      : Name
  : Name;

/** `true` if an entry of the list is a union of names, or if the list's length is unknown. */
type UncertainEntries<Name> = Name extends List
  ? number extends Name['length']
    ? true
    : { [Index in keyof Name]: IsUnion<Name[Index]> }[number]
  : false;

/**
 * Whether the selector's type leaves open which contexts apply, as the type of a user's role does.
 */
export type IsUncertain<Name> = true extends IsUnion<Name> | UncertainEntries<Name> ? true : false;

export type WithRoleRemark<Name, Shown> =
  IsUncertain<BareName<Name>> extends true ? UseAsToPickOneOf<Shown> : Shown;

export type WithGuardRemark<Guarded, Name> = [Guarded] extends [never]
  ? Name
  : CannotRunGuardsOn<Head<Guarded>, Name>;
