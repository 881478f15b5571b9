// A getter or a reload makes an item anew, so being another object does not show that it has changed.
import type { Access } from '../../access/access.js';
import { fieldNames, isInstance, isSame } from '../../objects/index.js';
import { isObject, kindOf } from '../../shape/values.js';
import { readerOf } from '../stored-now.js';

/** One item: as the edit found it, as the source gives it now, and as it gives it straight after. */
type Readings = [old: unknown, now: unknown, again: unknown];

/** An instance that is loaded again gets new functions and new relations. */
function isNewOnReload(value: unknown): boolean {
  return typeof value === 'function' || [value].flat().some(isInstance);
}

/** What differs between two readings in a row comes from a getter, and is no sign of a change. */
export function isRemade([old, now, again]: Readings, access: Access): boolean {
  if (!isObject(old) || !isObject(now)) return false;
  // Anything but an instance was compared by content, so only a getter excuses a difference.
  if (!isInstance(old) && isSame(now, again)) return false;
  const readers = [old, now, again].map((item) => readerOf(item, access));
  return [...fieldNames(old), ...fieldNames(now)].every((name) => {
    const [oldValue, value, valueAgain] = readers.map((read) => read(name));
    if (isSame(oldValue, value)) return true;
    const isUnsteady = kindOf(oldValue) === kindOf(value) && !isSame(value, valueAgain);
    return isUnsteady || (isInstance(old) && isNewOnReload(oldValue));
  });
}
