// The keywords about the items of a list.
import { namedKeys } from '../../access/access.js';
import { newValueAccess } from '../../access/plain-lists.js';
import { WILDCARD } from '../../shape/paths.js';
import type { Members } from '../../shape/values.js';
import { eitherOf, isSame, listOf, NOTHING } from './keywords.js';
import { itemOf, type Place, type Restrict } from './place.js';
import { restrictToPrimitives, restrictToValues } from './primitives.js';

/** Only a list with a key, or of primitives, can be written in part. */
export function takesList({ access }: Place): boolean {
  return !access.refusal || access.key !== undefined || !!newValueAccess(access);
}

export function restrictList(schema: Members, place: Place, restrict: Restrict): Members {
  const newValue = newValueAccess(place.access);
  const restrictItem = (each: unknown, index: string): unknown => {
    if (!newValue) return restrict(each, itemOf(place, index));
    return newValue.refusal
      ? restrictToValues(each, newValue.targets, place.definitions)
      : restrictToPrimitives(each, place.definitions);
  };
  const restrictAt = (each: unknown, indexes: string[]): unknown =>
    eitherOf(indexes.map((index) => restrictItem(each, index))) ?? NOTHING;

  /** One schema for all items from an index on, of which some may have rules of their own. */
  const restrictFrom = (start: number, each: unknown): unknown => {
    const named = namedKeys(place.access).filter((key) => Number(key) >= start);
    return each && restrictAt(each, [WILDCARD, ...named]);
  };
  // A tuple is `prefixItems` and `items` in 2020-12, and `items` and `additionalItems` before.
  const tupleLength = listOf(schema.prefixItems ?? schema.items).length;
  const restrictItems = (items: unknown, start: number): unknown => {
    if (!takesList(place)) return undefined;
    return Array.isArray(items)
      ? items.map((each, index) => restrictAt(each, [String(index)]))
      : restrictFrom(start, items);
  };

  const contains = restrictItems(schema.contains, 0);
  return {
    prefixItems: restrictItems(schema.prefixItems, 0),
    items: restrictItems(schema.items, tupleLength),
    additionalItems: restrictItems(schema.additionalItems, tupleLength),
    unevaluatedItems: restrictItems(schema.unevaluatedItems, tupleLength),
    contains,
    minContains: contains && schema.minContains,
    // More items may fit a schema that has lost a field.
    maxContains: isSame(contains, schema.contains) ? schema.maxContains : undefined,
  };
}
