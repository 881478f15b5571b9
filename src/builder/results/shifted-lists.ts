// `apply` goes by index, so the lists on its way must still have the items that the edit found.
import type { Issue } from '../../../types/input/issue.js';
import { step } from '../../access/access.js';
import { issueFor } from '../../input/issues.js';
import { isSame } from '../../objects/index.js';
import { isReplaced, pathOf, writtenMembers, type Draft } from '../draft.js';
import { idIn, keyText } from '../keys.js';
import { storedNow } from '../stored-now.js';

/** Each list that is resized or written into, with the items that the source has there now. */
function listsOnTheWay(root: Draft): [list: Draft, now: unknown[]][] {
  return storedNow(root, root.current)
    .filter(([draft]) => draft.items ?? (draft.found && !isReplaced(draft)))
    .map(([list, now]) => [list, Array.isArray(now) ? [...(now as unknown[])] : []]);
}

/** An item may have given way to a newer copy of itself. Without a key, only its position says so. */
function keepsItem({ access }: Draft, old: unknown[], now: unknown[], index: number): boolean {
  const [item, successor] = [old[index], now[index]];
  if (isSame(item, successor)) return true;
  const hasMoved = now.some(
    (other, at) =>
      at !== index &&
      !isSame(other, old[at]) &&
      (isSame(other, item) || isSame(old[at], successor)),
  );
  const [key, nextKey] = [item, successor].map((each) =>
    keyText(idIn(each, access.key ?? 'id', step(access, '0'))),
  );
  return !hasMoved && (key === undefined ? old.length === now.length : key === nextKey);
}

export function isAsFound(list: Draft, now: unknown[]): boolean {
  const { found = [], left = found } = list;
  // A resized list is written whole, which would undo what else was added or removed.
  if (list.items) {
    return [found, left].some(
      (old) => old.length === now.length && old.every((_, at) => keepsItem(list, old, now, at)),
    );
  }
  return writtenMembers(list).every(({ key, before, current }) => {
    const index = Number(key);
    const isKnown = isSame(before, now[index]) || isSame(current, now[index]);
    return isKnown || keepsItem(list, found, now, index);
  });
}

export function shiftedLists(root: Draft): Issue[] {
  return listsOnTheWay(root).flatMap(([list, now]) =>
    isAsFound(list, now) ? [] : issueFor('shiftedList', pathOf(list)),
  );
}

/** What `apply` did to a list must not stop the next `apply`. */
export function noteItems(root: Draft): void {
  for (const [list, now] of listsOnTheWay(root)) list.left = now;
}
