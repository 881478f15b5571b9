// A table with `when` is read once for each state, as if it were an ordinary table. The runtime
// does the same in `tableIn`.
import type { AnyKey, LookUpEach, OrElse } from '../shape/literals.js';
import type { Member } from '../shape/members.js';
import type { MaybeListed } from '../table/listed.js';
import type { DenyAlso, Grant, GrantOf, Wildcards } from './grant.js';

/**
 * The state in which a table is read, and the state field that `to` sets. For a view, the field is
 * `never`, since only a builder can make a transition.
 */
export type StateAndField<State = unknown, Field = unknown> = [state: State, field: Field];

export type Stateless = StateAndField<never, never>;

/**
 * The rules that a context's `when` adds in one state, or `{}` if it adds none. If the type of the
 * table leaves that open, the result is a union.
 */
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

/** Denies the frozen paths. A `*` in `frozen` does not cover the state field. */
export type Freeze<Granted, Paths, Field> = DenyAlso<
  DenyAlso<Granted, Exclude<Paths, Wildcards>>,
  Paths & Wildcards,
  Field | `${string & Field}.${string}`
>;

/** Denies the state field to wildcards. The runtime does the same in `reserveState`. */
export type ReserveState<Granted, Field> = Granted extends Grant
  ? [Granted['allow'] & Wildcards] extends [never]
    ? Granted
    : | GrantOf<Exclude<Granted['allow'], Wildcards>, Granted['deny']>
      | GrantOf<Granted['allow'] & Wildcards, Granted['deny'] | Field>
  : never;
