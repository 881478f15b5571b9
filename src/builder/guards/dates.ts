// JSON has no dates, and a comparison of text with a `Date` is always false. So where text replaces
// a `Date`, guards see a copy of the result that has a `Date` there.
import { WILDCARD } from '../../shape/paths.js';
import { isData, isObject, kindOf, shallowCopy, type Members } from '../../shape/values.js';
import { isReplaced, writtenMembers, type Draft } from '../draft.js';
import { readDate } from './date-text.js';
import { placesAt, type Place } from './places.js';

/** Lets most edits skip the walk of `withDates`. */
export function mayWriteDateText(draft: Draft): boolean {
  if (isReplaced(draft)) return isObject(draft.current) || !!readDate(draft.current);
  return writtenMembers(draft).some(mayWriteDateText);
}

/**
 * A cache of `withDates`, by new value and by stored value. One object may be given for several
 * places, or contain itself.
 */
type Results = Map<unknown, Map<unknown, unknown>>;

/**
 * The new value at a place, with a `Date` wherever date text replaces one. `inexact` gets each date
 * that a database might read as another instant, and each object that contains such a date.
 */
export function withDates(
  place: Place,
  inexact: Set<unknown>,
  results: Results = new Map(),
): unknown {
  const { after, draft } = place;
  // Inside a new object, the text replaces what the default has there.
  const before = place.before ?? (draft?.inner ? draft.current : draft?.before);
  if (kindOf(before) === 'Date') {
    const reading = readDate(after);
    if (reading && !reading.isExact) inexact.add(reading.date);
    return reading?.date ?? after;
  }
  if (!isObject(before) || !isData(after)) return after;
  const known = results.get(after) ?? new Map<unknown, unknown>();
  if (known.has(before)) return known.get(before);
  results.set(after, known.set(before, after));
  // The Proxy that previews an instance was made for this result, so it needs no copy.
  let copy: Members | undefined = draft && !isData(draft.current) ? after : undefined;
  for (const inner of placesAt({ ...place, before }, WILDCARD)) {
    const value = withDates(inner, inexact, results);
    if (!Object.is(value, inner.after))
      (copy ??= shallowCopy(after))[inner.path.at(-1) as string] = value;
    if (inexact.has(value)) inexact.add(copy ?? after);
  }
  if (copy) known.set(before, copy);
  return copy ?? after;
}
