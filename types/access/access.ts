// An access says what a context may write in one value. It is a tuple `[grants]`, where `grants` is
// a union of `{ allow, deny }` (see `grant.ts`) whose paths are relative to that value. `Step`
// derives the access to a member from the access to its parent:
//
//   at the user:     [{ allow: 'name' | 'address'; deny: 'address.verified' }]
//   at its address:  [{ allow: '*'; deny: 'verified' }]
//   at its role:     [never]
//
// A key is open if its value may be replaced as a whole, and locked otherwise. A locked key may
// still be partly writable, as `address` is above. An access is closed if nothing at all is
// writable under it, as at `role`.
//
// A union of such tuples lists alternatives: one of them applies, but the compiler does not know
// which, as for the context `'a' | 'b'`. A write must then be permitted by all of them.
//
// For a model with methods or `mutators`, the tuple goes on: `[grants, data, mutators]`. Other
// facts are attached by intersection, as in `Access & { layout: ... }`.
import type { Unbranded } from '../shape/holes.js';
import type { Unescaped } from '../shape/list-paths.js';
import type { Dotted, Head, IsPattern, Takes, Without } from '../shape/literals.js';
import type { Boxed, Grant, GrantOf, Wildcards } from './grant.js';
import type { Lookalikes } from './lookalikes.js';

export type AnyAccess = [grants: Grant, ...model: unknown[]];

export type AllowedPaths<Access> = Access extends AnyAccess ? Access[0]['allow'] : never;

/** The first segments of the `allow` or the `deny` paths. */
export type Heads<Access, Kind extends keyof Grant> = Access extends AnyAccess
  ? Head<Access[0][Kind]>
  : never;

/**
 * Removes the first segment of each path. A path with one segment covers all below, and gives `*`.
 */
type Tails<Paths> = Paths extends `${string}.${infer Tail}` ? Tail : '*';

/**
 * Matches the paths that start with the key or with `*`. A key that contains a dot, or that is not
 * a literal, cannot be named by a rule, so only `*` matches it.
 */
type Starts<Key extends string> = Key extends Dotted
  ? Wildcards
  : IsPattern<Key> extends true
    ? Wildcards
    : Wildcards | Key | `${Key}.${string}`;

/** The rest of each path that goes through the key: `'a.b' | 'c'` and the key `a` give `'b'`. */
type Through<Paths, Key extends string> = Tails<Paths & Starts<Key>>;

/** A key, or a segment of a path, in the form in which it is compared with the names in rules. */
type RuleName<Key> = Key extends unknown ? Unescaped<Unbranded<Key>> : never;

/** One grant at a member. A key that is a lookalike of a denied one gets no grant. */
type StepGrant<Allow, Deny, Key extends string, Access> =
  IsPattern<Key> extends true
    ? // For an unknown key, only `*` is sure to allow it, and each deny that could match applies.
      GrantOf<Through<Allow, Key>, Tails<Fitting<Deny, RuleName<Key>>>>
    : Lookalikes<Exclude<RuleName<Key>, Heads<Access, 'allow'>>, Head<Deny>> extends never
      ? GrantOf<Through<Allow, Key>, Through<Deny, Key>>
      : never;

/**
 * A grant without denies takes a shortcut, since lookalikes and unknown keys matter only to those.
 */
type StepGrants<Granted, Key extends string, Access> = Granted extends Undenied
  ? GrantOf<Through<Granted['allow'], Key>, never>
  : Granted extends Grant
    ? StepGrant<Granted['allow'], Granted['deny'], Key, Access>
    : never;

/** The paths whose first segment could be the key, which is a pattern such as `string`. */
type Fitting<Paths, Key> = Paths extends unknown
  ? Head<Paths> extends '*' | Key
    ? Paths
    : never
  : never;

type Undenied = Grant<string, never>;

type Segment<Key> = Key extends string | number ? `${Key}` : '*';

type OnlyGrants = [grants: unknown];

/**
 * The elements after the grants. They are matched one by one, since the compiler cannot infer a
 * rest element from an intersection such as `Access & { layout: ... }`.
 */
type ModelParts<Access> = Access extends [unknown, infer Data, infer Mutators]
  ? [Data, Mutators]
  : Access extends [unknown, infer Data]
    ? [Data]
    : [];

/**
 * The access with other grants. It keeps the model, and drops what was attached by intersection.
 */
