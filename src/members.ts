import type { Access } from './access.js';
import { fold, isLookalike, stem } from './spelling.js';
import { isData, isSame, type Members } from './values.js';

/** One object of the source, as far as reading and writing its fields needs it. */
export interface Holder {
  value: unknown;
  access: Access;
  /** Its members that are named like a getter or a setter, listed on first need. */
  methods?: string[];
}

type Instance = Members & { __lookupGetter__?(key: string): unknown };

function namesOf(object: unknown): string[] {
  return object
    ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))]
    : [];
}

/**
 * The name of the field's `getX` or `setX`, unless a denied field could own it. An inexact spelling
 * also gives way to any other member of that name, but for a backing field such as `_name`.
 */
function methodFor(holder: Holder, verb: 'get' | 'set', key: string): string | undefined {
  const object = holder.value as Members;
  return (holder.methods ??= namesOf(object).filter(stem)).find(
    (name) =>
      fold(name) === fold(verb + key) &&
      typeof object[name] === 'function' &&
      object[name].length < (verb === 'get' ? 1 : 2) &&
      !holder.access.deny.some((rule) => isLookalike(key, rule)) &&
      (stem(name) === key ||
        !namesOf(object).some(
          (other) => other !== key && other[0] !== '_' && fold(other) === fold(key),
        )),
  );
}

/**
 * A class's accessors are its fields, and its methods are seen so that they can be protected. Any
 * other inherited value is shared, and counts as absent: `constructor` in plain data is just a key.
 */
export function read(holder: Holder, key: string): unknown {
  const object = holder.value as Instance;
  if (
    Object.hasOwn(object, key) ||
    (!isData(holder.value) && (object.__lookupGetter__?.(key) ?? typeof object[key] === 'function'))
  ) {
    return object[key];
  }
  const getter = methodFor(holder, 'get', key);
  return getter && (object[getter] as () => unknown)();
}

/** Writes through the field's setter where it has one. */
export function write(holder: Holder, key: string, value: unknown): void {
  const object = holder.value as Members;
  const setter = methodFor(holder, 'set', key);
  // A private field without a getter reads as `undefined`, whatever it holds.
  if (isSame(read(holder, key), value) && !(setter && value === undefined)) return;
  if (setter) (object[setter] as (value: unknown) => void)(value);
  else object[key] = value;
}
