// The flag `_destroy` of `partialLists`, which is offered only where it can remove an item.
import type { Members } from '../../shape/values.js';
import { DESTROY } from '../destroy.js';
import { hasKeyedLists } from '../removals.js';
import { membersOf, schemasFor } from './keywords.js';
import type { Place } from './place.js';
import { admits, restrictToValues } from './primitives.js';

/**
 * Whether `_destroy` may occur further in, so that even a wholly writable value has to be walked.
 */
export function mayHoldRemovals({ hasPartialLists, keyedList, access }: Place): boolean {
  return hasPartialLists && (keyedList !== undefined || hasKeyedLists(access));
}

/** For a flag that the schema declares itself. */
export function restrictRemovalFlag(flag: unknown, { keyedList, definitions }: Place): unknown {
  return keyedList?.mayResize ? flag : restrictToValues(flag, [false], definitions);
}

function refusesFlag(item: Members, { definitions }: Place): boolean {
  const schemas = schemasFor(item, DESTROY);
  if (!admits(item.propertyNames, DESTROY, definitions)) return true;
  if (schemas.length === 0)
    return [item.additionalProperties, item.unevaluatedProperties].includes(false);
  return !schemas.every((each) => admits(each, true, definitions));
}

/**
 * Adds `_destroy` to an item's schema. A validator that strips unknown keys rules it out only in
 * its output schema, and `restrict` puts the flag back, so the output always offers it.
 */
export function withRemovalFlag(restricted: Members, original: Members, place: Place): Members {
  const properties = membersOf(restricted.properties);
  const isOffered =
    place.hasPartialLists &&
    place.keyedList?.mayResize &&
    [restricted.type].flat().includes('object') &&
    !Object.hasOwn(properties, DESTROY) &&
    (place.side === 'output' || !refusesFlag(original, place));
  if (!isOffered) return restricted;
  const flag = { type: 'boolean', description: 'Removes this item from the list.' };
  return { ...restricted, properties: { ...properties, [DESTROY]: flag } };
}
