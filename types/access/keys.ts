// Sorts the keys of one object type by what an access permits: open, locked, partly writable, or
// limited to listed values.
import type { Dotted, Head, NameOf } from '../shape/literals.js';
import type {
  DeclaredKeys,
  FunctionKeys,
  HasPatterns,
  IsPlainData,
  KeyFor,
  Member,
  MethodKeys,
} from '../shape/members.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { AllowedPaths, AnyAccess, CommonKeys, Heads, IsClosed, LockedKeys } from './access.js';
import type { Grant, MarkStart } from './grant.js';
import type { BodyStep, KeyOf } from './layout.js';
import type { PlainList } from './plain-lists.js';
import type { HasLists, IsLimited, ListedKeys } from './value-lists.js';

type Undeclared<Value, Names> = Names extends '*' | MarkStart | NameOf<DeclaredKeys<Value>>
  ? never
  : [KeyFor<Value, Names>] extends [never]
    ? never
    : Names;

/**
 * The keys that rules name and that exist only through an index signature, such as `color` for the
 * rule `prefs.color` on a `Record<string, string>`.
 */
export type RuleKeys<Value, Access, Kind extends 'allow' | 'deny' = 'allow' | 'deny'> =
  HasPatterns<Value> extends false ? never : Undeclared<Value, Heads<Access, Kind>>;

type NamedKeys<Value, Access> = DeclaredKeys<Value> | RuleKeys<Value, Access>;

/**
 * Methods are looked up only if there is a wildcard, since finding them is slow on a large class.
 */
export type LockedKeysOf<Value, Access> = Value extends unknown
  ? LockedKeys<
      Access,
      NamedKeys<Value, Access>,
      '*' extends AllowedPaths<Access> ? MethodKeys<Value> : never
    >
  : never;

/**
 * The open keys of plain data, found by an intersection, which is cheaper than a test of each key.
 */
export type OpenDataKeys<Value, Access> = keyof Value & CommonKeys<Access, keyof Value>;

/** The methods that `allow` names. They may be called, and not replaced. */
type AllowedMethods<Value, Access> = AllowedPaths<Access> & FunctionKeys<Value> extends never
  ? never
  : MethodKeys<Value>;

export type OpenKeysOf<Value, Access> = Value extends unknown
  ? IsPlainData<Value> extends true
    ? OpenDataKeys<Value, Access>
    : Exclude<NamedKeys<Value, Access>, LockedKeysOf<Value, Access> | AllowedMethods<Value, Access>>
  : never;

/** The values that a body cannot be merged into: leaves, and lists without an entry in `keys`. */
export type Indivisible<Access> = Leaf | ([KeyOf<Access>] extends [never] ? List : never);

/**
 * Whether a patch can write inside a value that it may not replace. A list qualifies only if it has
 * an entry in `keys`, or if its items are primitives that may be added.
 */
export type IsMergeable<Value, Access> =
  IsClosed<Access> extends true
    ? false
    : Anything extends Value
      ? true
      : [Exclude<Value, Indivisible<Access>> | PlainList<Value, Access>] extends [never]
        ? false
        : true;

type Mergeable<Value, Access, Keys> = Keys extends unknown
  ? IsMergeable<Member<Value, Keys>, BodyStep<Access, Keys>> extends true
    ? Keys
    : never
  : never;

/**
 * The first segments of the rules that have more than one. Only those keys can be partly writable.
 */
type Entered<Access> = Access extends AnyAccess ? Head<Access[0][keyof Grant] & Dotted> : never;

/**
 * The keys that could be partly writable. They are filtered by `Names` only for plain data, since
 * other keys, such as numbers, may not equal the segment that names them.
 */
export type Candidates<Value, Access, Names = Entered<Access>> = '*' extends Names
  ? NamedKeys<Value, Access>
  : IsPlainData<Value> extends true
    ? keyof Value & Names
    : NamedKeys<Value, Access>;

type Limited<Value, Access, Keys> = Keys extends unknown
  ? IsLimited<Access, Keys, Member<Value, Keys>> extends true
    ? Keys
    : never
  : never;

/** The keys that accept only the values that `values` or `to` lists. */
export type LimitedKeysOf<Value, Access> =
  HasLists<Access> extends false
    ? never
    : Value extends unknown
      ? Limited<
          Value,
          Access,
          Exclude<Candidates<Value, Access, ListedKeys<Access>>, MethodKeys<Value>>
        >
      : never;

/** The locked keys inside which a patch can write something. */
export type PartialKeysOf<Value, Access, Open = OpenKeysOf<Value, Access>> = Mergeable<
  Value,
  Access,
  Exclude<Candidates<Value, Access>, Open>
>;
