// From a table and a context to access.
import type { IsAny, IsUnion } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { AnyKey, LookUp, OneLiteral, OrElse } from '../shape/literals.js';
import type { FunctionKeys } from '../shape/members.js';
import type { MaybeListed } from '../table/listed.js';
import type { AnyModel, DataOf, OptionsOf, Proofs, TableOf } from '../table/parts.js';
import type { PossibleStates, StateField, StateNames, WithState } from '../table/states.js';
import type { DeniedByMutators } from './forbidden-methods.js';
import type { Boxed, DenyAlso, GrantOf } from './grant.js';
import type { GrantsOf } from './inheritance.js';
import type { Freeze, FrozenIn, Reading, ReserveState, Stateless } from './state-tables.js';
import type { WithinFields } from './wildcard-fields.js';

/** A name to which `require` or `in` has added. */
type Wrapped = { for: unknown };

type ProvedGrants<Selector> =
  Selector extends Proofs<unknown, infer Paths> ? GrantOf<keyof Paths, never> : never;

/** One boxed set of grants for each thing that the selector might be. */
type Alternatives<Table, In extends Reading, Immutable, Selector, Held = never> =
  IsAny<Selector> extends true
    ? [Held]
    : [Selector] extends [never]
      ? [Held]
      : Selector extends Wrapped
        ? Alternatives<Table, In, Immutable, Selector['for'], Held | ProvedGrants<Selector>>
        : Selector extends string | number
          ? Boxed<Held | GrantsOf<Table, In, OneLiteral<`${Selector}`>, Immutable>>
          : Selector extends readonly [infer First, ...infer Others]
            ? HoldAlso<
                Table,
                In,
                Immutable,
                Alternatives<Table, In, Immutable, First, Held>,
                Others
              >
            : Selector extends readonly [...infer Others, infer Last]
              ? HoldAlso<
                  Table,
                  In,
                  Immutable,
                  Alternatives<Table, In, Immutable, Last, Held>,
                  Others
                >
              : [Held];

type HoldAlso<Table, In extends Reading, Immutable, Boxes, Others> = Boxes extends [unknown]
  ? Alternatives<Table, In, Immutable, Others, Boxes[0]>
  : never;

type ImmutableIn<Options> = Options extends unknown ? MaybeListed<Options, 'immutable'> : never;

/** After `in` with one of several states, `require` would have thrown in one that freezes its paths. */
type ProvedInFact<Selector> = [Selector] extends [
  Proofs<unknown, infer Paths> & { in: infer States },
]
  ? [IsAny<Selector>, IsUnion<States>] extends [false, true]
    ? GrantOf<keyof Paths, never>
    : never
  : never;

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
      Alternatives<Table, Reading<Names, Moved>, ImmutableIn<Options>, Selector>,
      StateField<Options>,
      FrozenIn<Options, Names>,
      Selector
    >
  : never;

type MutatorsOf<Options> = Extract<LookUp<Options, 'mutators'>, object>;

/** `Open` is the access by which mutators are judged. */
type WithModel<Grants, Open, Data, Mutators> = [Mutators] extends [never]
  ? [FunctionKeys<Data>] extends [never]
    ? Boxed<Grants>
    : [Grants, Data]
  : [DenyAlso<Grants, DeniedByMutators<Data, Mutators, Open>>, Data, Mutators];

/** `fields` comes last, since it has to see each deny. */
type CompleteOne<Grants, Data, Options> = WithinFields<
  WithModel<Grants, WithinFields<Boxed<Grants>, Data, Options>, Data, MutatorsOf<Options>>,
  Data,
  Options
>;

/** Plain data without mutators carries no model, so that models share their nested views. */
type Completed<Boxes, Data, Options, Locked> = [
  FunctionKeys<Data> | (AnyKey<Options> & ('mutators' | 'fields')) | Locked,
] extends [never]
  ? Boxes
  : Boxes extends [unknown]
    ? CompleteOne<DenyAlso<Boxes[0], Locked>, Data, Options>
    : never;

/** The access of a model without a state. `Locked` paths are denied even where `require` proved them. */
export type PlainAccess<Data, Table, Options, Selector, Locked = never> = Completed<
  Alternatives<Table, Stateless, ImmutableIn<Options>, Selector>,
  Data,
  Options,
  Locked
>;

/**
 * The access where the record is in one of the states. In none, nothing is writable. `Moved` is the
 * field that `to` sets.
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

/** Twin of `accessOf`. */
export type AccessOf<Of extends AnyModel, Selector> = Deferred<
  Of | Selector,
  ResolvedAccess<Of, Selector>,
  [never]
>;
