// `apply` goes by index, so the lists on its way must still have the items that the edit found.
import type { Issue } from '../../../types/input/issue.js';
import { step } from '../../access/access.js';
import { issueFor } from '../../input/issues.js';
import { isSame } from '../../objects/index.js';
import { isReplaced, pathOf, writtenMembers, type Draft } from '../draft.js';
import { readerOf } from '../guards/places.js';
import { idIn, keyText } from '../keys.js';

/** Each list that is resized or written into, with the items that the source has there now. */
function listsOnTheWay(draft: Draft, value: unknown): [list: Draft, now: unknown[]][] {
  const inner = writtenMembers(draft)
    .filter((member) => member.items ?? (member.written && !isReplaced(member)))
    .flatMap((member) =>
      listsOnTheWay(
        member,
        draft.items ? member.before : readerOf(value, draft.access)(member.key),
      ),
    );
  const isList = draft.items ?? draft.found;
  return isList
    ? [[draft, Array.isArray(value) ? [...(value as unknown[])] : []], ...inner]
    : inner;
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

function isAsFound(list: Draft, now: unknown[]): boolean {
  const { found = [], left = found } = list;
  // A resized list is written whole, which would undo what else was added or removed.
  if (list.items) {
    return [found, left].some(
      (old) => old.length === now.length && old.every((_, at) => keepsItem(list, old, now, at)),
    );
  }
  return writtenMembers(list).every(
    ({ key, current }) =>
      isSame(current, now[Number(key)]) || keepsItem(list, found, now, Number(key)),
  );
}

export function shiftedLists(root: Draft): Issue[] {
  return listsOnTheWay(root, root.current).flatMap(([list, now]) =>
    isAsFound(list, now) ? [] : issueFor('shiftedList', pathOf(list)),
  );
}

/** What `apply` did to a list must not stop the next `apply`. */
export function noteItems(root: Draft): void {
  for (const [list, now] of listsOnTheWay(root, root.current)) list.left = now;
}