export type WithGrants<Access, Granted> = Access extends OnlyGrants
  ? Boxed<Granted>
  : [Granted, ...ModelParts<Access>];

/** The same access, in which these paths are allowed too. */
export type AlsoAllowing<Access, Paths> = Access extends AnyAccess
  ? WithGrants<Access, Access[0] | GrantOf<Paths, never>>
  : never;

/**
 * The access to one member. The key `*` stands for any key that no rule names. The runtime does the
 * same in `step`.
 */
export type Step<Access, Key> = Access extends NoGrants
  ? Access
  : Access extends OnlyGrants
    ? Boxed<StepGrants<Access[0], Segment<Key>, Access>>
    : Access extends AnyAccess
      ? WithGrants<Access, StepGrants<Access[0], Segment<Key>, Access>>
      : never;

/** The keys that a `*` covers: all but the lookalikes of denied keys, unless `allow` names them. */
type WildcardKeys<Keys, Denied, Access> = Exclude<
  Keys,
  Exclude<Lookalikes<Keys, Denied>, Heads<Access, 'allow'>>
>;

/** The keys that one grant opens. `Denied` is the first segments of its denies. */
type KeysUnder<Allow, Denied, Keys, Methods, Access> = '*' extends Denied
  ? never
  : '*' extends Allow
    ? Without<Exclude<Allow, Dotted> | WildcardKeys<Exclude<Keys, Methods>, Denied, Access>, Denied>
    : Denied | (Keys & Dotted) extends never
      ? // No key contains a dot, so the longer paths in `Allow` match none and need no filtering.
        Allow
      : Exclude<Allow, Dotted | Denied>;

type GrantedKeys<Granted, Keys, Methods, Access> = Granted extends Grant
  ? KeysUnder<Granted['allow'], Head<Granted['deny']>, Keys, Methods, Access>
  : never;

/** The `Keys` that may not be replaced whole. One of `Methods` is open only if `allow` names it. */
export type LockedKeys<Access, Keys, Methods = never> = Access extends AnyAccess
  ? Without<Keys, GrantedKeys<Access[0], Keys, Methods, Access>>
  : never;

type GrantedByEach<Access, Keys> = Access extends AnyAccess
  ? Takes<GrantedKeys<Access[0], Keys, never, Access>>
  : never;

/**
 * The names that every alternative opens, computed without a test of each key. The result may
 * include strings that are not keys, so intersect it with the keys.
 */
export type CommonKeys<Access, Keys> =
  GrantedByEach<Access, Keys> extends Takes<infer Common> ? Common : never;

/** Whether each of the keys may be replaced whole. To allow one of `Methods` is to allow a call. */
export type IsOpen<Access, Keys, Methods = never> = [
  LockedKeys<Access, RuleName<Keys>> | (Keys & Methods),
] extends [never]
  ? true
  : false;

type LacksWildcard<Access> = Access extends AnyAccess
  ? '*' extends Access[0]['allow']
    ? '*' extends Extract<Access[0], Undenied>['allow']
      ? never
      : true
    : true
  : never;

/** Whether every member may be replaced whole, whatever its key. */
export type IsAllOpen<Access> = true extends LacksWildcard<Access> ? false : true;

export type NoGrants = [grants: never, ...model: unknown[]];

type AnyIsEmpty<Access> = Access extends NoGrants ? true : never;

/** Whether nothing at all is writable from here on. */
export type IsClosed<Access> = true extends AnyIsEmpty<Access> ? true : false;

/** Whether the list has one of the markers, that is, whether `resize` or `append` names it. */
export type HasMark<Access, Marks> = Access extends AnyAccess
  ? [Marks & Access[0]['allow']] extends [never]
    ? false
    : true
  : never;

/** The same access with nothing writable. */
export type Closed<Access> = Access extends NoGrants ? Access : WithGrants<Access, never>;

type AsKey<Name> = Name extends '*' ? string : Name;

/** The access to the parent of the path's last segment: at `address`, for `address.city`. */
export type ParentAccess<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? ParentAccess<Step<Access, AsKey<First>>, Tail>
  : Access;

/**
 * Whether the value at the path may be replaced whole. A `*` asks about every key. The runtime does
 * the same in `refusalAt`.
 */
export type IsWhole<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? IsWhole<Step<Access, AsKey<First>>, Tail>
  : IsOpen<Access, AsKey<Path>>;
