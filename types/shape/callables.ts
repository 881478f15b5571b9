// Functions that have members of their own, such as an HTTP client or a signal.
import type { Anything, Opaque } from './values.js';

/** The public members of a type, without its call signatures or private members. */
export type MembersOf<Value> = { [Key in keyof Value]: Value[Key] };

type Constructor = abstract new (...parameters: never) => unknown;

/** Whether it is a function with members. A class, or a type in `OpaqueTypes`, does not count. */
export type IsCallableObject<Value> = Value extends (...parameters: never) => unknown
  ? keyof Value extends keyof Function
    ? false
    : // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- augmentable
      Value extends Constructor | Opaque
      ? false
      : true
  : false;

/** Whether it is a function and no more: not a class, and without members. */
export type IsPlainFunction<Value> = Anything extends Value
  ? false
  : Value extends Constructor
    ? false
    : Value extends Function
      ? keyof Value extends keyof Function
        ? true
        : false
      : false;
