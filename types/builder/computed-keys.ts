// Finds the rules that name a key which a computed key of a path could be.
import type { AllowedPaths, AnyAccess, IsWhole } from '../access/access.js';
import type { ValueMark } from '../access/grant.js';
import type { LimitedItemsMark } from '../access/own-grants.js';
import type { Overlaps } from '../access/unguarded.js';
import type { IsPattern } from '../shape/literals.js';

type Unnamed<Key extends string> = IsPattern<Key> extends true ? '<unnamed>' : Key;

/** The path with a key that no rule names in place of each computed key. */
type WithUnnamedKeys<Path extends string> = Path extends `${infer Key}.${infer Tail}`
  ? `${Unnamed<Key>}.${WithUnnamedKeys<Tail>}`
  : Unnamed<Path>;

/** The rules that apply to the path only because a computed key could be the one that they name. */
export type MatchedByKey<Rules, Path extends string> = Rules extends unknown
  ? [Overlaps<Rules, Path>, Overlaps<Rules, WithUnnamedKeys<Path>>] extends [true, false]
    ? Rules
    : never
  : never;

type DeniedPaths<Access> = Access extends AnyAccess ? Access[0]['deny'] : never;

/** The protected paths that a computed key could name, or `never` if any key would be refused. */
export type ProtectedByKey<Access, Path extends string> =
  false extends IsWhole<Access, WithUnnamedKeys<Path>>
    ? never
    : MatchedByKey<DeniedPaths<Access>, Path>;

type LimitedLists<Paths> = Paths extends
  `${infer List}.*.${ValueMark}` | `${infer List}.${LimitedItemsMark}`
  ? List
  : never;

/**
 * The lists whose items `values` limits, and that a computed key could name. `append` and `resize`
 * are exempt from the deny that `values` implies, so the access at such a key does not show them.
 */
export type LimitedByKey<Access, Path extends string> =
  IsPattern<Path> extends false
    ? never
    : false extends IsWhole<Access, Path>
      ? MatchedByKey<LimitedLists<AllowedPaths<Access>>, Path>
      : never;
