// `apply` follows the path of each write. So each parent on that path must still be there, and each
// list must still have the items that the edit found, at the same indices.
import type { Issue } from '../../../types/input/issue.js';
import { issueFor } from '../../input/issues.js';
import { isEnterable, isSame } from '../../objects/index.js';
import { isObject } from '../../shape/values.js';
import { isReplaced, pathOf, writtenMembers, type Draft } from '../draft.js';
import { currentValues } from './current-values.js';
import { keptTest, movedTest } from './moved-items.js';

function itemsIn(value: unknown): unknown[] {
  return Array.isArray(value) ? [...(value as unknown[])] : [];
}

/** Each list on the path of a write, with the items that the record has there now. */
function listsOnTheWay(root: Draft): [list: Draft, now: unknown[]][] {
  return currentValues(root, root.current)
    .filter(([draft]) => Array.isArray(draft.current))
    .map(([list, now]) => [list, itemsIn(now)]);
}

/** Whether a resized list can be written back without undoing a change to its stored items. */
function isCurrent(list: Draft, old: unknown[], now: unknown[]): boolean {
  if (old.length !== now.length) return false;
  const isKept = keptTest(list.access, old, now);
  // An `apply` that was rolled back has mutated the old items that it wrote into.
  const applied = new Set(list.left && writtenMembers(list).map(({ before }) => before));
  return old.every(
    (item, index) =>
      isSame(item, now[index]) || (applied.has(item) && isObject(item) && isKept(index)),
  );
}

export function isAsFound(list: Draft, now: unknown[]): boolean {
  // A list that the caller passed in replaces whatever is there.
  if (isReplaced(list) && !list.items) return true;
  const { found = [], left = found } = list;
  return [found, left].some((old) => {
    if (list.items) return isCurrent(list, old, now);
    const isKept = keptTest(list.access, old, now);
    return writtenMembers(list).every(
      ({ key, before }) => isSame(before, now[Number(key)]) || isKept(Number(key)),
    );
  });
}

/**
 * The issues for each shifted list, and each parent that is gone, among those that `apply` enters.
 */
export function obstaclesToApplying(root: Draft): Issue[] {
  const blocked = new Set<Draft | undefined>();
  return currentValues(root, root.current).flatMap(([draft, now]) => {
    const isList = Array.isArray(draft.current);
    const isIntact = isList
      ? isAsFound(draft, itemsIn(now))
      : !draft.parent || !draft.written || isReplaced(draft) || isEnterable(now);
    if (isIntact) return [];
    blocked.add(draft);
    if (isList) return issueFor('shiftedList', pathOf(draft));
    return blocked.has(draft.parent) ? [] : issueFor('vanishedParent', pathOf(draft));
  });
}

/**
 * Remembers each list as `apply` left it, so that a second `apply` does not take that for an
 * outside change. A list in which a setter moved an edited item is not remembered, since its
 * indices are wrong.
 */
export function noteItems(root: Draft): void {
  for (const [list, now] of listsOnTheWay(root)) {
    const hasMoved = movedTest(list.access, list.found ?? [], now);
    const isMoved = (item: Draft): boolean => !isReplaced(item) && hasMoved(Number(item.key));
    if (isReplaced(list) || !writtenMembers(list).some(isMoved)) list.left = now;
  }
}
