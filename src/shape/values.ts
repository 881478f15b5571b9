export type Members = Record<string | number, unknown>;

export const MAX_DEPTH = 128;

/** The built-in kind of a value, such as `Object`, `Array` or `FormData`, in any realm. */
export const kindOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1);

/** A plain object or a class instance, but no array, `Date`, `Map` or the like. */
export const hasFields = (value: unknown): value is Members =>
  isPlain(value) || kindOf(value) === 'Object';

/** Goes by the length of the prototype chain, so other realms and query-string parsers count. */
export const isPlain = (value: unknown): value is Members => {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
};

/** What can be copied without calling a constructor. */
export const isData = (value: unknown): value is Members => Array.isArray(value) || isPlain(value);

/** Data and dates compare by content, the rest by identity. The depth bound ends cycles. */
export const isSame = (left: unknown, right: unknown, depth = 0): boolean => {
  if (Object.is(left, right)) return true;
  if (left instanceof Date && right instanceof Date) return +left === +right;
  if (!isData(left) || !isData(right) || depth > MAX_DEPTH) return false;
  const keys = Object.keys(left);
  return (
    kindOf(left) === kindOf(right) &&
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isSame(left[key], right[key], depth + 1))
  );
};
