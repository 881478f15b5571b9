// JSON has no dates, and a comparison of text with a `Date` is always false.
import { WILDCARD } from '../../shape/paths.js';
import { isData, isObject, kindOf, shallowCopy, type Members } from '../../shape/values.js';
import { isReplaced, writtenMembers, type Draft } from '../draft.js';
import { placesAt, type Place } from './places.js';

/** `Date` reads much else too, such as `'room 1'`. */
const ISO_DATE = /^(\d{4}|[+-]\d{6})(-\d\d){0,2}([T ]\d[\d:.+Z-]+)?$/i;

function isDateText(value: unknown): value is string {
  return typeof value === 'string' && ISO_DATE.test(value) && !Number.isNaN(Date.parse(value));
}

/** Spares most edits the walk of `withDates`. */
export function mayWriteDateText(draft: Draft): boolean {
  if (isReplaced(draft)) return isObject(draft.current) || isDateText(draft.current);
  return writtenMembers(draft).some(mayWriteDateText);
}

/** The new value at a place, with a `Date` wherever ISO text replaces one. */
export function withDates(place: Place, visited = new Set<unknown>()): unknown {
  const { before, after, draft } = place;
  if (isDateText(after) && kindOf(before) === 'Date') return new Date(after);
  if (!isObject(before) || !isData(after) || visited.has(after)) return after;
  visited.add(after);
  // The stand-in for an instance is ours to write into.
  let copy: Members | undefined = draft && !isData(draft.current) ? after : undefined;
  for (const inner of placesAt(place, WILDCARD)) {
    const value = withDates(inner, visited);
    if (!Object.is(value, inner.after))
      (copy ??= shallowCopy(after))[inner.path.at(-1) as string] = value;
  }
  return copy ?? after;
}
