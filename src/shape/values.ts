export type Members = Record<PropertyKey, unknown>;

export const MAX_DEPTH = 128;

/** The built-in kind of a value, such as `Object`, `Array` or `FormData`, in any realm. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null;
}

/**
 * Whether it is a plain object. The test is the length of the prototype chain, so that objects from
 * other realms and from query-string parsers count too.
 */
export function isPlain(value: unknown): value is Members {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype && Object.getPrototypeOf(prototype)) return false;
  // An object literal may pose as a `Map` or a `Set`. Reading the tag is much faster than `in`.
  return !value[Symbol.toStringTag] || !(Symbol.iterator in value);
}

/** A plain object or a class instance, but no array, `Date`, `Map` or the like. */
export function hasFields(value: unknown): value is Members {
  return isPlain(value) || kindOf(value) === 'Object';
}

/** Whether it is an array or a plain object, which can be copied without calling a constructor. */
export function isData(value: unknown): value is Members {
  return isObject(value) && (Array.isArray(value) || isPlain(value));
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** The values that `values` and `to` can list. */
export type Scalar = string | number | boolean | null;

export function isScalar(value: unknown): value is Scalar {
  const type = typeof value;
  return type === 'string' || type === 'number' || type === 'boolean' || value === null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

export function hasIndex(list: unknown[], key: string): boolean {
  return Number(key) >= 0 && key in list;
}

export function shallowCopy(data: Members): Members {
  if (Array.isArray(data)) return [...data] as unknown as Members;
  // `instanceof` answers for most objects, and is the faster test.
  const hasPrototype: unknown = (data as unknown) instanceof Object || Object.getPrototypeOf(data);
  return hasPrototype ? { ...data } : { __proto__: null, ...data };
}

/** What the value's `toJSON` gives, or the value itself if it has none. */
export function throughToJson(value: unknown): unknown {
  return isObject(value) && typeof value.toJSON === 'function'
    ? (value.toJSON as () => unknown)()
    : value;
}

/** The symbols that a spread would copy. */
export function symbolsIn(object: object): symbol[] {
  return Object.getOwnPropertySymbols(object).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(object, key),
  );
}
