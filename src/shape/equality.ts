import { isData, kindOf, MAX_DEPTH } from './values.js';

/** Data and dates compare by content, the rest by identity. The depth bound ends cycles. */
export function isSame(left: unknown, right: unknown, depth = 0): boolean {
  if (Object.is(left, right)) return true;
  if (left instanceof Date && right instanceof Date) return +left === +right;
  if (!isData(left) || !isData(right) || depth > MAX_DEPTH) return false;
  const keys = Object.keys(left);
  return (
    kindOf(left) === kindOf(right) &&
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isSame(left[key], right[key], depth + 1))
  );
}
