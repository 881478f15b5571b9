// JSON has no dates, and a comparison of text with a `Date` is always false.
import { WILDCARD } from '../../shape/paths.js';
import { isData, isObject, kindOf, shallowCopy, type Members } from '../../shape/values.js';
import { isReplaced, writtenMembers, type Draft } from '../draft.js';
import { placesAt, type Place } from './places.js';

/** `Date` reads much else too, such as `'room 1'`. */
const ISO_DATE = /^\s*(\d{4}|[+-]\d{6})(-\d\d){0,2}([T ]\d[\d:.,+Z-]+|Z)?\s*$/i;

function dateOf(value: unknown): Date | undefined {
  if (typeof value !== 'string' || !ISO_DATE.test(value)) return undefined;
  // A database reads a decimal comma and an offset in whole hours, and `Date` does not.
  const text = value.trim().replace(',', '.');
  const date = new Date(/:[\d.]+[+-]\d\d$/.test(text) ? `${text}:00` : text);
  return Number.isNaN(Number(date)) ? undefined : date;
}

/** Spares most edits the walk of `withDates`. */
export function mayWriteDateText(draft: Draft): boolean {
  if (isReplaced(draft)) return isObject(draft.current) || !!dateOf(draft.current);
  return writtenMembers(draft).some(mayWriteDateText);
}

/** By new and by stored value, since one object may be given for several places, or hold itself. */
type Results = Map<unknown, Map<unknown, unknown>>;

/** The new value at a place, with a `Date` wherever ISO text replaces one. */
export function withDates(place: Place, results: Results = new Map()): unknown {
  const { before, after, draft } = place;
  if (kindOf(before) === 'Date') return dateOf(after) ?? after;
  if (!isObject(before) || !isData(after)) return after;
  const known = results.get(after) ?? new Map<unknown, unknown>();
  if (known.has(before)) return known.get(before);
  results.set(after, known.set(before, after));
  // The stand-in for an instance is ours to write into.
  let copy: Members | undefined = draft && !isData(draft.current) ? after : undefined;
  for (const inner of placesAt(place, WILDCARD)) {
    const value = withDates(inner, results);
    if (!Object.is(value, inner.after))
      (copy ??= shallowCopy(after))[inner.path.at(-1) as string] = value;
  }
  if (copy) known.set(before, copy);
  return copy ?? after;
}
