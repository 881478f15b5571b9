// What in an object can stand in the way of a write that the table permits.
import { deniedNames, isAllowedByName, isKnownField, type Access } from '../access/access.js';
import type { Refusal } from '../access/grants.js';
import { isIndex } from '../shape/paths.js';
import { isData, isPlain, type Members } from '../shape/values.js';
import { mayBeBag } from './bags.js';
import type { Holder } from './fields.js';
import { isEntity, isInstance } from './instances.js';
import { memberKind, sortOf } from './libraries/index.js';
import { looksPrivate } from './libraries/library.js';
import { isOtherNameOfDenied, mayBeInPair } from './other-names.js';

const EMPTY_ROW = {};

/** A member that is no field of the record, or by which the write could reach a denied one. */
export function isSideDoor(holder: Holder, key: string, value: unknown, path: string[]): boolean {
  const { current, access } = holder;
  // In plain data, only a library has members of its own, and their names say so.
  if (Array.isArray(current) || (isPlain(current) && !looksPrivate(key))) return false;
  if (isAllowedByName(access, key)) return false;
  const kind = memberKind(current as Members, key);
  if (kind === 'virtual') return deniedNames(access).length > 0;
  // It is an ordinary key, unless it could change a protected field or the list that holds the row.
  if (kind === 'directive')
    return !isPlain(current) || deniedNames(access).length > 0 || path.some(isIndex);
  if (kind !== undefined || !isInstance(current)) return kind === 'internal';
  return (
    !isKnownField(access, key) && mayBeBag(holder, key, value, path.slice(path.indexOf(key) + 1))
  );
}

/** What can be told of a key without a record, which is what an empty row would say. */
export function refusalWithoutRecord(
  access: Access,
  key: string,
  value: unknown,
): Refusal | undefined {
  if (!looksPrivate(key) && !mayBeInPair(key, value)) return undefined;
  const row: Holder = { current: EMPTY_ROW, access, methods: undefined };
  if (isSideDoor(row, key, value, [])) return 'unsafe-key';
  return isOtherNameOfDenied(row, key, value) ? 'lookalike-key' : undefined;
}

/** An inherited function is a method. An own one gives way to another, or where `allow` names it. */
export function mayReplaceFunction(holder: Holder, key: string, value: unknown): boolean {
  const object = holder.current as Members;
  const isField = Object.hasOwn(object, key) || isData(object);
  return isField && (typeof value === 'function' || isAllowedByName(holder.access, key));
}

/** A link to other records, which is not saved with this one. */
export function isAssociation(object: unknown, key: string): boolean {
  return isInstance(object) && memberKind(object, key) === 'association';
}

/** Only another collection, or a list of entities, can take the place of a collection. */
export function breaksCollection(stored: unknown, value: unknown): boolean {
  if (isData(stored) || sortOf(stored) !== 'collection') return false;
  const isMember = (item: unknown): boolean => isEntity(item) || sortOf(item) === 'reference';
  return Array.isArray(value) ? !value.every(isMember) : sortOf(value) !== 'collection';
}
