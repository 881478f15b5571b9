// The keys of one object type, sorted by what an access may do with them.
import type { Dotted, Head, NameOf } from '../shape/literals.js';
import type {
  DeclaredKeys,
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

/** Keys that the rules name and that only an index signature provides: `color` of a record. */
export type RuleKeys<Value, Access, Kind extends 'allow' | 'deny' = 'allow' | 'deny'> =
  HasPatterns<Value> extends false ? never : Undeclared<Value, Heads<Access, Kind>>;

type NamedKeys<Value, Access> = DeclaredKeys<Value> | RuleKeys<Value, Access>;

/** Methods matter only to a wildcard, and telling them from fields is slow on a large class. */
export type LockedKeysOf<Value, Access> = Value extends unknown
  ? LockedKeys<
      Access,
      NamedKeys<Value, Access>,
      '*' extends AllowedPaths<Access> ? MethodKeys<Value> : never
    >
  : never;

/** Plain data is spared a look at each key. */
export type OpenDataKeys<Value, Access> = keyof Value & CommonKeys<Access, keyof Value>;

export type OpenKeysOf<Value, Access> = Value extends unknown
  ? IsPlainData<Value> extends true
    ? OpenDataKeys<Value, Access>
    : Exclude<NamedKeys<Value, Access>, LockedKeysOf<Value, Access>>
  : never;

/** What a body can only hold as a whole value. */
export type Indivisible<Access> = Leaf | ([KeyOf<Access>] extends [never] ? List : never);

/**
 * Whether a patch can write inside a value that it may not replace. A list needs a key for that,
 * or plain values.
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

/** The first segments of the rules that go further in. Only those can make a key partly writable. */
type Entered<Access> = Access extends AnyAccess ? Head<Access[0][keyof Grant] & Dotted> : never;

/** The keys that could be partly writable. Only those of plain data are sure to match by name. */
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

/** The keys that take the values of a list, and no others. */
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

/** Locked keys with something inside that a patch can write. */
export type PartialKeysOf<Value, Access, Open = OpenKeysOf<Value, Access>> = Mergeable<
  Value,
  Access,
  Exclude<Candidates<Value, Access>, Open>
>;
