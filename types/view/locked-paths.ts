// The paths that an access locks. With `name` and `address.city` allowed, they are:
//
//   ['role', ...unknown[]] | ['address'] | ['address', 'zip', ...unknown[]]
//
// One list per level would not do: the compiler stops comparing three levels down a generic type.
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

/** The locked member itself, and what is locked inside it. */
type MemberLocks<Token, Member, Access, Key> = [Member] extends [Leaf]
  ? [Token, ...unknown[]]
  : [Token] | Prepend<Token, LockedPaths<Member, Step<Access, Key>>>;

type DeclaredLocks<Value, Access, Keys> = Keys extends keyof Value
  ? MemberLocks<Keys, Value[Keys], Access, Keys>
  : never;

type RuleLocks<Value, Access, Keys> = Keys extends string
  ? MemberLocks<object & Record<Keys, true>, Member<Value, Keys>, Access, Keys>
  : never;

/** Takes the token of any key that is not allowed by name, and itself with more such keys. */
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
