// A listed value erases nothing in a field that a new record starts without.
import type { HasLists, IsLimited, ListedKeys } from '../access/value-lists.js';
import type { AnyKey } from '../shape/literals.js';
import type { ValuesOf } from '../table/states.js';

/** The fields whose list is stopped by what they may hold. */
type Stopped<Access, Data, Fields> = Fields extends unknown
  ? [IsLimited<Access, Fields>, IsLimited<Access, Fields, ValuesOf<Data, Fields>>] extends [
      true,
      false,
    ]
    ? Fields
    : never
  : never;

type Riding<Access, Fields> = [Fields] extends [never] ? Access : Access & { absent: Fields };

/** Those that were not given ride beside the access. Nearly every table has none. */
export type WithAbsent<Access, Data, Given> =
  HasLists<Access> extends true
    ? Riding<Access, Stopped<Access, Data, Exclude<ListedKeys<Access>, AnyKey<Given>>>>
    : Access;
