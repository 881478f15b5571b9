// A table with `when` is read once for each state, as an ordinary table. Twin of `tableIn`.
import type { AnyKey, LookUpEach, OrElse } from '../shape/literals.js';
import type { Member } from '../shape/members.js';
import type { MaybeListed } from '../table/listed.js';
import type { DenyAlso, Grant, GrantOf, Wildcards } from './grant.js';

/** The state in which a table is read, and the field that its `to` sets. A view has no such field. */
export type Reading<State = unknown, Field = unknown> = [state: State, field: Field];

export type Stateless = Reading<never, never>;

/** What a context's `when` says of one state. Where that is in doubt, it may also say nothing. */
export type RulesWhen<Rules, State> = Rules extends unknown
  ? 'when' extends keyof Rules
    ? RulesOfState<Rules['when'], State>
    : {}
  : never;

type RulesOfState<When, State> = When extends unknown
  ? State extends keyof When
    ? When[State]
    : OrElse<Member<When, State>, {}>
  : never;

/** The paths that the option `frozen` might deny in a state. */
export type FrozenIn<Options, State> =
  'frozen' extends AnyKey<Options>
    ? MaybeListed<[RulesOfState<LookUpEach<Options, 'frozen'>, State>], 0>
    : never;

/** A `*` in `frozen` leaves the state field alone. */
export type Freeze<Grants, Paths, Field> = DenyAlso<
  DenyAlso<Grants, Exclude<Paths, Wildcards>>,
  Paths & Wildcards,
  Field | `${string & Field}.${string}`
>;

/** A wildcard never covers the state field. Twin of `reserveState`. */
export type ReserveState<Grants, Field> = Grants extends Grant
  ? [Grants['allow'] & Wildcards] extends [never]
    ? Grants
    : | GrantOf<Exclude<Grants['allow'], Wildcards>, Grants['deny']>
      | GrantOf<Grants['allow'] & Wildcards, Grants['deny'] | Field>
  : never;
