// Plans a body's changes to which items a list has, and to their order.
import type { Issue } from '../../../types/input/issue.js';
import { issueFor, refusedResize } from '../../input/issues.js';
import { report } from '../../input/reading.js';
import type { Draft } from '../draft.js';
import {
  appendItem,
  hasUnlisted,
  itemsOf,
  movesProtectedItem,
  rearrange,
  removeItems,
} from '../items.js';
import { idOf, recountKey } from '../keys.js';
import type { Plan } from './plan.js';

/** A change to which items a list has, or to their order. */
interface Resizing {
  onlyAppends: boolean;
  removed: Draft[];
  /** The item that the resized list would have at an index. */
  itemAt: (index: number) => Draft | undefined;
}

function obstacleToResizing(list: Draft, resizing: Resizing, path: string[]): Issue | undefined {
  const { mayAppend, mayResize } = list.access;
  if (!(resizing.onlyAppends ? mayAppend : mayResize)) return refusedResize(mayAppend, path);
  if (hasUnlisted(list, resizing.removed)) return issueFor('unlistedItem', path);
  return movesProtectedItem(list, resizing.itemAt) ? issueFor('protectedIndex', path) : undefined;
}

/**
 * Plans to replace the list's items by these, if the context may add, remove or reorder as needed.
 */
export function planResize(plan: Plan, list: Draft, items: Draft[], path: string[]): void {
  const stored = itemsOf(list);
  const onlyAppends = stored.every((item, index) => item === items[index]);
  if (onlyAppends && items.length === stored.length) return;
  const kept = new Set(onlyAppends ? [] : items);
  const removed = onlyAppends ? [] : stored.filter((item) => !kept.has(item));
  const obstacle = obstacleToResizing(
    list,
    { onlyAppends, removed, itemAt: (at) => items[at] },
    path,
  );
  if (obstacle) report(plan, obstacle);
  else plan.writes.push(() => rearrange(list, items));
}

/** The same for a partial list, without a visit to the items that stay. */
export function planPartialResize(
  plan: Plan,
  list: Draft,
  { destroyed, added, key }: { destroyed: Set<Draft>; added: Draft[]; key: string },
  path: string[],
): void {
  if (destroyed.size + added.length === 0) return;
  const itemAt = (at: number): Draft | undefined =>
    [...itemsOf(list).filter((item) => !destroyed.has(item)), ...added][at];
  const resizing = { onlyAppends: destroyed.size === 0, removed: [...destroyed], itemAt };
  const obstacle = obstacleToResizing(list, resizing, path);
  if (obstacle) return report(plan, obstacle);
  plan.writes.push(() => {
    for (const item of destroyed) recountKey(list, item, idOf(item, key), undefined);
    removeItems(list, destroyed);
    for (const item of added) {
      appendItem(list, item);
      recountKey(list, item, undefined, idOf(item, key));
    }
  });
}
