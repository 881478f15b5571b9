// Assignability ignores `readonly`, so any view would be assignable to any other. To prevent that,
// a view has hidden members that describe what it locks, and is assignable only to a view that
// locks at least as much. These members are optional, so plain data is assignable to every view.
import type { IsAllOpen, IsClosed } from '../access/access.js';
import type { LockedKeysOf } from '../access/keys.js';
import type { HasPatterns } from '../shape/members.js';
import type { LockedPaths } from './locked-paths.js';

declare const writeAccess: unique symbol;

/**
 * Reduces to `never`, so that it adds nothing to the type of `Object.values`. With a literal
 * `never`, an optional member would have the type `undefined`, which does not fit an index
 * signature.
 */
type Nothing = { is: true } & { is: false };

// The marker classes. A protected member is hidden from `keyof`, spreads and completions, and is
// compatible only with the same class or a subclass. So each of these is assignable to those above
// it, and not to those below. Errors show their names.
declare class ReadOnlyView {
  protected [writeAccess]?: Nothing;
}
declare class PartlyWritableView extends ReadOnlyView {
  protected [writeAccess]?: Nothing;
}
declare class WhollyWritableData extends PartlyWritableView {
  protected [writeAccess]?: Nothing;
}

/** The marker of a view that locks some paths. Two such views are compared by those paths. */
export declare class Locks<out Paths> extends PartlyWritableView {
  protected '~locks'?(): Paths;
}

declare const locks: unique symbol;

declare class LocksBySymbol<out Paths> extends PartlyWritableView {
  [locks]?(): Paths;
}

// Intersecting a type alias with a class removes its implicit index signature, and `Object.values`
// then gives `any`. An interface that is merged with a namespace does not have that effect.
/* eslint-disable @typescript-eslint/no-namespace */

/** The marker of a view that locks everything. */
export interface Locked extends ReadOnlyView {}
export declare namespace Locked {
  const merged: never;
}

/**
 * `Locks` for data whose type is an alias. Its key is a public symbol, the only kind of key that
 * `Object.values` skips. The price is that `keyof` shows it.
 */
interface AliasLocks<out Paths> extends LocksBySymbol<Paths> {}
declare namespace AliasLocks {
  const merged: never;
}

/**
 * The marker of a view that locks nothing. Any object is assignable to it, except a view that locks
 * something.
 */
export interface Unlocked extends WhollyWritableData {}
export declare namespace Unlocked {
  const merged: never;
}

/**
 * Whether it is a type alias, as opposed to an interface or a class. Only an alias is assignable to
 * a record without declaring a string index signature.
 */
type IsAlias<Value> =
  Value extends Record<string, unknown> ? (string extends keyof Value ? false : true) : false;

/**
 * The paths are wrapped in a function type, so they are computed only when two views are compared.
 */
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
 * The data type, except that a view that locks something is not assignable to it. Declare your
 * model's type this way, and passing a view to a function that takes the model is a compile error.
 * Plain rows, literals and a view that may write everything are still assignable, and
 * `Readonly<User>` accepts any view of flat data.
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
