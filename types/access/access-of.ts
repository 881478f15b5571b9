// From a table and a context to access.
import type { IsAny } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { AnyKey, IsIdentical, LookUp, OneLiteral, OrElse, Takes } from '../shape/literals.js';
import type { FunctionKeys, Member } from '../shape/members.js';
import type { Certain, MaybeListed, SurelyListed } from '../table/listed.js';
import type { AnyModel, DataOf, OptionsOf, Proofs, TableOf } from '../table/parts.js';
import type { PossibleStates, StateField, StateNames, WithState } from '../table/states.js';
import type { DeniedByMutators } from './forbidden-methods.js';
import type { Allowed, Boxed, DenyAlso, Grant, GrantOf } from './grant.js';
import type { ReserveState, TableIn } from './state-tables.js';

/** A context still to be read, with the denies of those that extend it. */
type Visit<Name = string, Deny = string> = [name: Name, deny: Deny];

type DenyAt<Table, Next> = Next extends Visit
  ? Next[1] | MaybeListed<Member<Table, Next[0]>, 'deny'>
  : never;

type OwnGrants<Table, Next> = Next extends Visit
  ? GrantOf<Allowed<Member<Table, Next[0]>>, DenyAt<Table, Next>>
  : never;

type VisitEach<Names, Deny> = Names extends string ? Visit<Names, Deny> : never;

type ParentVisits<Table, Next> = Next extends Visit
  ? VisitEach<SurelyListed<Member<Table, Next[0]>, 'extends'>, DenyAt<Table, Next>>
  : never;

type Unseen<Next, Seen> = Next extends Visit ? (SeenMark<Next> extends Seen ? never : Next) : never;

/** A visit counts as seen where an earlier one to that context had the very same denies. */
type SeenMark<Next> = Next extends Visit ? [Next, Takes<Next[1]>] : never;

/** Breadth first and tail-recursive, so that a long chain adds no depth and a cycle ends. */
type InheritedGrants<Table, Next, Seen = never, Grants = never> = [Next] extends [never]
  ? Grants
  : InheritedGrants<
      Table,
      Unseen<ParentVisits<Table, Next>, Seen>,
      Seen | SeenMark<Next>,
      Grants | OwnGrants<Table, Next>
    >;

type Denies<Grants> = Grants extends Grant ? Boxed<Grants['deny']> : never;

type AllowedUnder<Grants, Deny> = Grants extends Grant
  ? IsIdentical<Grants['deny'], Deny> extends true
    ? Grants['allow']
    : never
  : never;

/** Grants with the same denies become one, which is quicker to step and shorter to read. */
type Joined<Grants, Each = Denies<Grants>> = Each extends [infer Deny]
  ? GrantOf<AllowedUnder<Grants, Deny>, Deny>
  : never;

/** Many contexts have an `allow` and nothing else, and take the short way. */
type RuleGrants<Table, Name, Immutable, Rules> =
  AnyKey<Rules> extends 'allow'
    ? GrantOf<Certain<Rules[keyof Rules]>, Immutable>
    : 'extends' extends keyof Rules
      ? Joined<InheritedGrants<Table, Visit<Name, Immutable>>>
      : GrantOf<Allowed<Rules>, Immutable | MaybeListed<Rules, 'deny'>>;

type GrantsOf<Table, Name, Immutable> = Name extends keyof Table
  ? RuleGrants<Table, Name, Immutable, Table[Name]>
  : RuleGrants<Table, Name, Immutable, OrElse<Member<Table, Name>, {}>>;

/** A name to which `require` or `in` has added. */
type Wrapped = { for: unknown };

type ProvedGrants<Selector> =
  Selector extends Proofs<unknown, infer Paths> ? GrantOf<keyof Paths, never> : never;

/** One boxed set of grants for each thing that the selector might be. */
type Alternatives<Table, Immutable, Selector, Held = never> =
  IsAny<Selector> extends true
    ? [Held]
    : [Selector] extends [never]
      ? [Held]
      : Selector extends Wrapped
        ? Alternatives<Table, Immutable, Selector['for'], Held | ProvedGrants<Selector>>
        : Selector extends string
          ? Boxed<Held | GrantsOf<Table, OneLiteral<Selector>, Immutable>>
          : Selector extends readonly [infer First, ...infer Others]
            ? HoldAlso<Table, Immutable, Alternatives<Table, Immutable, First, Held>, Others>
            : Selector extends readonly [...infer Others, infer Last]
              ? HoldAlso<Table, Immutable, Alternatives<Table, Immutable, Last, Held>, Others>
              : [Held];

type HoldAlso<Table, Immutable, Boxes, Others> = Boxes extends [unknown]
  ? Alternatives<Table, Immutable, Others, Boxes[0]>
  : never;

type ImmutableIn<Options> = Options extends unknown ? MaybeListed<Options, 'immutable'> : never;

type Reserved<Boxes, Field> = Boxes extends [unknown]
  ? Boxed<ReserveState<Boxes[0], Field>>
  : never;

type AlternativesIn<Table, Options, Selector, Names, Moved> = Names extends unknown
  ? Reserved<
      Alternatives<TableIn<Table, Names, Moved>, ImmutableIn<Options>, Selector>,
      StateField<Options>
    >
  : never;

type MutatorsOf<Options> = Extract<LookUp<Options, 'mutators'>, object>;

/** Plain data without mutators carries no model, so that models share their nested views. */
type Completed<Boxes, Data, Options> = [FunctionKeys<Data> | (keyof Options & 'mutators')] extends [
  never,
]
  ? Boxes
  : WithModel<Boxes, Data, MutatorsOf<Options>>;

/** The access of a model without a state. */
export type PlainAccess<Data, Table, Options, Selector> = Completed<
  Alternatives<Table, ImmutableIn<Options>, Selector>,
  Data,
  Options
>;

/** The access where the record is in one of the states. In none, nothing is writable. */
export type AccessIn<
  Of extends AnyModel,
  Selector,
  States,
  Moved = StateField<OptionsOf<Of>>,
> = Deferred<
  Of | Selector | States,
  Completed<
    OrElse<
      AlternativesIn<TableOf<Of>, OptionsOf<Of>, Selector, StateNames<Of, States>, Moved>,
      [never]
    >,
    DataOf<Of>,
    OptionsOf<Of>
  >,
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

type WithModel<Boxes, Data, Mutators> = Boxes extends [unknown]
  ? [Mutators] extends [never]
    ? [Boxes[0], Data]
    : [DenyAlso<Boxes[0], DeniedByMutators<Data, Mutators, Boxes>>, Data, Mutators]
  : never;
