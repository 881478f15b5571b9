// Copies from which a later change inside a value can be told.
import {
  isData,
  isObject,
  isThenable,
  kindOf,
  shallowCopy,
  throughToJson,
  type Members,
} from '../shape/values.js';
import { bytesOf } from './equality.js';
import { fieldNames, isEntity, isInstance, isValueObject } from './instances.js';
import { entriesWith } from './libraries/index.js';
import { hasMethod } from './libraries/library.js';
import { descriptorOf } from './members.js';
import { disarm } from './setter-calls.js';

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

/** A getter that reads no private field shows nothing that the other fields do not. */
function readsPrivateField(instance: Members, key: string): boolean {
  const descriptor: { get?: () => unknown } | undefined = descriptorOf(instance, key);
  return String(descriptor?.get).includes('.#');
}

/** The user's code may throw, as a getter does while its field is unset, or start to load. */
function outcomeOf(run: () => unknown): unknown {
  try {
    const value = run();
    if (isThenable(value)) disarm(value);
    return value;
  } catch {
    return undefined;
  }
}

/** Each part is a list of its own, so that one which never reads the same twice hides no other. */
function partsOf(instance: Members, runsGetters: boolean): unknown[][] {
  // A moment or an amount may fill caches whenever it is read. Its `toJSON` may hide what differs.
  if (isValueObject(instance) && hasMethod(instance, 'toJSON')) {
    return [[outcomeOf(() => throughToJson(instance))], [outcomeOf(() => instance.valueOf())]];
  }
  const keys = fieldNames(instance).filter(
    (key) =>
      Object.hasOwn(instance, key) ||
      isEntity(instance) ||
      (runsGetters && readsPrivateField(instance, key)),
  );
  const read = (key: string): unknown => entriesWith(instance, key)?.get(key) ?? instance[key];
  return [keys, ...keys.map((key) => [outcomeOf(() => read(key))])];
}

/** An instance inside another is not entered: it may be a store or a connection that never rests. */
export function snapshotsOf(values: unknown[], runsGetters: boolean): unknown[] {
  const copies = copiesFrom(values);
  const parts = copies.filter(isInstance).flatMap((instance) => partsOf(instance, runsGetters));
  return [...copies, ...copiesFrom(parts)];
}
