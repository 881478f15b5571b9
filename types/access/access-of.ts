// From a table and a context to access.
import type { IsAny } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { IsIdentical, LookUp, OneLiteral, Takes } from '../shape/literals.js';
import type { FunctionKeys, Member } from '../shape/members.js';
import type { MaybeListed, SurelyListed } from '../table/listed.js';
import type { AnyModel, DataOf, OptionsOf, Proofs, TableOf } from '../table/parts.js';
import type { DeniedByMutators } from './forbidden-methods.js';
import type { Boxed, Grant, GrantOf, ResizeMark } from './grant.js';

/** A `resize` is an `allow` of a member that no list has, so `extends` and `deny` work on it as they are. */
type Allowed<Rules> = 'resize' extends keyof Rules
  ? SurelyListed<Rules, 'allow'> | `${string & SurelyListed<Rules, 'resize'>}.${ResizeMark}`
  : SurelyListed<Rules, 'allow'>;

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

type GrantsOf<Table, Name, Immutable, Rules = Member<Table, Name>> = [Rules] extends [never]
  ? never
  : 'extends' extends keyof Rules
    ? Joined<InheritedGrants<Table, Visit<Name, Immutable>>>
    : GrantOf<Allowed<Rules>, Immutable | MaybeListed<Rules, 'deny'>>;

/** One boxed set of grants for each thing that the selector might be. */
type Alternatives<Of extends AnyModel, Selector, Held = never> =
  IsAny<Selector> extends true
    ? [Held]
    : [Selector] extends [never]
      ? [Held]
      : Selector extends Proofs<infer Name, infer Paths>
        ? Alternatives<Of, Name, Held | GrantOf<keyof Paths, never>>
        : Selector extends string
          ? Boxed<
              | Held
              | GrantsOf<TableOf<Of>, OneLiteral<Selector>, MaybeListed<OptionsOf<Of>, 'immutable'>>
            >
          : Selector extends readonly [infer First, ...infer Others]
            ? HoldAlso<Of, Alternatives<Of, First, Held>, Others>
            : Selector extends readonly [...infer Others, infer Last]
              ? HoldAlso<Of, Alternatives<Of, Last, Held>, Others>
              : [Held];

type HoldAlso<Of extends AnyModel, Boxes, Others> = Boxes extends [unknown]
  ? Alternatives<Of, Others, Boxes[0]>
  : never;

type MutatorsOf<Options> = Extract<LookUp<Options, 'mutators'>, object>;

/** Plain data without mutators carries no model, so that models share their nested views. */
type ResolvedAccess<Of extends AnyModel, Selector> = [
  FunctionKeys<DataOf<Of>> | (keyof OptionsOf<Of> & 'mutators'),
] extends [never]
  ? Alternatives<Of, Selector>
  : WithModel<Alternatives<Of, Selector>, DataOf<Of>, MutatorsOf<OptionsOf<Of>>>;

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

type DenyAlso<Grants, Paths> = Grants extends Grant
  ? GrantOf<Grants['allow'], Grants['deny'] | Paths>
  : never;
