// A class instance inside a body is either a value, which replaces the stored one, or a data
// transfer object (DTO), which is merged like a plain object. Mistaking a DTO for a value would
// erase each stored field that it leaves out.
import { isSameId } from './equality.js';
import {
  hasMethods,
  ID_KEYS,
  isEntity,
  isInstance,
  isMergeTarget,
  isOpaque,
  isSameClass,
} from './instances.js';
import { hasFields, isObject, isPlain, type Members } from '../shape/values.js';

/** Where an instance was found. */
export interface Setting {
  /** Whether the body is itself a class instance. */
  isInDto: boolean;
  /** Whether the context may not replace the stored value, so that only a merge can be meant. */
  mustMerge: boolean;
  /** Whether `keys` or `defaults` says how objects are merged there. */
  hasLayout: boolean;
  /** What the record has in its place, if that is known. */
  stored?: unknown;
}

/**
 * Dates, decimals, ids, files and ORM entities are never DTOs, nor is an instance with methods but
 * no visible field.
 */
function couldBeDto(value: unknown): value is Members {
  if (!isInstance(value) || isEntity(value) || isOpaque(value)) return false;
  return Object.keys(value).length > 0 || !hasMethods(value);
}

function namesAnotherRecord(instance: Members, stored: unknown): boolean {
  return ID_KEYS.some(
    (key) =>
      instance[key] !== undefined && !(isObject(stored) && isSameId(instance[key], stored[key])),
  );
}

export function isReadAsFields(
  value: unknown,
  { isInDto, mustMerge, hasLayout, stored }: Setting,
): value is Members {
  if (isPlain(value)) return true;
  if (!couldBeDto(value)) return false;
  if (mustMerge) return true;
  if (value === stored) return false;
  if (hasLayout) return isInDto || !hasMethods(value);
  // A TypeORM entity looks just like a DTO. With another id it refers to another record, and is
  // stored as it is, unless a DTO body sends it for plain data.
  if (namesAnotherRecord(value, stored)) return isInDto && isPlain(stored);
  // None of these signs is reliable alone, so two are required.
  const signs = [isInDto, !hasMethods(value), isMergeTarget(stored) && !isSameClass(value, stored)];
  return signs.filter(Boolean).length >= 2;
}

/** What can be an item of a keyed list. */
export function isItem(value: unknown): value is Members {
  return hasFields(value) && !isOpaque(value);
}
