// Keeps declarations working that users emitted with an earlier release. Those encode a `to` in
// another way: the state field is allowed whole, and its permitted values are under the key `to`.
//
//   [{ allow: 'status.<to sent>'; deny: 'id' } | { allow: 'status'; deny: never }]
//     & { to: { status: 'sent' } }
//
// The `<to ...>` markers only repeat that information. Like any unknown marker, they grant nothing.
import type { Grant, GrantOf, Spelling, ValueMark } from './grant.js';

type WithTo = { to: unknown };

type Respelled<Grants, Targets, Field extends keyof Targets = keyof Targets> =
  | Exclude<Grants, Grant<Field, never>>
  | GrantOf<`${string & Field}.${ValueMark<Spelling<Targets[Field]>>}`, never>;

/** The grants of an access, with a `to` of the earlier form converted to value markers. */
export type GrantsIn<Access extends [grants: unknown, ...model: unknown[]]> = Access extends WithTo
  ? Respelled<Access[0], Access['to']>
  : Access[0];
