// Finds the places that match a guard's path and differ between the record and the result. A place
// is one concrete path with its two values: `lines.*.qty` has one for each item.
import { step, type Access } from '../../access/access.js';
import {
  fieldNames,
  hasBehaviour,
  hasSetter,
  isEnterable,
  isSame,
  NotPreviewable,
  readerOf,
} from '../../objects/index.js';
import { WILDCARD } from '../../shape/paths.js';
import { isData, isObject } from '../../shape/values.js';
import { writtenMembers, type Draft } from '../draft.js';
import { idIn, idOf, keyText } from '../keys.js';

/** One value, in the record and in the result. */
export interface Place {
  path: string[];
  before: unknown;
  after: unknown;
  access: Access;
  /**
   * The draft that `after` comes from. There is none inside a value that the caller passed in
   * whole.
   */
  draft: Draft | undefined;
}

/** A private field without a getter reads as `undefined` before and after it is cleared. */
function clearsHiddenField(draft: Draft | undefined): boolean {
  if (!draft?.isWritten || !draft.parent) return false;
  const looksUnchanged = draft.before === undefined && draft.current === undefined;
  if (looksUnchanged) return !isData(draft.parent.current) && hasSetter(draft.parent, draft.key);
  return writtenMembers(draft).some(clearsHiddenField);
}

export function isChanged({ before, after, draft }: Place): boolean {
  return !isSame(before, after) || clearsHiddenField(draft);
}

function mayDiffer(before: unknown, after: unknown, draft: Draft | undefined): boolean {
  return !Object.is(before, after) || draft?.isWritten === true;
}

/**
 * An ORM's collection counts as a list. An instance with fields does not, even if it is iterable.
 */
function asList(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  const isCollection = isObject(value) && Symbol.iterator in value && !isEnterable(value);
  return isCollection ? Array.from(value as unknown as Iterable<unknown>) : undefined;
}

function memberKeys(value: unknown): string[] {
  if (!isObject(value)) return [];
  return isData(value) ? Object.keys(value) : fieldNames(value);
}

function draftAt(parent: Draft | undefined, key: string | number): Draft | undefined {
  return parent?.items ? parent.items[Number(key)] : parent?.inner?.get(String(key));
}

/** A getter without a setter may only hand out an object that its class keeps in a `#` field. */
function previewOr(stored: object, preview: () => unknown): unknown {
  try {
    return preview();
  } catch (error) {
    if (error instanceof NotPreviewable) return stored;
    throw error;
  }
}

/** The places at these keys that may differ. */
export function membersAt({ path, before, after, access, draft }: Place, keys: string[]): Place[] {
  const [readBefore, readAfter] = [readerOf(before, access), readerOf(after, access)];
  const isInPlace = !!draft && Object.is(draft.current, before) && !draft.items;
  return keys.flatMap((key) => {
    const member = draftAt(draft, key);
    const old = readBefore(key);
    // A member that was not written can differ only if a getter computes it. A getter that makes an
    // instance would always seem to differ, and is skipped.
    const isUnwritten = isInPlace && !member?.isWritten;
    if (isUnwritten && hasBehaviour(old)) return [];
    const next =
      isUnwritten && isObject(old) ? previewOr(old, () => readAfter(key)) : readAfter(key);
    if (!mayDiffer(old, next, member)) return [];
    return {
      path: [...path, key],
      before: old,
      after: next,
      access: step(access, key),
      draft: member,
    };
  });
}

/** For each item of the result, its index in the stored list, or `undefined` if it is new. */
function pairByKey(
  place: Place,
  key: string,
  before: unknown[],
  after: unknown[],
): (number | undefined)[] {
  const textOf = (item: unknown): string | undefined =>
    keyText(idIn(item, key, step(place.access, '0')));
  const storedKeys = before.map(textOf);
  // The draft knows a key that its stand-in cannot show, such as one in a `#` field.
  const newKeys = after.map((item, index) => {
    const draft = draftAt(place.draft, index);
    return draft ? keyText(idOf(draft, key)) : textOf(item);
  });
  const unpaired = new Map<unknown, number>(before.map((item, index) => [item, index]));
  // Keys may be missing or shared, so items are matched by identity first, and by key afterwards.
  const origins = after.map((item, index) => {
    const draft = draftAt(place.draft, index);
    const origin = unpaired.get(draft ? draft.before : item);
    if (origin === undefined || storedKeys[origin] !== newKeys[index]) return undefined;
    unpaired.delete(before[origin]);
    return origin;
  });
  const byKey = new Map([...unpaired.values()].map((index) => [storedKeys[index], index]));
  byKey.delete(undefined);
  return origins.map((origin, index) => {
    if (origin !== undefined) return origin;
    const text = newKeys[index];
    const match = byKey.get(text);
    byKey.delete(text);
    return match;
  });
}

/** The items that may differ. A removed one has the path that it had in the record. */
function itemPlaces(place: Place, before: unknown[], after: unknown[]): Place[] {
  const { path, access, draft } = place;
  const origins =
    access.key === undefined
      ? Array.from(after, (_, index) => index)
      : pairByKey(place, access.key, before, after);
  const places: Place[] = [];
  const add = (index: number, old: unknown, item: unknown, itemDraft?: Draft): void => {
    if (!mayDiffer(old, item, itemDraft)) return;
    const key = String(index);
    places.push({
      path: [...path, key],
      before: old,
      after: item,
      access: step(access, key),
      draft: itemDraft,
    });
  };
  for (const [index, origin] of origins.entries()) {
    const itemDraft = draftAt(draft, index);
    add(index, origin === undefined ? undefined : before[origin], after[index], itemDraft);
  }
  const kept = new Set(origins);
  for (const [index, item] of before.entries()) if (!kept.has(index)) add(index, item, undefined);
  return places;
}

/** The keys of an object that may differ. Where it was written into, its draft knows them. */
export function touchedKeys({ before, after, draft }: Place): string[] {
  const written = draft ? writtenMembers(draft).map(({ key }) => key) : [];
  if (draft && Object.is(draft.current, before)) return written;
  return [...new Set([...memberKeys(after), ...memberKeys(before), ...written])];
}

function everyPlace(place: Place): Place[] {
  const [before, after] = [asList(place.before), asList(place.after)];
  if (!before && !after) return membersAt(place, touchedKeys(place));
  // One side may be an object where the other is a list.
  const other = before ? { ...place, before: undefined } : { ...place, after: undefined };
  const keys = before && after ? [] : memberKeys(other.before ?? other.after);
  return [...itemPlaces(place, before ?? [], after ?? []), ...membersAt(other, keys)];
}

/** The places one segment further on that may differ. */
export function placesAt(place: Place, segment: string): Place[] {
  return segment === WILDCARD ? everyPlace(place) : membersAt(place, [segment]);
}
