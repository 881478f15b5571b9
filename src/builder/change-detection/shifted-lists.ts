// `apply` goes by index, so the lists on its way must still have the items that the edit found.
import type { Issue } from '../../../types/input/issue.js';
import { step } from '../../access/access.js';
import { issueFor } from '../../input/issues.js';
import { isSame } from '../../objects/index.js';
import { isObject } from '../../shape/values.js';
import { isReplaced, pathOf, writtenMembers, type Draft } from '../draft.js';
import { idIn, keyText } from '../keys.js';
import { currentValues } from './current-values.js';
import { isRemade } from './remade-items.js';

/** Gives the items of a second look at the source. */
type ReadAgain = (list: Draft) => unknown[];

/** Each list that is written or written into, with the items that the source has there now. */
function listsOnTheWay(root: Draft): [list: Draft, now: unknown[]][] {
  return currentValues(root, root.current)
    .filter(([draft]) => Array.isArray(draft.current))
    .map(([list, now]) => [list, Array.isArray(now) ? [...(now as unknown[])] : []]);
}

/** Whether the item at this index has gone to another, or another has come to it. */
function hasMoved(old: unknown[], now: unknown[], index: number): boolean {
  return now.some(
    (other, at) =>
      at !== index &&
      !isSame(other, old[at]) &&
      (isSame(other, old[index]) || isSame(old[at], now[index])),
  );
}

/** An item may have given way to a newer copy of itself. Without a key, only its position says so. */
function keepsItem({ access }: Draft, old: unknown[], now: unknown[], index: number): boolean {
  if (isSame(old[index], now[index])) return true;
  const [key, nextKey] = [old, now].map((items) =>
    keyText(idIn(items[index], access.key ?? 'id', step(access, '0'))),
  );
  const isAlike = key === undefined ? old.length === now.length : key === nextKey;
  return isAlike && !hasMoved(old, now, index);
}

/** Writing the old items back would undo a newer one. */
function isCurrent(list: Draft, old: unknown[], now: unknown[], readAgain: ReadAgain): boolean {
  if (old.length !== now.length) return false;
  return old.every((item, index) => {
    if (isSame(item, now[index])) return true;
    // An `apply` that was rolled back has changed the old item.
    const wasApplied = !!list.left && writtenMembers(list).some(({ before }) => before === item);
    const mayDiffer =
      (wasApplied && isObject(item)) ||
      isRemade([item, now[index], readAgain(list)[index]], step(list.access, '0'));
    return mayDiffer && keepsItem(list, old, now, index);
  });
}

export function isAsFound(list: Draft, now: unknown[], readAgain: ReadAgain = () => now): boolean {
  // A list that was handed in takes the place of whatever is there.
  if (isReplaced(list) && !list.items) return true;
  const { found = [], left = found } = list;
  return [found, left].some((old) =>
    // A resized list is written whole, which would undo what else was added, replaced or removed.
    list.items
      ? isCurrent(list, old, now, readAgain)
      : writtenMembers(list).every(
          ({ key, before }) =>
            isSame(before, now[Number(key)]) || keepsItem(list, old, now, Number(key)),
        ),
  );
}

export function shiftedLists(root: Draft): Issue[] {
  let again: Map<Draft, unknown[]> | undefined;
  const readAgain: ReadAgain = (list) => (again ??= new Map(listsOnTheWay(root))).get(list) ?? [];
  return listsOnTheWay(root).flatMap(([list, now]) =>
    isAsFound(list, now, readAgain) ? [] : issueFor('shiftedList', pathOf(list)),
  );
}

/** What `apply` did to a list must not stop the next `apply`, unless a setter moved an edited item. */
export function noteItems(root: Draft): void {
  for (const [list, now] of listsOnTheWay(root)) {
    const isMoved = (item: Draft): boolean =>
      !isReplaced(item) && hasMoved(list.found ?? [], now, Number(item.key));
    if (isReplaced(list) || !writtenMembers(list).some(isMoved)) list.left = now;
  }
}
