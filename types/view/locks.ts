// Assignability ignores `readonly`, so a view also carries what it locks, and passes only for a view
// that locks at least as much. Each member here is optional, so plain data passes for any view.
import type { IsAllOpen, IsClosed } from '../access/access.js';
import type { LockedKeysOf } from '../access/keys.js';
import type { HasPatterns } from '../shape/members.js';
import type { LockedPaths } from './locked-paths.js';

declare const writeAccess: unique symbol;

/**
 * `never`, so that `Object.values` has nothing to show. Written as such, an optional member would be
 * plain `undefined`, which fails an index signature.
 */
type Nothing = { is: true } & { is: false };

// A protected member is out of `keyof`, spreads and completions, and fits only where it comes from
// the same class or a subclass. That ranks these three. Errors show their names.
declare class ReadOnlyView {
  protected [writeAccess]?: Nothing;
}
declare class PartlyWritableView extends ReadOnlyView {
  protected [writeAccess]?: Nothing;
}
declare class WhollyWritableData extends PartlyWritableView {
  protected [writeAccess]?: Nothing;
}

/** On a view that locks some paths. Two of those are compared by their paths. */
export declare class Locks<out Paths> extends PartlyWritableView {
  protected '~locks'?(): Paths;
}

declare const locks: unique symbol;

declare class LocksBySymbol<out Paths> extends PartlyWritableView {
  [locks]?(): Paths;
}

// A class would cost a type alias its implicit index signature, and `Object.values` would give `any`.
// An interface that is merged with a namespace does not.
/* eslint-disable @typescript-eslint/no-namespace */

/** On a view that locks everything. */
export interface Locked extends ReadOnlyView {}
export declare namespace Locked {
  const merged: never;
}

/** `Locks` for a type alias. `Object.values` skips a public symbol only, which `keyof` then shows. */
interface AliasLocks<out Paths> extends LocksBySymbol<Paths> {}
declare namespace AliasLocks {
  const merged: never;
}

/** On a view that locks nothing. As a target, it takes any object but a view that locks something. */
export interface Unlocked extends WhollyWritableData {}
export declare namespace Unlocked {
  const merged: never;
}

/** Only a type alias is assignable to a record without having an index signature for all strings. */
type IsAlias<Value> =
  Value extends Record<string, unknown> ? (string extends keyof Value ? false : true) : false;

/** The function delays the work until two views are compared. */
export type PathLocks<Value, Access> =
  IsAlias<Value> extends true
    ? AliasLocks<() => LockedPaths<Value, Access>>
    : Locks<() => LockedPaths<Value, Access>>;

export type LocksFor<Value, Access> =
  IsClosed<Access> extends true
    ? Locked
    : IsAllOpen<Access> extends true
      ? Unlocked
      : [LockedKeysOf<Value, Access>, HasPatterns<Value>] extends [never, false]
        ? Unlocked
        : PathLocks<Value, Access>;

/**
 * The data, except that a restricted view does not pass for it. Declare your model's type so, and
 * handing a view to a function that takes the model is a compile error. Plain rows, literals and a
 * view that may write everything still pass, and `Readonly<User>` takes any view of flat data.
 *
 * @example
 * ```ts
 * import type { Model, Sealed, Writable } from 'writable-by';
 *
 * type User = Sealed<{ name: string; role: string }>;
 * declare const view: Writable<Model<User, { self: { allow: ['name'] } }>, 'self'>;
 * declare function promote(user: User): void;
 *
 * promote({ name: 'Ada', role: 'member' });
 * promote(view); // error: not assignable
 * ```
 */
export type Sealed<Data> = Data & Unlocked;
