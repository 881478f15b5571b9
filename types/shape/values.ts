import type { Primitive } from 'type-fest';

/**
 * Value types that views leave unchanged, and that paths do not enter. Add one by augmenting this
 * interface, under any key.
 *
 * That is needed only for a type in which a view would lock something, such as a setter or a public
 * field that is not `readonly`. An immutable class keeps its type without an entry, and so do
 * decimals and luxon's types.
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
 * `Anything extends Value` tests whether `Value` is `unknown` or `any`. The usual
 * `unknown extends Value` fails without `strictNullChecks`, where it is also true of each object
 * type whose keys are all optional.
 */
export type Anything = {} | null | void;

/**
 * Immutable values of libraries, recognized by shape: decimals, luxon, BSON and Effect's `Option`.
 */
type KnownValue =
  | { plus: Function; times: Function; toFixed: Function }
  | { toISO: Function; equals: Function }
  | { readonly _bsontype: string }
  | { readonly _op: 'None'; pipe: Function }
  | { readonly _op: 'Some'; pipe: Function; readonly value: Primitive };

/**
 * A value without parts that the table could protect. Views leave it unchanged, except that they
 * lock the members of a function that has some: see `CallableView`.
 */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- augmentable
export type Atom = Primitive | void | Function | KnownValue | OpaqueTypes[keyof OpaqueTypes];

/** Built-in objects that keep mutable state behind their methods, such as a `Date`. */
export type Stateful =
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | WeakMap<object, unknown>
  | WeakSet<object>
  | Multimap;

/** `URLSearchParams`, `Headers` and `FormData`, by shape, since their types may not be loaded. */
export type Multimap = { append: Function; delete: Function; has: Function; set: Function };

export type Container = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>;

/** A value that paths do not enter. It can only be replaced as a whole. */
export type Leaf = Atom | Stateful | Container;

export type List = readonly unknown[];

/** An index that is known only at run time. A deny of any one index applies to it. */
export type AnyIndex = `${number}`;
