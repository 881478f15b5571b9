// The values that make up the state of a class instance, without its caches and bookkeeping.
import { isThenable, throughToJson, type Members } from '../shape/values.js';
import { fieldNames, isEntity, isValueObject } from './instances.js';
import { entriesWith } from './libraries/index.js';
import { hasMethod } from './libraries/library.js';
import { descriptorOf } from './members.js';
import { disarm } from './setter-calls.js';

/**
 * Other getters only repeat what the public fields show. This reads the getter's source text, so it
 * finds nothing once a compiler has replaced `#` fields for a target before ES2022.
 */
function readsPrivateField(instance: Members, key: string): boolean {
  const descriptor: { get?: () => unknown } | undefined = descriptorOf(instance, key);
  return String(descriptor?.get).includes('.#');
}

/** A getter may throw while its field is unset, or return a promise that rejects later. */
function outcomeOf(run: () => unknown): unknown {
  try {
    const value = run();
    if (isThenable(value)) disarm(value);
    return value;
  } catch {
    return undefined;
  }
}

/**
 * Each value is in a list of its own, so that they are compared one by one. A getter that never
 * gives the same value twice then hides no change in the others.
 */
export function stateOfInstance(instance: Members): unknown[][] {
  // A date-time or an amount may fill caches when it is read, so its fields are left out.
  if (isValueObject(instance) && hasMethod(instance, 'toJSON')) {
    return [[outcomeOf(() => throughToJson(instance))], [outcomeOf(() => instance.valueOf())]];
  }
  const keys = fieldNames(instance).filter(
    (key) => Object.hasOwn(instance, key) || isEntity(instance) || readsPrivateField(instance, key),
  );
  const read = (key: string): unknown => entriesWith(instance, key)?.get(key) ?? instance[key];
  return [keys, ...keys.map((key) => [outcomeOf(() => read(key))])];
}
