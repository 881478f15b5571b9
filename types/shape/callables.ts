// Functions that have members of their own, such as an HTTP client or a signal.
import type { OpaqueTypes } from './values.js';

/** The public members of a type, without its call signatures or private members. */
export type MembersOf<Value> = { [Key in keyof Value]: Value[Key] };

type Constructor = abstract new (...parameters: never) => unknown;

/** Whether it is a function with members. A class, or a type in `OpaqueTypes`, does not count. */
export type IsCallableObject<Value> = Value extends (...parameters: never) => unknown
  ? keyof Value extends keyof Function
    ? false
    : // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- augmentable
      Value extends Constructor | OpaqueTypes[keyof OpaqueTypes]
      ? false
      : true
  : false;
