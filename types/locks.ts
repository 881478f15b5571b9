// Assignability ignores `readonly`, so a view also carries the paths it locks, and passes only for
// a view that locks at least as much. With `name` and `address.city` allowed, they are:
//
//   ['role', ...unknown[]] | ['address'] | ['address', 'zip', ...unknown[]]
//
// One list per level would not do: the compiler stops comparing three levels down a generic type.
import type { IsAllOpen, IsClosed, IsOpen, LockedKeys, Step } from './access.js';
import type { RuleKeys } from './keys.js';
import type { AnyIndex, RuleIndices } from './list-view.js';
import type {
  DeclaredKeys,
  Fields,
  HasPatterns,
  Member,
  MethodKeys,
  PatternKeys,
} from './members.js';
import type { Positions } from './paths.js';
import type { Leaf, List } from './values.js';

/**
 * Being an optional, protected method, this stays out of `keyof`, spreads and completions, and plain
 * data still passes for a view.
 */
export declare class Locks<out Paths> {
  protected '~locks'?(): Paths;
}

declare const locks: unique symbol;

declare class LocksBySymbol<out Paths> {
  [locks]?(): Paths;
}

/**
 * A class would cost a type alias its implicit index signature, and `Object.values` would give
 * `any`. An interface that is merged with a namespace does not, but `keyof` then shows the symbol.
 */
interface AliasLocks<out Paths> extends LocksBySymbol<Paths> {}
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace AliasLocks {
  const merged: never;
}

export type LocksFor<Value, Paths> = [Value, HasPatterns<Value>] extends [
  Record<string, unknown>,
  false,
]
  ? AliasLocks<Paths>
  : Locks<Paths>;

/** Any object but a view. */
export type Unlocked = object & Locks<never> & AliasLocks<never>;

type Prepend<Token, Paths> = Paths extends List ? [Token, ...Paths] : never;

/** The locked member itself, and what is locked inside it. */
type Lock<Token, Member, Access, Key> = [Member] extends [Leaf]
  ? [Token, ...unknown[]]
  : [Token] | Prepend<Token, LockedPaths<Member, Step<Access, Key>>>;

type DeclaredLocks<Value, Access, Keys> = Keys extends keyof Value
  ? Lock<Keys, Value[Keys], Access, Keys>
  : never;

type RuleLocks<Value, Access, Keys> = Keys extends string
  ? Lock<object & Record<Keys, true>, Member<Value, Keys>, Access, Keys>
  : never;

/** Takes the token of any key that is not allowed by name, and itself with more such keys. */
type OtherKeys<Allowed> = object & { [Key in string & Allowed]?: never } & {
  '~except'?: (keys: Allowed) => void;
};

/** Under an index signature, the keys that rules name have locks of their own. */
type IndexLocks<Value, Access, Item, Index, Allowed, Named> =
  | RuleLocks<Value, Access, LockedKeys<Access, Named>>
  | (IsOpen<Access, Index> extends true ? never : Lock<OtherKeys<Allowed>, Item, Access, Index>);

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
      : unknown extends Value
        ? unknown[]
        : Value extends Leaf
          ? never
          : Value extends List
            ? ListLocks<Value, Access>
            : ObjectLocks<Fields<Value>, Access>;
