// Class instances are of several sorts, and only their shape tells which.
import { isBson, isEntity, isFieldMap, isRelationWrapper, memberKind } from './libraries.js';
import { descriptorOf, memberNames } from './members.js';
import { hasFields, isObject, isPlain, throughToJson, type Members } from './values.js';

/** The keys that say which record an instance is, where the table names no other. */
export const ID_KEYS = ['id', '_id'];

export function isInstance(value: unknown): value is Members {
  return isObject(value) && !isPlain(value) && hasFields(value);
}

export function hasId(object: Members): boolean {
  return ID_KEYS.some((key) => key in object);
}

/** The members that its classes declare, short of those that every object inherits. */
function classMembers(object: object): (string | symbol)[] {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype || !Object.getPrototypeOf(prototype)) return [];
  const own = Reflect.ownKeys(prototype).filter((key) => key !== 'constructor');
  return [...own, ...classMembers(prototype)];
}

export function hasMethods(instance: Members): boolean {
  return classMembers(instance).length > 0;
}

/** The fields that an instance shows: its enumerable properties and its accessors. */
export function fieldNames(instance: Members): string[] {
  if (isFieldMap(instance)) return [...instance.keys()];
  return [...new Set(memberNames(instance))].filter((key) => {
    const descriptor = descriptorOf(instance, key);
    const isShown = descriptor?.enumerable === true || descriptor?.get !== undefined;
    return isShown && key !== '__proto__' && (memberKind(instance, key) ?? 'column') === 'column';
  });
}

export function isSameClass(left: unknown, right: unknown): boolean {
  return (
    isObject(left) &&
    isObject(right) &&
    Object.getPrototypeOf(left) === Object.getPrototypeOf(right)
  );
}

/** An id, an amount or a moment: it turns into a primitive, or prints and compares as one. */
export function isValueObject(value: unknown): boolean {
  if (isBson(value)) return true;
  if (!isInstance(value) || hasId(value) || isEntity(value)) return false;
  const declared = classMembers(value);
  const converts = declared.includes('valueOf') || declared.includes(Symbol.toPrimitive);
  return converts || (declared.includes('equals') && declared.includes('toString'));
}

/** An instance whose members are its own affair. Nothing is ever written into it. */
export function isOpaque(value: unknown): boolean {
  return isInstance(value) && (isRelationWrapper(value) || isValueObject(value));
}

/** Whether a plain object in a body is meant for the inside of this value. */
export function isMergeTarget(value: unknown): boolean {
  return hasFields(value) || isFieldMap(value);
}

/** An id as text, so that `7` is `'7'` and an `ObjectId` is its digits. Nothing for what is no id. */
export function idText(id: unknown): string | undefined {
  const value = throughToJson(id);
  const isId = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  return isId ? String(value) : undefined;
}
