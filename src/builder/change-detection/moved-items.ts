// Tells whether a list item is still at its index, by comparing two versions of the list.
import { step, type Access } from '../../access/access.js';
import { isSame } from '../../objects/index.js';
import { groupBy } from '../../shape/group-by.js';
import { isData, isObject, isScalar } from '../../shape/values.js';
import { idIn, keyText } from '../keys.js';

type IndexTest = (index: number) => boolean;

function keyIn(item: unknown, list: Access): string | undefined {
  return keyText(idIn(item, list.key ?? 'id', step(list, '0')));
}

/** Equal items have the same digest, so a search compares an item with a few others only. */
function digestOf(item: unknown, list: Access): unknown {
  if (!isObject(item)) return item;
  return keyIn(item, list) ?? (isData(item) && Object.values(item).filter(isScalar).sort().join());
}

/** Whether the item that `from` has at an index is in `to` at another index, where it is new. */
function foundElsewhere(list: Access, from: unknown[], to: unknown[]): IndexTest {
  let changed: Map<unknown, number[]> | undefined;
  return (index) => {
    changed ??= groupBy(
      [...to.keys()].filter((at) => !isSame(to[at], from[at])),
      (at) => digestOf(to[at], list),
    );
    const candidates = changed.get(digestOf(from[index], list)) ?? [];
    return candidates.some((at) => at !== index && isSame(to[at], from[index]));
  };
}

/** Whether the item at an index has gone to another index, or another item has come to it. */
export function movedTest(list: Access, old: unknown[], now: unknown[]): IndexTest {
  const tests = [foundElsewhere(list, old, now), foundElsewhere(list, now, old)];
  return (index) => tests.some((test) => test(index));
}

/**
 * Whether an index still has its old item, or a newer copy of it. Without a key, a changed item
 * counts as a copy if the list has kept its length and the item has not moved.
 */
export function keptTest(list: Access, old: unknown[], now: unknown[]): IndexTest {
  const hasMoved = movedTest(list, old, now);
  return (index) => {
    if (isSame(old[index], now[index])) return true;
    const key = keyIn(old[index], list);
    const isAlike = key === undefined ? old.length === now.length : key === keyIn(now[index], list);
    return isAlike && !hasMoved(index);
  };
}
