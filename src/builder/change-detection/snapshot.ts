// Shallow copies of the objects in a value. Comparing them with later ones shows a mutation inside
// it.
import { bytesOf, isInstance, stateOfInstance } from '../../objects/index.js';
import { isData, isObject, kindOf, shallowCopy, type Members } from '../../shape/values.js';

function copyOf(value: Members): unknown {
  if (isData(value)) return shallowCopy(value);
  const kind = kindOf(value);
  if (kind === 'Set' || kind === 'Map') return [...(value as Iterable<unknown>)];
  return kind === 'Date' ? new Date(Number(value)) : (bytesOf(value)?.slice() ?? value);
}

/** A copy of each object that can be reached without entering an instance, and those instances. */
function copiesFrom(values: unknown[], seen: Set<unknown>): unknown[] {
  const [queue, copies] = [[...values], [] as unknown[]];
  for (const value of queue) {
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    const copy = copyOf(value);
    copies.push(copy);
    if (isData(copy)) for (const inner of Object.values(copy)) queue.push(inner);
  }
  return copies;
}

/**
 * Gives a function that takes snapshots. It copies an object only the first time that it meets it,
 * since many list items may lead to one large object. It does not enter an instance inside another,
 * which may be a store or a connection whose state changes all the time.
 */
export function snapshotTaker(): (values: unknown[]) => unknown[] {
  const [seen, seenInInstances] = [new Set(), new Set()];
  return (values) => {
    const copies = copiesFrom(values, seen);
    const parts = copies.filter(isInstance).flatMap(stateOfInstance);
    return [...copies, ...copiesFrom(parts, seenInInstances)];
  };
}
