// A getter or a reload makes a new object for a list item, so a different object does not prove
// that the item has changed.
import type { Access } from '../../access/access.js';
import { fieldNames, isInstance, readerOf } from '../../objects/index.js';
import { isObject, kindOf } from '../../shape/values.js';
import { seemsUnchanged } from './second-reading.js';

/** Three reads of one item: when the edit found it, now, and once more straight afterwards. */
type Readings = [old: unknown, now: unknown, again: unknown];

/** An instance that is loaded again gets new functions and new related instances. */
function isNewOnReload(value: unknown): boolean {
  return typeof value === 'function' || [value].flat().some(isInstance);
}

/**
 * Whether an item that is not equal to the old one is still just a new object for the same data.
 */
export function isRemade([old, now, again]: Readings, access: Access): boolean {
  if (!isObject(old) || !isObject(now)) return false;
  // Only instances are compared by identity. Any other value really differs, unless a getter varies
  // it.
  if (!isInstance(old) && !seemsUnchanged(old, now, () => again)) return false;
  const readers = [old, now, again].map((item) => readerOf(item, access));
  return [...fieldNames(old), ...fieldNames(now)].every((name) => {
    const [oldValue, value, valueAgain] = readers.map((read) => read(name));
    if (isInstance(old) && isNewOnReload(oldValue)) return true;
    return kindOf(oldValue) === kindOf(value) && seemsUnchanged(oldValue, value, () => valueAgain);
  });
}
