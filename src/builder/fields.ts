import type { Access } from '../access/access.js';
import { fold, isLookalike, stem } from '../shape/spelling.js';
import { isData, isSame, type Members } from '../shape/values.js';

/** One object of the source, as far as reading and writing its fields needs it. */
export interface Holder {
  current: unknown;
  access: Access;
  /** Its methods that are named like a getter or a setter, listed on first need. */
  methods?: string[];
}

type Instance = Members & {
  __lookupGetter__?(key: string): unknown;
  __lookupSetter__?(key: string): unknown;
};

type Method = (value?: unknown) => unknown;

const namesOf = (object: unknown): string[] =>
  object ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))] : [];

/**
 * The name of the field's `getX` or `setX`, unless a denied field could own it. An inexact spelling
 * also gives way to any other member of that name, but for a backing field such as `_name`.
 */
const methodFor = (holder: Holder, verb: 'get' | 'set', key: string): string | undefined => {
  const object = holder.current as Members;
  holder.methods ??= namesOf(object).filter(
    (name) => stem(name) && typeof object[name] === 'function',
  );
  const methods = holder.methods.filter(
    (name) =>
      fold(name) === fold(verb + key) &&
      // `setPosition(x, y)` cannot take the one value of a field `position`.
      !(key in object && (object[name] as Method).length > 1) &&
      !holder.access.denials.some((rule) => isLookalike(key, rule)),
  );
  return (
    methods.find((name) => stem(name) === key) ??
    methods.find(
      () =>
        !namesOf(object).some(
          (name) => name !== key && name[0] !== '_' && fold(name) === fold(key),
        ),
    )
  );
};

/**
 * A class's accessors are its fields, and its methods are seen so that they can be protected. Any
 * other inherited value is shared, and counts as absent: `constructor` in plain data is just a key.
 */
export const read = (holder: Holder, key: string): unknown => {
  const object = holder.current as Instance;
  try {
    if (
      Object.hasOwn(object, key) ||
      (!isData(holder.current) &&
        (object.__lookupGetter__?.(key) ?? typeof object[key] === 'function'))
    ) {
      return object[key];
    }
    const getter = methodFor(holder, 'get', key);
    return getter && (object[getter] as Method)();
  } catch {
    // A getter may throw while its field is unset, which must not stop the field from being set.
    return undefined;
  }
};

export const hasSetter = (holder: Holder, key: string): unknown =>
  methodFor(holder, 'set', key) ?? (holder.current as Instance).__lookupSetter__?.(key);

/** Writes through the field's setter where it has one. */
export const write = (holder: Holder, key: string, value: unknown): void => {
  const object = holder.current as Members;
  const setter = methodFor(holder, 'set', key);
  // A private field without a getter reads as `undefined`, whatever it holds.
  if (isSame(read(holder, key), value) && !(setter && value === undefined)) return;
  if (setter) (object[setter] as Method)(value);
  else object[key] = value;
};
