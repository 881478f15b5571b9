import type { Primitive } from 'type-fest';

/**
 * Value types that views leave unchanged, and that paths do not enter. Add one by augmenting this
 * interface, under any key.
 *
 * That is needed for a type in which a view would lock something, such as a public field that is
 * not `readonly`, or a method that is not named as a reader. Well-known types such as decimals and
 * those of Temporal need no entry.
 *
 * An entry with private members also matches its subclasses. One without matches only a type that
 * has the same keys.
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

/** Drops `unknown` and `any`, which would absorb the other members of a union. */
export type Known<Value> = Anything extends Value ? never : Value;

/** Immutable values of libraries and of the platform, recognized by shape. */
type KnownValue =
  // Decimals.
  | { plus: Function; times: Function; toFixed: Function }
  // luxon.
  | { toISO: Function; equals: Function }
  // dayjs. Moment has these methods too, and mutates.
  | { daysInMonth: Function; isSame: Function; creationData?: never }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | { readonly _bsontype: string }
  // Effect's `Option`.
  | { readonly _op: 'None'; pipe: Function }
  | { readonly _op: 'Some'; pipe: Function; readonly value: Primitive }
  // An RxJS observable that is not a subject.
  | { subscribe: Function; lift: Function; next?: never }
  // The formatters of `Intl`, a `Blob` and an `AbortSignal`.
  | { resolvedOptions: Function }
  | { arrayBuffer: Function; slice: Function; stream: Function }
  | { throwIfAborted: Function; readonly aborted: boolean };

export type Opaque = OpaqueTypes[keyof OpaqueTypes];

/** An `Atom` without an entry in `OpaqueTypes`. */
export type KnownAtom = Primitive | void | Function | KnownValue;

/**
 * A value without parts that the table could protect. Views leave it unchanged, except that they
 * lock a function that has members, and an object that only resembles an entry of `OpaqueTypes`.
 */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- augmentable
export type Atom = KnownAtom | Opaque;

/** Built-in objects that keep mutable state behind their methods, such as a `Date`. */
export type Stateful =
  | Date
  | RegExp
  | ArrayBufferLike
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
