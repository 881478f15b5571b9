// What in an object can stand in the way of a write that the table permits.
import { deniedNames, isAllowedByName, isDeniedWhole } from '../access/access.js';
import { fold } from '../shape/spelling.js';
import { isData, isPlain, type Members } from '../shape/values.js';
import { isBehindGetter, read, type Holder } from './fields.js';
import { isEntity, isInstance } from './instances.js';
import { memberKind, sortOf } from './libraries/index.js';
import { looksPrivate } from './libraries/library.js';
import { descriptorOf } from './members.js';

/** Plain data, such as `this.props`, from which getters serve the fields, a denied one among them. */
function isBackingStore(holder: Holder, key: string): boolean {
  const store: unknown = isInstance(holder.current) && descriptorOf(holder.current, key)?.value;
  const isServed = (name: string): boolean => isBehindGetter(holder, name);
  return (
    isPlain(store) &&
    deniedNames(holder.access).some(isServed) &&
    Object.keys(store).some((name) => isServed(name) && Object.is(store[name], read(holder, name)))
  );
}

/** A member that is no field of the record, or that could write a denied one. */
export function isSideDoor(holder: Holder, key: string): boolean {
  const { current, access } = holder;
  // In plain data, only a store has members of its own, and their names say so.
  if (Array.isArray(current) || (isPlain(current) && !looksPrivate(key))) return false;
  if (isAllowedByName(access, key)) return false;
  const kind = memberKind(current as Members, key);
  if (kind === 'virtual') return deniedNames(access).length > 0;
  return kind === undefined ? isBackingStore(holder, key) : kind === 'internal';
}

/** An inherited function is a method. An own one gives way to another, or where `allow` names it. */
export function mayReplaceFunction(holder: Holder, key: string, value: unknown): boolean {
  const object = holder.current as Members;
  const isField = Object.hasOwn(object, key) || isData(object);
  return isField && (typeof value === 'function' || isAllowedByName(holder.access, key));
}

/** On an entity, `owner` and `ownerId` are one column. */
export function isOtherNameOfDenied({ current, access }: Holder, key: string): boolean {
  const isPair = (name: string): boolean =>
    fold(name) === `${fold(key)}id` || fold(key) === `${fold(name)}id`;
  return (
    isInstance(current) &&
    !isAllowedByName(access, key) &&
    deniedNames(access).some((name) => isPair(name) && isDeniedWhole(access, name))
  );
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
