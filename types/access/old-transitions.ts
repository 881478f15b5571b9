// Users have published declarations in which a `to` has an earlier spelling. There the state field is
// allowed whole, and the states that it may be given ride beside the access:
//
//   [{ allow: 'status.<to sent>'; deny: 'id' } | { allow: 'status'; deny: never }] & { to: { status: 'sent' } }
//
// The marks `<to ...>` say no more than that, and grant nothing, like any mark that is not known.
import type { Grant, GrantOf, Spelling, ValueMark } from './grant.js';

type WithTo = { to: unknown };

type Respelled<Grants, Targets, Field extends keyof Targets = keyof Targets> =
  | Exclude<Grants, Grant<Field, never>>
  | GrantOf<`${string & Field}.${ValueMark<Spelling<Targets[Field]>>}`, never>;

/** The grants of an access, with such a `to` as a list of values. */
export type GrantsIn<Access extends [grants: unknown, ...model: unknown[]]> = Access extends WithTo
  ? Respelled<Access[0], Access['to']>
  : Access[0];
