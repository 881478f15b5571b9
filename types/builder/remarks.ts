// The error for a missing setter prints the builder's type, which starts with the context's name. A
// remark is an alias around that name, such as `WhileStateIsUnknown<'clerk'>`, which tells the
// reader of the error why setters may be missing. Every remark stores the plain name under
// `plainName`.
import type { IsUnion } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { Head } from '../shape/literals.js';
import type { List } from '../shape/values.js';
import type { BareName } from '../table/parts.js';
import type { WithState } from '../table/states.js';

/** A builder's name without these remarks. */
export type PlainName<Name> = Deferred<
  Name,
  'plainName' extends keyof Name ? NonNullable<Name['plainName']> : Name,
  Name
>;

type WhileStateIsUnknown<Name> = Name & { plainName?: Name };

type UseAsToPickOneOf<Name> = Name & { plainName?: PlainName<Name> };

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Fields` is there to be printed
type CannotRunGuardsOn<Fields, Name> = Name & { plainName?: PlainName<Name> };

export type WithStateRemark<Of, Name> = Of extends WithState
  ? [Name] extends [{ in: unknown }]
    ? Name
    : WhileStateIsUnknown<Name>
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

export type WithRoleRemark<Name, Remarked> =
  IsUncertain<BareName<Name>> extends true ? UseAsToPickOneOf<Remarked> : Remarked;

export type WithGuardRemark<Guarded, Name> = [Guarded] extends [never]
  ? Name
  : CannotRunGuardsOn<Head<Guarded>, Name>;
