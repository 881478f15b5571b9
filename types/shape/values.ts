import type { Primitive } from 'type-fest';

/**
 * Value types that are never looked into: a view leaves them as they are, and no path enters them.
 * Add yours by augmentation, under any key.
 *
 * @example
 * ```ts
 * declare class Decimal {
 *   private digits: number[];
 *   plus(other: Decimal): Decimal;
 * }
 *
 * declare module 'writable-by' {
 *   interface OpaqueTypes {
 *     decimal: Decimal;
 *   }
 * }
 * ```
 */
export interface OpaqueTypes {}

/** What has no inside to protect, and so is the same on every view. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- until augmented
export type Atom = Primitive | void | Function | OpaqueTypes[keyof OpaqueTypes];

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
export type Multimap = Record<'append' | 'delete' | 'has' | 'set', Function>;

export type Container = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>;

/** What no path enters. */
export type Leaf = Atom | Stateful | Container;

export type List = readonly unknown[];
