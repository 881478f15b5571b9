// Shallow copies of the objects in a value. Comparing them with later ones shows a mutation inside it.
import { bytesOf, isInstance, stateOfInstance } from '../../objects/index.js';
import { isData, isObject, kindOf, shallowCopy, type Members } from '../../shape/values.js';

function copyOf(value: Members): unknown {
  if (isData(value)) return shallowCopy(value);
  const kind = kindOf(value);
  if (kind === 'Set' || kind === 'Map') return [...(value as Iterable<unknown>)];
  return kind === 'Date' ? new Date(Number(value)) : (bytesOf(value)?.slice() ?? value);
}

/** A copy of each object that can be reached without entering an instance, and those instances. */
function copiesFrom(values: unknown[]): unknown[] {
  const objects = new Set(values.filter(isObject));
  const copies: unknown[] = [];
  for (const object of objects) {
    const copy = copyOf(object);
    copies.push(copy);
    if (isData(copy)) for (const inner of Object.values(copy).filter(isObject)) objects.add(inner);
  }
  return copies;
}

/** An instance inside another is not entered: it may be a store or a connection that always changes. */
export function snapshotsOf(values: unknown[], runsGetters: boolean): unknown[] {
  const copies = copiesFrom(values);
  const parts = copies.filter(isInstance).flatMap((each) => stateOfInstance(each, runsGetters));
  return [...copies, ...copiesFrom(parts)];
}
