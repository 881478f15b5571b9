// Access is what is left of a table at one value: `[grants]`, where `grants` is a union of
// `{ allow, deny }` with paths relative to that value. A union of such tuples means "one of these,
// unknown which". For a model with methods, the model and its mutators follow the grants.
//
//   at the user:     [{ allow: 'name' | 'address'; deny: 'address.verified' }]
//   at its address:  [{ allow: '*'; deny: 'verified' }]
//   at its role:     [never]
import type { Dotted, Head, IsPattern, Takes, Without } from '../shape/literals.js';
import type { Boxed, Grant, GrantOf, Wildcards } from './grant.js';
import type { Lookalikes } from './lookalikes.js';
import type { GrantsIn } from './old-transitions.js';

export type AnyAccess = [grants: Grant, ...model: unknown[]];

export type AllowedPaths<Access> = Access extends AnyAccess ? Access[0]['allow'] : never;

/** The first segments of the `allow` or `deny` paths. */
export type Heads<Access, Kind extends keyof Grant> = Access extends AnyAccess
  ? Head<Access[0][Kind]>
  : never;

/** What remains of paths after their first segment. One that ends there covers all below: `*`. */
type Tails<Paths> = Paths extends `${string}.${infer Tail}` ? Tail : '*';

/** What a path through the key starts with: `*`, or the key. No path can name a dotted or unknown key. */
type Starts<Key extends string> = Key extends Dotted
  ? Wildcards
  : IsPattern<Key> extends true
    ? Wildcards
    : Wildcards | Key | `${Key}.${string}`;

/** What is left of the paths that go through the key. */
type Through<Paths, Key extends string> = Tails<Paths & Starts<Key>>;

type StepGrant<Allow, Deny, Key extends string, Access> =
  IsPattern<Key> extends true
    ? // The key is unknown: only `*` is sure to allow it, and any deny that fits may be meant.
      GrantOf<Through<Allow, Key>, Tails<Fitting<Deny, Key>>>
    : Lookalikes<Exclude<Key, Heads<Access, 'allow'>>, Head<Deny>> extends never
      ? GrantOf<Through<Allow, Key>, Through<Deny, Key>>
      : never;

/** Without a deny, neither the spelling of the key matters, nor whether it is known. */
type StepGrants<Grants, Key extends string, Access> = Grants extends Undenied
  ? GrantOf<Through<Grants['allow'], Key>, never>
  : Grants extends Grant
    ? StepGrant<Grants['allow'], Grants['deny'], Key, Access>
    : never;

type Fitting<Paths, Key> = Paths extends unknown
  ? Head<Paths> extends '*' | Key
    ? Paths
    : never
  : never;

type Undenied = Grant<string, never>;

type Segment<Key> = Key extends string | number ? `${Key}` : '*';

type OnlyGrants = [grants: unknown];

/** What follows the grants. It goes by position, since a rest cannot be inferred from `Access & Marks`. */
type ModelParts<Access> = Access extends [unknown, infer Data, infer Mutators]
  ? [Data, Mutators]
  : Access extends [unknown, infer Data]
    ? [Data]
    : [];

export type WithGrants<Access, Grants> = Access extends OnlyGrants
  ? Boxed<Grants>
  : [Grants, ...ModelParts<Access>];

/** The same access, in which these paths are allowed too. */
export type AlsoAllowing<Access, Paths> = Access extends AnyAccess
  ? WithGrants<Access, Access[0] | GrantOf<Paths, never>>
  : never;

/** The access to one member. `*` stands for a key that no rule names. Twin of `step`. */
export type Step<Access, Key> = Access extends NoGrants
  ? Access
  : Access extends OnlyGrants
    ? Boxed<StepGrants<GrantsIn<Access>, Segment<Key>, Access>>
    : Access extends AnyAccess
      ? WithGrants<Access, StepGrants<GrantsIn<Access>, Segment<Key>, Access>>
      : never;

type WildcardKeys<Keys, Denied, Access> = Exclude<
  Keys,
  Exclude<Lookalikes<Keys, Denied>, Heads<Access, 'allow'>>
>;

type KeysUnder<Allow, Denied, Keys, Methods, Access> = '*' extends Denied
  ? never
  : '*' extends Allow
    ? Without<Exclude<Allow, Dotted> | WildcardKeys<Exclude<Keys, Methods>, Denied, Access>, Denied>
    : Denied | (Keys & Dotted) extends never
      ? // With no key that could be taken for a path, the paths need no sorting out.
        Allow
      : Exclude<Allow, Dotted | Denied>;

type GrantedKeys<Grants, Keys, Methods, Access> = Grants extends Grant
  ? KeysUnder<Grants['allow'], Head<Grants['deny']>, Keys, Methods, Access>
  : never;

/**
 * Those of `Keys` that may not be replaced whole. `Methods` count only where `allow` names them.
 */
export type LockedKeys<Access, Keys, Methods = never> = Access extends AnyAccess
  ? Without<Keys, GrantedKeys<GrantsIn<Access>, Keys, Methods, Access>>
  : never;

type GrantedByEach<Access, Keys> = Access extends AnyAccess
  ? Takes<GrantedKeys<GrantsIn<Access>, Keys, never, Access>>
  : never;

/** The names that each alternative grants, found without a look at each key. Some may be no keys. */
export type CommonKeys<Access, Keys> =
  GrantedByEach<Access, Keys> extends Takes<infer Common> ? Common : never;

export type IsOpen<Access, Keys, Methods = never> = [LockedKeys<Access, Keys, Methods>] extends [
  never,
]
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

/** Whether a `resize` or an `append` names this list, as the marks ask. */
export type HasMark<Access, Marks> = Access extends AnyAccess
  ? [Marks & Access[0]['allow']] extends [never]
    ? false
    : true
  : never;

/** The same access with nothing writable. */
export type Closed<Access> = Access extends NoGrants ? Access : WithGrants<Access, never>;

type AsKey<Name> = Name extends '*' ? string : Name;

/** The access to the value that holds the last segment: at `address`, for `address.city`. */
export type ParentAccess<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? ParentAccess<Step<Access, AsKey<First>>, Tail>
  : Access;

/** Whether the path may be replaced whole. A `*` asks about every key. Twin of `refusalAt`. */
export type IsWhole<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? IsWhole<Step<Access, AsKey<First>>, Tail>
  : IsOpen<Access, AsKey<Path>>;
