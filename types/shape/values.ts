import type { Primitive } from 'type-fest';

/**
 * Value types that are never looked into: a view leaves them as they are, and no path enters them.
 * Decimals and luxon's types are known already. Add yours by augmentation, under any key.
 *
 * @example
 * ```ts
 * declare class Money {
 *   private cents: number;
 *   plus(other: Money): Money;
 * }
 *
 * declare module 'writable-by' {
 *   interface OpaqueTypes {
 *     money: Money;
 *   }
 * }
 * ```
 */
export interface OpaqueTypes {}

/**
 * `Anything extends Value` tests for `unknown` and `any`. `unknown` would not do in its place: without
 * `strictNullChecks` it extends each object type whose keys are all optional.
 */
export type Anything = {} | null | void;

/** Immutable values of libraries, by shape: decimals, luxon's types, BSON's, and Effect's `Option`. */
type KnownValue =
  | { plus: Function; times: Function; toFixed: Function }
  | { toISO: Function; equals: Function }
  | { readonly _bsontype: string }
  | { readonly _op: 'None'; pipe: Function }
  | { readonly _op: 'Some'; pipe: Function; readonly value: Primitive };

/** What has no inside to protect, and so is the same on every view. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- until augmented
export type Atom = Primitive | void | Function | KnownValue | OpaqueTypes[keyof OpaqueTypes];

/** Built-ins that hold their own state, as opposed to other values. */
export type Stateful =
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | WeakMap<object, unknown>
  | WeakSet<object>
  | Multimap;

/** `URLSearchParams`, `Headers` and `FormData`, whose own types may not be loaded. */
export type Multimap = { append: Function; delete: Function; has: Function; set: Function };

export type Container = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>;

/** What no path enters. */
export type Leaf = Atom | Stateful | Container;

export type List = readonly unknown[];

/** An index known only at run time, so a deny that names any one index applies to it. */
export type AnyIndex = `${number}`;
