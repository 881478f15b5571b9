// Tells entities, value objects, collections and other class instances apart, by their shape.
import { memberKind, sortOf, unlistedFields } from './libraries/index.js';
import { descriptorOf, memberNames } from './members.js';
import {
  hasFields,
  isData,
  isObject,
  isPlain,
  throughToJson,
  type Members,
} from '../shape/values.js';

/** The keys that say which record an instance is, where the table names no other. */
export const ID_KEYS = ['id', '_id'];

export function isInstance(value: unknown): value is Members {
  return isObject(value) && !isPlain(value) && hasFields(value);
}

export function isEntity(value: unknown): boolean {
  const sort = sortOf(value);
  return sort === 'entity' || sort === 'entity-part';
}

export function isFieldMap(value: unknown): value is Map<string, unknown> {
  return !isData(value) && sortOf(value) === 'field-map';
}

/** A reference that is not loaded may be stored as its id alone. */
export function isBareId(value: unknown): boolean {
  return !isPlain(value) && sortOf(value) === 'bare-id';
}

export function isObservable(value: unknown): boolean {
  return sortOf(value) === 'observable';
}

/** The keys that say which object this is, where the table names none. Plain data has none. */
export function idKeysOf(value: unknown): string[] {
  return isInstance(value) && sortOf(value) !== 'entity-part' ? ID_KEYS : [];
}

export function hasId(object: Members): boolean {
  return ID_KEYS.some((key) => key in object);
}

/** The members that its classes declare, without those that every object inherits. */
function classMembers(object: object): (string | symbol)[] {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype || !Object.getPrototypeOf(prototype)) return [];
  const own = Reflect.ownKeys(prototype).filter((key) => key !== 'constructor');
  return [...own, ...classMembers(prototype)];
}

export function hasMethods(instance: Members): boolean {
  return classMembers(instance).length > 0;
}

/** Whether a copy of its fields would lose something. */
export function hasBehaviour(value: unknown): boolean {
  return isInstance(value) && hasMethods(value);
}

/** The fields that an instance shows: its enumerable properties and its accessors. */
export function fieldNames(instance: Members): string[] {
  if (isFieldMap(instance)) return [...instance.keys()];
  const listed = memberNames(instance).filter((key) => {
    const descriptor = descriptorOf(instance, key);
    const isShown = descriptor?.enumerable === true || descriptor?.get !== undefined;
    return isShown && key !== '__proto__' && (memberKind(instance, key) ?? 'column') === 'column';
  });
  return [...new Set([...unlistedFields(instance), ...listed])];
}

export function isSameClass(left: unknown, right: unknown): boolean {
  return (
    isObject(left) &&
    isObject(right) &&
    Object.getPrototypeOf(left) === Object.getPrototypeOf(right)
  );
}

/**
 * Such as an id, an amount or a date-time: it converts to a primitive, or has `equals` and
 * `toString`.
 */
export function isValueObject(value: unknown): boolean {
  if (isBareId(value)) return true;
  if (!isInstance(value)) return false;
  if (sortOf(value) === 'value') return true;
  if (hasId(value) || isEntity(value)) return false;
  const declared = classMembers(value);
  const converts = declared.includes('valueOf') || declared.includes(Symbol.toPrimitive);
  return converts || (declared.includes('equals') && declared.includes('toString'));
}

/** An instance that is only replaced whole, and never written into. */
export function isOpaque(value: unknown): boolean {
  if (!isInstance(value)) return false;
  const sort = sortOf(value);
  return sort === 'collection' || sort === 'reference' || isValueObject(value);
}

/** Whether a plain object in a body is meant for the inside of this value. */
export function isMergeTarget(value: unknown): boolean {
  return hasFields(value) || isFieldMap(value);
}

/** Whether a write may go to a member of this value. */
export function isEnterable(value: unknown): boolean {
  return isPlain(value) || (isMergeTarget(value) && !isOpaque(value));
}

/** Databases read an `ObjectId` and a UUID in either case. */
const HEX_ID = /^([\da-f]{24}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i;

/**
 * An id as text, so that `7` equals `'7'` and an `ObjectId` equals its digits. Other values give
 * `undefined`.
 */
export function idText(id: unknown): string | undefined {
  const value = throughToJson(id);
  if (typeof value === 'string') return HEX_ID.test(value) ? value.toLowerCase() : value;
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : undefined;
}
