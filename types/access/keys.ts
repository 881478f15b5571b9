// The keys of one object type, sorted by what an access may do with them.
import type { NameOf } from '../shape/literals.js';
import type { DeclaredKeys, HasPatterns, KeyFor, Member, MethodKeys } from '../shape/members.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { Heads, IsClosed, LockedKeys } from './access.js';
import type { BodyStep, KeyOf } from './layout.js';

type Undeclared<Value, Names> = Names extends '*' | NameOf<DeclaredKeys<Value>>
  ? never
  : [KeyFor<Value, Names>] extends [never]
    ? never
    : Names;

/** Keys that the rules name and that only an index signature provides: `color` of a record. */
export type RuleKeys<Value, Access, Kind extends 'allow' | 'deny' = 'allow' | 'deny'> =
  HasPatterns<Value> extends false ? never : Undeclared<Value, Heads<Access, Kind>>;

type NamedKeys<Value, Access> = DeclaredKeys<Value> | RuleKeys<Value, Access>;

export type LockedKeysOf<Value, Access> = Value extends unknown
  ? LockedKeys<Access, NamedKeys<Value, Access>, MethodKeys<Value>>
  : never;

export type OpenKeysOf<Value, Access> = Value extends unknown
  ? Exclude<NamedKeys<Value, Access>, LockedKeysOf<Value, Access>>
  : never;

/** What a body can only hold as a whole value. */
export type Indivisible<Access> = Leaf | ([KeyOf<Access>] extends [never] ? List : never);

/** Whether a patch can write inside a value that it may not replace. A list needs a key for that. */
export type IsMergeable<Value, Access> =
  IsClosed<Access> extends true
    ? false
    : Anything extends Value
      ? true
      : [Exclude<Value, Indivisible<Access>>] extends [never]
        ? false
        : true;

type Mergeable<Value, Access, Keys> = Keys extends unknown
  ? IsMergeable<Member<Value, Keys>, BodyStep<Access, Keys>> extends true
    ? Keys
    : never
  : never;

/** Locked keys with something inside that a patch can write. */
export type PartialKeysOf<Value, Access> = Mergeable<Value, Access, LockedKeysOf<Value, Access>>;
