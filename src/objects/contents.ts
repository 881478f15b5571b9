// Finds out whether replacing a value would erase protected data.
import type { Access } from '../access/access.js';
import { WILDCARD } from '../shape/paths.js';
import { isData, type Members } from '../shape/values.js';
import type { Deny } from '../table/rules.js';
import { hasSetter, holderOf, read } from './fields.js';
import { isEnterable, isInstance } from './instances.js';

/**
 * Whether the value has something at the denied path. An instance may hide a field or not have
 * loaded it, so it is enough that the table or the class names the field. The types do the same in
 * `AtStake`.
 */
export function mayHold(current: unknown, access: Access, deny: Deny, depth = 0): boolean {
  const key = deny.path[depth];
  if (key === undefined) return current !== undefined;
  const holder = holderOf(current, access);
  if (!isData(current)) {
    if (isInstance(current) && !deny.isPastWildcard) return true;
    if (!isEnterable(current)) return false;
    if (key === WILDCARD || key in (current as Members) || hasSetter(holder, key)) return true;
  }
  const keys = key === WILDCARD ? Object.keys(current as Members) : [key];
  return keys.some((each) => mayHold(read(holder, each), access, deny, depth + 1));
}
