// A class instance inside a body is either a value, which replaces the stored one, or a data
// transfer object (DTO), which is merged like a plain object. Mistaking a DTO for a value would
// erase each stored field that it leaves out.
import { hasFields, isObject, isPlain, type Members } from '../shape/values.js';
import {
  hasId,
  hasMethods,
  isEnterable,
  isEntity,
  isFieldMap,
  isInstance,
  isOpaque,
  isSameClass,
} from './instances.js';
import { sortOf } from './libraries/index.js';

/** Where an instance was found. */
export interface Setting {
  /** Whether the body is itself a class instance. */
  isInDto: boolean;
  /** Whether an instance is known to be complete, or is stored inside a value that is replaced. */
  isComplete: boolean;
  /** Whether the context may not replace the stored value, so that only a merge can be meant. */
  mustMerge: boolean;
  /** Whether `keys` or `defaults` says how objects are merged there. */
  hasLayout: boolean;
  /** What the record has in its place, if that is known. */
  stored?: unknown;
}

/** How a value in a body is written. An `unclear` one is refused. */
export type Treatment = 'fields' | 'whole' | 'unclear';

function overObject(instance: Members, stored: Members, hasLayout: boolean): Treatment {
  if (isSameClass(instance, stored)) return 'whole';
  const isBare = !hasMethods(instance);
  const showsFields = isBare || Object.keys(instance).length > 0;
  if (!showsFields || sortOf(instance) === 'possible-value') return 'unclear';
  const takesFields = isPlain(stored) || isEntity(stored) || isFieldMap(stored);
  return takesFields || (isBare && hasLayout && isEnterable(stored)) ? 'fields' : 'unclear';
}

export function treatmentOf(value: unknown, setting: Setting): Treatment {
  if (isPlain(value)) return 'fields';
  // Dates, decimals, ids, files and ORM entities are known values.
  if (!isInstance(value) || isEntity(value) || isOpaque(value)) return 'whole';
  const { isInDto, isComplete, mustMerge, hasLayout, stored } = setting;
  if (mustMerge) return Object.keys(value).length > 0 || !hasMethods(value) ? 'fields' : 'whole';
  if (isObject(stored)) return overObject(value, stored, hasLayout);
  if (hasMethods(value)) return isComplete ? 'whole' : 'unclear';
  // Nothing is stored and it has only data, so both treatments give the same fields. One with an id
  // is kept, since it may be a TypeORM entity.
  return hasLayout || (isInDto && !hasId(value)) ? 'fields' : 'whole';
}

/** What can be an item of a keyed list. */
export function isItem(value: unknown): value is Members {
  return hasFields(value) && !isOpaque(value);
}
