// The paths that an access locks, as a union of tuples. `locks.ts` uses them to compare two views.
// A tuple that ends in `...unknown[]` also covers everything below it. With `name` and
// `address.city` allowed, they are:
//
//   ['role', ...unknown[]] | ['address'] | ['address', 'zip', ...unknown[]]
//
// The union is flat because the compiler stops comparing nested generic types three levels down.
import type { IsAllOpen, IsClosed, IsOpen, LockedKeys, Step } from '../access/access.js';
import type { RuleKeys } from '../access/keys.js';
import type { Fields } from '../shape/fields.js';
import type { Takes } from '../shape/literals.js';
import type {
  DeclaredKeys,
  HasPatterns,
  Member,
  MethodKeys,
  PatternKeys,
} from '../shape/members.js';
import type { Positions } from '../shape/paths.js';
import type { AnyIndex, Anything, Leaf, List } from '../shape/values.js';
import type { RuleIndices } from './list-view.js';

type Prepend<Token, Paths> = Paths extends List ? [Token, ...Paths] : never;

/**
 * The locked member itself, and what is locked inside it. `Token` stands for its key in the tuple.
 */
type MemberLocks<Token, Member, Access, Key> = [Member] extends [Leaf]
  ? [Token, ...unknown[]]
  : [Token] | Prepend<Token, LockedPaths<Member, Step<Access, Key>>>;

type DeclaredLocks<Value, Access, Keys> = Keys extends keyof Value
  ? MemberLocks<Keys, Value[Keys], Access, Keys>
  : never;

/**
 * The locks for keys that exist only through an index signature. Their tokens are object types, so
 * that they can be assignable to `OtherKeys`.
 */
type RuleLocks<Value, Access, Keys> = Keys extends string
  ? MemberLocks<object & Record<Keys, true>, Member<Value, Keys>, Access, Keys>
  : never;

/**
 * The token for all keys of a record except the `Allowed` ones. The token of any other key is
 * assignable to it, and so is an `OtherKeys` with more exceptions.
 */
type OtherKeys<Allowed> = object & { [Key in string & Allowed]?: never } & {
  '~except'?: Takes<Allowed>;
};

/** Under an index signature, the keys that rules name have locks of their own. */
type IndexLocks<Value, Access, Item, Index, Allowed, Named> =
  | RuleLocks<Value, Access, LockedKeys<Access, Named>>
  | (IsOpen<Access, Index> extends true
      ? never
      : MemberLocks<OtherKeys<Allowed>, Item, Access, Index>);

type ObjectLocks<Value, Access> =
  | DeclaredLocks<Value, Access, LockedKeys<Access, DeclaredKeys<Value>, MethodKeys<Value>>>
  | (HasPatterns<Value> extends true
      ? IndexLocks<
          Value,
          Access,
          Member<Value, PatternKeys<Value>>,
          '*',
          RuleKeys<Value, Access, 'allow'>,
          RuleKeys<Value, Access>
        >
      : never);

type ListLocks<Value extends List, Access, Named = RuleIndices<Value, Access>> =
  | DeclaredLocks<Value, Access, LockedKeys<Access, Positions<Value>>>
  | (number extends Value['length']
      ? IndexLocks<Value, Access, Value[number], AnyIndex, Named, Named>
      : never);

export type LockedPaths<Value, Access> =
  IsClosed<Access> extends true
    ? unknown[]
    : IsAllOpen<Access> extends true
      ? never
      : Anything extends Value
        ? unknown[]
        : Value extends Leaf
          ? never
          : Value extends List
            ? ListLocks<Value, Access>
            : ObjectLocks<Fields<Value>, Access>;
