// With `values: { payment: [null] }`, `null` is refused if `payment` may be an object that has a
// denied path inside, since writing `null` would erase that path. A new record that was created
// without `payment` has nothing to erase, so there the listed value is permitted.
import type { HasLists, IsLimited, ListedKeys } from '../access/value-lists.js';
import type { AnyKey } from '../shape/literals.js';
import type { ValuesOf } from '../table/states.js';

/** The fields that have listed values, but cannot take them because of what they may contain. */
type Stopped<Access, Data, Fields> = Fields extends unknown
  ? [IsLimited<Access, Fields>, IsLimited<Access, Fields, ValuesOf<Data, Fields>>] extends [
      true,
      false,
    ]
    ? Fields
    : never
  : never;

type Riding<Access, Fields> = [Fields] extends [never] ? Access : Access & { absent: Fields };

/**
 * Stores such fields on the access type, under the key `absent`, if `create` was not given them.
 * For nearly every table there are none, and the access is unchanged.
 */
export type WithAbsent<Access, Data, Given> =
  HasLists<Access> extends true
    ? Riding<Access, Stopped<Access, Data, Exclude<ListedKeys<Access>, AnyKey<Given>>>>
    : Access;
