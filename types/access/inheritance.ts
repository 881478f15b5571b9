// The grants of one context, including those that it inherits through `extends`.
import type { AnyKey, IsIdentical, OrElse, Takes } from '../shape/literals.js';
import type { Member } from '../shape/members.js';
import type { CommonPath } from '../shape/paths.js';
import type { Certain, MaybeListed } from '../table/listed.js';
import type { Chain, Links, Parents, PastFork, Rest } from './chains.js';
import type { AddMark, Boxed, Grant, GrantOf } from './grant.js';
import type { LimitedItemsMark, LimitedPaths, OwnGrants } from './own-grants.js';
import type { StateAndField, RulesWhen } from './state-tables.js';

/**
 * A context that the walk up `extends` has yet to read. It comes with the denies, and the paths in
 * `values`, of the contexts through which it was reached.
 */
type Visit<Name = string, Deny = string, Limited = string> = [
  name: Name,
  deny: Deny,
  limited: Limited,
];

type VisitedGrants<Table, In extends StateAndField, Next> = Next extends Visit
  ? OwnGrants<
      Member<Table, Next[0]>,
      RulesWhen<Member<Table, Next[0]>, In[0]>,
      In[1],
      Next[1],
      Next[2]
    >
  : never;

type VisitEach<Names, Next extends Visit, Rules> = Names extends string
  ? Visit<Names, Next[1] | MaybeListed<Rules, 'deny'>, Next[2] | LimitedPaths<Rules>>
  : never;

type ParentsOf<Rules, In extends StateAndField, Next extends Visit> = 'extends' extends keyof Rules
  ? VisitEach<Parents<Rules>, Next, Rules | RulesWhen<Rules, In[0]>>
  : never;

type ParentVisits<Table, In extends StateAndField, Next> = Next extends Visit
  ? ParentsOf<Member<Table, Next[0]>, In, Next>
  : never;

type Unseen<Next, Seen> = Next extends Visit ? (SeenMark<Next> extends Seen ? never : Next) : never;

/**
 * Identifies a visit. `Takes` makes the type invariant, so a visit is skipped only if an earlier
 * one reached the same context with exactly the same paths.
 */
type SeenMark<Next> = Next extends Visit ? [Next, Takes<Next>] : never;

type LimitedBy<Table, In extends StateAndField, Seen> = Seen extends [Visit<infer Name>, unknown]
  ? LimitedPaths<Member<Table, Name> | RulesWhen<Member<Table, Name>, In[0]>>
  : never;

/** `'tags.<append>'` and the limited path `'tags.*'` give the marker path `'tags.<= items'`. */
type ItemLimits<Adding, Limited> = Adding extends `${infer List}.${AddMark}`
  ? Limited extends `${infer LimitedList}.*`
    ? `${string & CommonPath<List, LimitedList>}.${LimitedItemsMark}`
    : never
  : never;

/**
 * A deny may cancel the inherited `values` for a list's items, and `append` would then permit any
 * value. This adds a marker that keeps the items limited.
 */
type KeepingItemLimits<Granted, Table, In extends StateAndField, Seen> = Granted extends Grant
  ? Granted['allow'] & `${string}.${AddMark}` extends never
    ? Granted
    : Granted | GrantOf<ItemLimits<Granted['allow'], LimitedBy<Table, In, Seen>>, Granted['deny']>
  : never;

/**
 * Collects the grants of a context and its ancestors. The walk is breadth first and tail-recursive,
 * so that a long chain does not hit the compiler's depth limit. `Seen` ends a cycle.
 */
type InheritedGrants<Table, In extends StateAndField, Next, Seen = never, Granted = never> = [
  Next,
] extends [never]
  ? KeepingItemLimits<Granted, Table, In, Seen>
  : InheritedGrants<
      Table,
      In,
      Unseen<ParentVisits<Table, In, Next>, Seen>,
      Seen | SeenMark<Next>,
      Granted | VisitedGrants<Table, In, Next>
    >;

type Denies<Granted> = Granted extends Grant ? Boxed<Granted['deny']> : never;

type AllowedUnder<Granted, Deny> = Granted extends Grant
  ? IsIdentical<Granted['deny'], Deny> extends true
    ? Granted['allow']
    : never
  : never;

/** Merges the grants that have the same denies, which is cheaper to step and shorter in hovers. */
type Joined<Granted, Each = Denies<Granted>> = Each extends [infer Deny]
  ? GrantOf<AllowedUnder<Granted, Deny>, Deny>
  : never;

type VisitsTo<Names, Deny> = Names extends unknown ? Visit<Names, Deny, never> : never;

type RestVisits<Found> = Found extends Rest ? VisitsTo<Found[0], Found[1]> : never;

type WalkOn<Table, In extends StateAndField, Found> = [Found] extends [Grant]
  ? Found
  : InheritedGrants<Table, In, RestVisits<Found>, never, Extract<Found, Grant>>;

/** Takes the shortcut for chains, and goes on with the general walk where that ends. */
type ChainGrants<
  Table,
  In extends StateAndField,
  All,
  Name,
  Deny,
  Found = Chain<All, Name, Deny>,
> = [Found] extends [Grant] ? Found : Joined<WalkOn<Table, In, PastFork<All, Found>>>;

type ImmutableIn<Options> = Options extends unknown ? MaybeListed<Options, 'immutable'> : never;

type RuleGrants<
  Table,
  In extends StateAndField,
  Name,
  Options,
  Rules,
> = 'extends' extends keyof Rules
  ? ChainGrants<Table, In, Links<Table, In, Options>, Name, ImmutableIn<Options>>
  : OwnGrants<Rules, RulesWhen<Rules, In[0]>, In[1], ImmutableIn<Options>, never>;

/** The grants of the named context. The common one that has only an `allow` takes a shortcut. */
export type GrantsOf<Table, In extends StateAndField, Name, Options> = Name extends keyof Table
  ? AnyKey<Table[Name]> extends 'allow'
    ? GrantOf<Certain<Table[Name][keyof Table[Name]]>, ImmutableIn<Options>>
    : RuleGrants<Table, In, Name, Options, Table[Name]>
  : RuleGrants<Table, In, Name, Options, OrElse<Member<Table, Name>, {}>>;
