// Copies from which a later change inside a value can be told.
import { isData, isObject, kindOf, shallowCopy, type Members } from '../shape/values.js';
import { bytesOf } from './equality.js';
import { fieldNames, isEntity, isInstance, isValueObject } from './instances.js';
import { entriesWith } from './libraries/index.js';
import { hasMethod } from './libraries/library.js';
import { descriptorOf } from './members.js';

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

/** A getter is run only if it reads a private field. Others may load a relation or read the clock. */
function isStored(instance: Members, key: string): boolean {
  if (Object.hasOwn(instance, key) || isEntity(instance)) return true;
  const descriptor: { get?: () => unknown } | undefined = descriptorOf(instance, key);
  return String(descriptor?.get).includes('.#');
}

function fieldOf(instance: Members, key: string): unknown {
  try {
    return entriesWith(instance, key)?.get(key) ?? instance[key];
  } catch {
    // A getter may throw while its field is unset.
    return undefined;
  }
}

function contentOf(instance: Members): unknown[] {
  // A moment or an amount may fill caches whenever it is read.
  if (isValueObject(instance) && hasMethod(instance, 'toJSON'))
    return [(instance.toJSON as () => unknown)()];
  const keys = fieldNames(instance).filter((key) => isStored(instance, key));
  return keys.flatMap((key) => [key, fieldOf(instance, key)]);
}

/** An instance inside another is not entered: it may be a store or a connection that never rests. */
export function snapshotsOf(values: unknown[]): unknown[] {
  const copies = copiesFrom(values);
  return [...copies, ...copiesFrom(copies.filter(isInstance).map(contentOf))];
}
