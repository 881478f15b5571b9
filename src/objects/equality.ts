// Decides whether two values are equal, so that a write is no change. `toJSON` is not used, since
// it may hide a difference.
import { hasId, idText, isEntity, isSameClass, isValueObject } from './instances.js';
import { sortOf } from './libraries/index.js';
import { hasMethod } from './libraries/library.js';
import {
  isData,
  isObject,
  isPlain,
  kindOf,
  MAX_DEPTH,
  symbolsIn,
  type Members,
} from '../shape/values.js';

export function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return kindOf(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}

function hasSameBytes(left: Uint8Array, right: Uint8Array | undefined): boolean {
  return left.length === right?.length && left.every((byte, index) => byte === right[index]);
}

type Compare = (left: unknown, right: unknown) => boolean;

function keysOf(object: Members): (string | symbol)[] {
  const keys = Object.keys(object);
  // An ORM keeps its bookkeeping for a list under symbols.
  const symbols = isPlain(object) ? symbolsIn(object) : [];
  return symbols.length > 0 ? [...keys, ...symbols] : keys;
}

function hasSameMembers(left: Members, right: Members, isSameInside: Compare): boolean {
  // A hole in a list has no key, but counts in its length.
  if (Array.isArray(left) && left.length !== right.length) return false;
  const keys = keysOf(left);
  return (
    keys.length === keysOf(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isSameInside(left[key], right[key]))
  );
}

type SetOrMap = Members & Map<unknown, unknown>;

/**
 * The collection's entries, reordered to match the keys of `model`. Where the collection lacks one
 * of those keys, the next of its unmatched entries takes that position.
 */
function entriesLike(model: SetOrMap, collection: SetOrMap): unknown[] {
  const values = new Map(collection.entries());
  const others = [...values].filter(([key]) => !model.has(key)).reverse();
  return [...model.keys()].map((key) => (values.has(key) ? [key, values.get(key)] : others.pop()));
}

/** Asks a value object's own `equals`. An entity's is not used, since it compares only ids. */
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

/** One comparison of two objects. */
interface Comparison {
  ignoresOrder: boolean;
  /** The pairs of inner objects that were found equal, since one object may occur many times. */
  equal: Map<object, Set<object>> | undefined;
  visits: number;
}

/** A small value is compared faster than its pairs are remembered. */
const VISITS_WITHOUT_MEMORY = 64;

/**
 * Data, sets, maps, dates and bytes compare by content. The order of a set's or a map's entries
 * counts, unless `ignoresOrder` is given. The limit on the depth ends cycles.
 */
export function isSame(left: unknown, right: unknown, ignoresOrder = false): boolean {
  if (!isObject(left) || !isObject(right)) return Object.is(left, right);
  return isSameAt(left, right, { ignoresOrder, equal: undefined, visits: 0 }, 0);
}

function isSameAt(left: unknown, right: unknown, comparison: Comparison, depth: number): boolean {
  if (Object.is(left, right)) return true;
  if (!isObject(left) || !isObject(right)) return false;
  if (comparison.equal?.get(left)?.has(right)) return true;
  const visits = comparison.visits++;
  if (!isSameObject(left, right, comparison, depth)) return false;
  if (comparison.visits - visits > VISITS_WITHOUT_MEMORY) {
    const equal = (comparison.equal ??= new Map<object, Set<object>>());
    equal.set(left, (equal.get(left) ?? new Set<object>()).add(right));
  }
  return true;
}

function isSameObject(
  left: Members,
  right: Members,
  comparison: Comparison,
  depth: number,
): boolean {
  if (kindOf(left) !== kindOf(right)) return false;
  const { ignoresOrder } = comparison;
  const isSameInside: Compare = (one, other) => isSameAt(one, other, comparison, depth + 1);
  if (isData(left))
    return isData(right) && depth <= MAX_DEPTH && hasSameMembers(left, right, isSameInside);
  if (['Set', 'Map'].includes(kindOf(left)) && isSameClass(left, right) && depth <= MAX_DEPTH) {
    const [one, other] = [left as SetOrMap, right as SetOrMap];
    const entries = ignoresOrder ? entriesLike(one, other) : [...other.entries()];
    // A subclass may have fields too.
    return (
      one.size === other.size &&
      hasSameMembers(left, right, isSameInside) &&
      [...one.entries()].every((entry, index) => isSameAt(entry, entries[index], comparison, depth))
    );
  }
  if (kindOf(left) === 'Date') return Object.is(Number(left), Number(right));
  const bytes = bytesOf(left);
  return bytes ? hasSameBytes(bytes, bytesOf(right)) : equalsByItsOwnWord(left, right);
}

export function isSameId(left: unknown, right: unknown): boolean {
  const text = idText(left);
  return text === undefined ? isSame(left, right) : text === idText(right);
}
