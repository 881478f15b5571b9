// The flag `_destroy` of `partialLists`, which is offered only where it can remove an item.
import type { Members } from '../../shape/values.js';
import { DESTROY } from '../destroy.js';
import { hasKeyedLists } from '../removals.js';
import { membersOf, schemasFor } from './keywords.js';
import type { Place } from './place.js';
import { admits, restrictToValues } from './primitives.js';

/** Whether the walk has to go on, even where all may be written. */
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

/** A validator that strips the flag shows that in its output alone, where `restrict` puts it back. */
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
