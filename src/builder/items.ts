// The drafts of a list's items, and the functions that add, remove and reorder them.
import { protectedIndices, step, type Access } from '../access/access.js';
import { newValueAccess, removalTest } from '../access/plain-lists.js';
import { KeyedSet } from '../shape/keyed-set.js';
import { isObject } from '../shape/values.js';
import { draftOf, enter, replace, type Draft } from './draft.js';

const MAX_SEARCHES = 16;

/** Every item. For a list that was resized, this is the list's own array: copy it to keep it. */
export function itemsOf(list: Draft): Draft[] {
  return list.items ?? Array.from(list.current as unknown[], (_, at) => enter(list, String(at)));
}

/** A draft for an item that is about to be added. */
export function newItem(list: Draft, index: number): Draft {
  return draftOf(undefined, step(list.access, String(index)), list, String(index));
}

/** A resized list is the builder's own array, so a loop of `add` has to search it only once. */
export function hasObjects(list: Draft): boolean {
  const { current, isPlainList, items } = list;
  if (!isPlainList && Array.isArray(current) && current.some(isObject)) return true;
  list.isPlainList = !!items;
  return false;
}

/** The access to a new primitive item, if both the table and the stored items allow one. */
export function newValueIn(list: Draft): Access | undefined {
  const newValue = newValueAccess(list.access);
  return newValue && !hasObjects(list) ? newValue : undefined;
}

/** Whether one of the items has a value that `values` does not list, and so has to stay. */
export function hasUnlisted(list: Draft, items: Draft[]): boolean {
  if (!list.access.refusal || items.length === 0) return false;
  const mayRemove = removalTest(list.access);
  return items.some(({ current }) => !mayRemove(current));
}

/** Replaces the items of a list. Each keeps its pending writes. */
export function rearrange(list: Draft, items: Draft[]): void {
  replace(
    list,
    items.map((item) => item.before),
  );
  list.inner = new KeyedSet();
  list.items = items;
}

/** The first resize copies the list. Later ones mutate that copy. */
function resizable(list: Draft): [values: unknown[], items: Draft[]] {
  const items = itemsOf(list);
  if (!list.items) rearrange(list, items);
  return [list.current as unknown[], items];
}

export function appendItem(list: Draft, item: Draft): void {
  const [values, items] = resizable(list);
  values.push(item.before);
  items.push(item);
}

export function removeItem(list: Draft, index: number): void {
  for (const array of resizable(list)) array.splice(index, 1);
}

/** A search finds one item much faster than a pass over the list does, but not many. */
export function removeItems(list: Draft, removed: Set<Draft>): void {
  if (removed.size > MAX_SEARCHES)
    return rearrange(
      list,
      itemsOf(list).filter((item) => !removed.has(item)),
    );
  for (const item of removed) removeItem(list, itemsOf(list).indexOf(item));
}

/**
 * A rule on one index protects whichever item is there. So that item must stay, and no other stored
 * item may move to that index. `itemAfter` gives the item that the resized list would have at an
 * index.
 */
export function movesProtectedItem(
  list: Draft,
  itemAfter: (index: number) => Draft | undefined,
): boolean {
  return protectedIndices(list.access).some((index) => {
    const [items, next] = [itemsOf(list), itemAfter(index)];
    if (index < items.length) return next !== items[index];
    // A new item was checked against the rules of the index that it was made for.
    return !!next && (items.includes(next) || next.key !== String(index));
  });
}
