// Access is what is left of a table at one value: `[grants]`, where `grants` is a union of
// `{ allow, deny }` with paths relative to that value. A union of such tuples means "one of these,
// unknown which". For a model with methods, the model and its mutators follow the grants.
//
//   at the user:     [{ allow: 'name' | 'address'; deny: 'address.verified' }]
//   at its address:  [{ allow: '*'; deny: 'verified' }]
//   at its role:     [never]
import type { Dotted, Head, IsPattern, Without } from '../shape/literals.js';
import type { Boxed, Grant, GrantOf, ResizeMark } from './grant.js';
import type { Lookalikes } from './lookalikes.js';

type AnyAccess = [grants: Grant, ...model: unknown[]];

/** The first segments of the `allow` or `deny` paths. */
export type Heads<Access, Kind extends keyof Grant> = Access extends AnyAccess
  ? Head<Access[0][Kind]>
  : never;

/** What remains of paths after their first segment. One that ends there covers all below: `*`. */
type Tails<Paths> = Paths extends `${string}.${infer Tail}` ? Tail : '*';

/** The paths that start with `*` or with the key. No path can name a dotted key. */
type Through<Paths, Key extends string> = Key extends Dotted
  ? Paths & ('*' | `*.${string}`)
  : Paths & ('*' | `*.${string}` | Key | `${Key}.${string}`);

type StepGrants<Grants, Key extends string, Access> = Grants extends Grant
  ? IsPattern<Key> extends true
    ? // The key is unknown: only `*` is sure to allow it, and any deny that fits may be meant.
      GrantOf<Tails<Through<Grants['allow'], '*'>>, Tails<Fitting<Grants['deny'], Key>>>
    : Grants extends Undenied
      ? GrantOf<Tails<Through<Grants['allow'], Key>>, never>
      : [Lookalikes<Exclude<Key, Heads<Access, 'allow'>>, Head<Grants['deny']>>] extends [never]
        ? GrantOf<Tails<Through<Grants['allow'], Key>>, Tails<Through<Grants['deny'], Key>>>
        : never
  : never;

type Fitting<Paths, Key> = Paths extends unknown
  ? Head<Paths> extends '*' | Key
    ? Paths
    : never
  : never;

type Undenied = { deny: never };

type Segment<Key> = Key extends string | number ? `${Key}` : '*';

export type WithGrants<Access, Grants> = Access extends [unknown]
  ? Boxed<Grants>
  : Access extends [unknown, ...infer Others]
    ? [Grants, ...Others]
    : never;

/** The access to one member. `*` stands for a key that no rule names. Twin of `step`. */
export type Step<Access, Key> = Access extends AnyAccess
  ? WithGrants<Access, StepGrants<Access[0], Segment<Key>, Access>>
  : never;

type WildcardKeys<Keys, Denied, Access> = Exclude<
  Keys,
  Exclude<Lookalikes<Keys, Denied>, Heads<Access, 'allow'>>
>;

type GrantedKeys<Grants, Keys, Methods, Access> = Grants extends Grant
  ? '*' extends Head<Grants['deny']>
    ? never
    : '*' extends Grants['allow']
      ? Without<
          | Exclude<Grants['allow'], Dotted>
          | WildcardKeys<Exclude<Keys, Methods>, Head<Grants['deny']>, Access>,
          Head<Grants['deny']>
        >
      : Exclude<Grants['allow'], Dotted | Head<Grants['deny']>>
  : never;

/**
 * Those of `Keys` that may not be replaced whole. `Methods` count only where `allow` names them.
 */
export type LockedKeys<Access, Keys, Methods = never> = Access extends AnyAccess
  ? Without<Keys, GrantedKeys<Access[0], Keys, Methods, Access>>
  : never;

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

type AnyIsEmpty<Access> = Access extends [never, ...unknown[]] ? true : never;

/** Whether nothing at all is writable from here on. */
export type IsClosed<Access> = [AnyIsEmpty<Access>] extends [never] ? false : true;

/** Whether a `resize` names this list. */
export type HasResize<Access> = Access extends AnyAccess
  ? ResizeMark extends Access[0]['allow']
    ? true
    : false
  : never;

/** The same access with nothing writable. */
export type Closed<Access> = WithGrants<Access, never>;

type AsKey<Name> = Name extends '*' ? string : Name;

/** The access to the value that holds the last segment: at `address`, for `address.city`. */
export type ParentAccess<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? ParentAccess<Step<Access, AsKey<First>>, Tail>
  : Access;

/** Whether the path may be replaced whole. A `*` asks about every key. Twin of `refusalAt`. */
export type IsWhole<Access, Path> = Path extends `${infer First}.${infer Tail}`
  ? IsWhole<Step<Access, AsKey<First>>, Tail>
  : IsOpen<Access, AsKey<Path>>;
