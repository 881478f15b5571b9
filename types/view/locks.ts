// Assignability ignores `readonly`, so a view also carries the paths it locks, and passes only for
// a view that locks at least as much.
import type { HasPatterns } from '../shape/members.js';

/**
 * Being an optional, protected method, this stays out of `keyof`, spreads and completions, and
 * plain data still passes for a view.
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
