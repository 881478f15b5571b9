// Writes that the table permits but the object makes unsafe. A side door is a member that is not a
// field of the record, such as an ORM's internals, or one through which a denied field can be
// changed.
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

/** Whether the key is a side door of the object. */
export function isSideDoor(holder: Holder, key: string, value: unknown, path: string[]): boolean {
  const { current, access } = holder;
  // In plain data, a library's own members always start with `$`, `_` or `#`.
  if (Array.isArray(current) || (isPlain(current) && !looksPrivate(key))) return false;
  if (isAllowedByName(access, key)) return false;
  const kind = memberKind(current as Members, key);
  if (kind === 'virtual') return deniedNames(access).length > 0;
  // In plain data a directive is an ordinary key, unless it could change a protected field or the
  // list that contains the row.
  if (kind === 'directive')
    return !isPlain(current) || deniedNames(access).length > 0 || path.some(isIndex);
  if (kind !== undefined || !isInstance(current)) return kind === 'internal';
  return (
    !isKnownField(access, key) && mayBeBag(holder, key, value, path.slice(path.indexOf(key) + 1))
  );
}

/** Checks a key without a record, as if the record were empty. */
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

/**
 * An inherited function is a method, and is never replaced. An own one may be replaced by another
 * function, or by anything if `allow` names it.
 */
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
