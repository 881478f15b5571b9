// Finds the rule that is the reason why a write through a computed key is refused.
import type { AnyAccess, IsWhole } from '../access/access.js';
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
