// When a write is no change. `toJSON` plays no part in it, since it may hide what differs.
import { hasId, idText, isEntity, isSameClass, isValueObject } from './instances.js';
import { sortOf } from './libraries/index.js';
import { hasMethod } from './libraries/library.js';
import { isData, isObject, kindOf, MAX_DEPTH, type Members } from '../shape/values.js';

export function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return kindOf(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}

function hasSameBytes(left: Uint8Array, right: Uint8Array | undefined): boolean {
  return left.length === right?.length && left.every((byte, index) => byte === right[index]);
}

function hasSameMembers(left: Members, right: Members, depth: number): boolean {
  // A hole in a list has no key, but counts in its length.
  if (Array.isArray(left) && left.length !== right.length) return false;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isSame(left[key], right[key], depth + 1))
  );
}

type Keyed = Members & Map<unknown, unknown>;

/** Of a `Set` or a `Map`. Keys that both have are taken in any order, and others, such as dates, in turn. */
function hasSameEntries(left: Keyed, right: Keyed, depth: number): boolean {
  const values = new Map(right.entries());
  const others = [...values].filter(([key]) => !left.has(key)).reverse();
  return (
    left.size === values.size &&
    [...left.entries()].every((entry) =>
      values.has(entry[0])
        ? isSame(entry[1], values.get(entry[0]), depth + 1)
        : isSame(entry, others.pop(), depth),
    )
  );
}

/** An entity's `equals` compares ids, and so calls two versions of one record equal. */
function equalsByItsOwnWord(left: Members, right: Members): boolean {
  const method = sortOf(left) === 'value' ? 'isEqual' : 'equals';
  if (!hasMethod(left, method) || !isSameClass(left, right)) return false;
  if (isEntity(left) || (hasId(left) && !isValueObject(left))) return false;
  try {
    return (left[method] as (other: unknown) => unknown)(right) === true;
  } catch {
    // Amounts in two currencies may refuse to be compared.
    return false;
  }
}

/** Data, sets, maps, dates and bytes compare by content. The depth bound ends cycles. */
export function isSame(left: unknown, right: unknown, depth = 0): boolean {
  if (Object.is(left, right)) return true;
  if (!isObject(left) || !isObject(right) || kindOf(left) !== kindOf(right)) return false;
  if (isData(left))
    return isData(right) && depth <= MAX_DEPTH && hasSameMembers(left, right, depth);
  if (['Set', 'Map'].includes(kindOf(left)) && isSameClass(left, right) && depth <= MAX_DEPTH) {
    // A subclass may have fields too.
    return hasSameMembers(left, right, depth) && hasSameEntries(left, right as Keyed, depth);
  }
  if (kindOf(left) === 'Date') return Object.is(Number(left), Number(right));
  const bytes = bytesOf(left);
  return bytes ? hasSameBytes(bytes, bytesOf(right)) : equalsByItsOwnWord(left, right);
}

export function isSameId(left: unknown, right: unknown): boolean {
  const text = idText(left);
  return text === undefined ? isSame(left, right) : text === idText(right);
}
