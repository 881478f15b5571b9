// Decides which methods of a view cannot be called, because nothing says what they write.
import type { OtherMethods } from '../shape/methods.js';
import type { LockedKeys } from './access.js';
import type { ListedMethods } from './forbidden-methods.js';

/** Those of the methods that `allow` does not name. A `*` names none. */
export type Unnamed<Access, Methods> = LockedKeys<Access, Methods, Methods>;

/** The methods that are no setter or reader, have no entry in `mutators`, and are not in `allow`. */
export type UnclassifiedMethods<Value, Access> = Value extends unknown
  ? [OtherMethods<Value>] extends [never]
    ? never
    : Unnamed<Access, Exclude<OtherMethods<Value>, ListedMethods<Value, Access>>>
  : never;
