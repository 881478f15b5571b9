// Computes the access to a record from a table and a selector (see `table/parts.ts`).
import type { IsAny, IsUnion } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { AnyKey, LookUp, OneLiteral, OrElse } from '../shape/literals.js';
import type { FunctionKeys } from '../shape/members.js';
import type { AnyModel, DataOf, OptionsOf, Proofs, TableOf } from '../table/parts.js';
import type { PossibleStates, StateField, StateNames, WithState } from '../table/states.js';
import type { AddedPaths } from './added-fields.js';
import type { DeniedByMutators } from './forbidden-methods.js';
import type { Boxed, DenyAlso, GrantOf } from './grant.js';
import type { GrantsOf } from './inheritance.js';
import type { Freeze, FrozenIn, StateAndField, ReserveState, Stateless } from './state-tables.js';
import type { WithinFields } from './wildcard-fields.js';

/** A selector that `require` or `in` has wrapped. The selector inside is under `for`. */
type Wrapped = { for: unknown };

/** A grant for the paths that `require` has checked at run time. */
type ProvedGrants<Selector> =
  Selector extends Proofs<unknown, infer Paths> ? GrantOf<keyof Paths, never> : never;

/**
 * The grants of a selector, with one tuple for each alternative. `'a' | 'b'` gives
 * `[GrantsOfA] | [GrantsOfB]`, and `['a', 'b']` gives `[GrantsOfA | GrantsOfB]`. `Held` collects
 * the grants found so far. `any` and a list of unknown length add none.
 */
type Alternatives<Table, In extends StateAndField, Options, Selector, Held = never> =
  IsAny<Selector> extends true
    ? [Held]
    : [Selector] extends [never]
      ? [Held]
      : Selector extends Wrapped
        ? Alternatives<Table, In, Options, Selector['for'], Held | ProvedGrants<Selector>>
        : Selector extends string | number
          ? Boxed<Held | GrantsOf<Table, In, OneLiteral<`${Selector}`>, Options>>
          : Selector extends readonly [infer First, ...infer Others]
            ? HoldAlso<Table, In, Options, Alternatives<Table, In, Options, First, Held>, Others>
            : Selector extends readonly [...infer Others, infer Last]
              ? HoldAlso<Table, In, Options, Alternatives<Table, In, Options, Last, Held>, Others>
              : [Held];

/** Adds the grants of the remaining contexts of a list to each alternative. */
type HoldAlso<Table, In extends StateAndField, Options, Boxes, Others> = Boxes extends [unknown]
  ? Alternatives<Table, In, Options, Others, Boxes[0]>
  : never;

/**
 * The paths of a `require` that follows an `in` with a union of states. `frozen` does not apply to
 * them, since `require` would have thrown if the actual state froze them.
 */
type ProvedInFact<Selector> = [Selector] extends [
  Proofs<unknown, infer Paths> & { in: infer States },
]
  ? [IsAny<Selector>, IsUnion<States>] extends [false, true]
    ? GrantOf<keyof Paths, never>
    : never
  : never;

/** Applies `frozen` to each alternative, and takes the state field out of its wildcards. */
type UnderState<Boxes, Field, Frozen, Selector> = Boxes extends [unknown]
  ? Boxed<
      [Frozen] extends [never]
        ? ReserveState<Boxes[0], Field>
        : | Freeze<ReserveState<Boxes[0], Field>, Frozen, Field>
          | ReserveState<ProvedInFact<Selector>, Field>
    >
  : never;

type AlternativesIn<Table, Options, Selector, Names, Moved> = Names extends unknown
  ? UnderState<
      Alternatives<Table, StateAndField<Names, Moved>, Options, Selector>,
      StateField<Options>,
      FrozenIn<Options, Names>,
      Selector
    >
  : never;

type MutatorsOf<Options> = Extract<LookUp<Options, 'mutators'>, object>;

/**
 * Appends the model and its mutators to the grants, and adds the denies of forbidden mutators.
 * `Open` is the access against which each mutator's paths are checked.
 */
type WithModel<Granted, Open, Data, Mutators> = [Mutators] extends [never]
  ? [FunctionKeys<Data>] extends [never]
    ? Boxed<Granted>
    : [Granted, Data]
  : [DenyAlso<Granted, DeniedByMutators<Data, Mutators, Open>>, Data, Mutators];

/** The option `fields` is applied last, since it needs all the denies to rule out lookalikes. */
type CompleteOne<Granted, Data, Options> = WithinFields<
  WithModel<Granted, WithinFields<Boxed<Granted>, Data, Options>, Data, MutatorsOf<Options>>,
  Data,
  Options
>;

type AddedIn<Access, Data, Options> = Options extends { original: infer Original }
  ? AddedPaths<[Original], [Data], Access>
  : never;

/**
 * Applies `Locked`, `withData`, `mutators` and `fields`. The access to plain data without
 * mutators does not mention the model, so that different models can share their nested views.
 */
type Completed<Boxes, Data, Options, Locked> = [
  FunctionKeys<Data> | (AnyKey<Options> & ('mutators' | 'fields' | 'original')) | Locked,
] extends [never]
  ? Boxes
  : Boxes extends [unknown]
    ? CompleteOne<DenyAlso<Boxes[0], Locked | AddedIn<Boxes, Data, Options>>, Data, Options>
    : never;

/** The access for a model without a state. `Locked` paths are denied even after `require`. */
export type PlainAccess<Data, Table, Options, Selector, Locked = never> = Completed<
  Alternatives<Table, Stateless, Options, Selector>,
  Data,
  Options,
  Locked
>;

/**
 * The access to a record that is in one of `States`. If that is `never`, nothing is writable.
 * `Moved` is the field that `to` sets, or `never` to ignore `to`.
 */
export type StateAccess<Of extends AnyModel, Selector, States, Moved, Locked> = Completed<
  OrElse<
    AlternativesIn<TableOf<Of>, OptionsOf<Of>, Selector, StateNames<Of, States>, Moved>,
    [never]
  >,
  DataOf<Of>,
  OptionsOf<Of>,
  Locked
>;

export type AccessIn<Of extends AnyModel, Selector, States> = Deferred<
  Of | Selector | States,
  StateAccess<Of, Selector, States, StateField<OptionsOf<Of>>, never>,
  [never]
>;

export type ResolvedAccess<Of extends AnyModel, Selector> = Of extends WithState
  ? AccessIn<Of, Selector, PossibleStates<Of, Selector>>
  : PlainAccess<DataOf<Of>, TableOf<Of>, OptionsOf<Of>, Selector>;

/** What the selected contexts may write in a record. The runtime does the same in `accessOf`. */
export type AccessOf<Of extends AnyModel, Selector> = Deferred<
  Of | Selector,
  ResolvedAccess<Of, Selector>,
  [never]
>;
