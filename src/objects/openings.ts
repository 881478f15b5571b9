// Which members of an object a permitted write may reach. The table speaks of fields, but a class
// may keep a protected one in any of its members. So there, a member has to be known as a field.
import { isAllowedByName, isDeniedWhole, isKnownField, protectedNames } from '../access/access.js';
import { isData, isObject, kindOf, type Members } from '../shape/values.js';
import {
  hasSetter,
  holdsPlain,
  isBehindGetter,
  read,
  spellsProtected,
  type Holder,
} from './fields.js';
import { isEntity, isFieldMap, isInstance, isObservable, isOpaque } from './instances.js';
import { links, memberKind, sortOf } from './libraries/index.js';
import { looksPrivate } from './libraries/library.js';

/** Why a member may not be written, as a cause in `issueFor`. */
type Closure = 'notAField' | 'unnamed' | 'linked';

/** A write from the program's own code, which the compiler has checked against the table. */
export interface TypedWrite {
  value: unknown;
}

/**
 * Whether the field is an own property, and so is not stored in another member. MobX turns each
 * field into an enumerable accessor.
 */
export function holdsItself(object: Members, key: string): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key);
  return !!own && ('value' in own || (!!own.enumerable && !!own.set && isObservable(object)));
}

/** An object literal can hide a field behind a getter, just as a class can. */
function hidesProtected(holder: Holder): boolean {
  return (holder.hidesProtected ??= protectedNames(holder.access).some(
    (name) => !holdsItself(holder.current as Members, name) && isBehindGetter(holder, name),
  ));
}

function couldHoldFields(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && kindOf(value) !== 'Date' && !isOpaque(value);
}

/** Whether the write cannot be the way to a protected field, wherever the class keeps that. */
function missesProtected(holder: Holder, key: string, { value }: TypedWrite): boolean {
  const { access, current } = holder;
  if (looksPrivate(key) || spellsProtected(access, key)) return false;
  const stored = read(holder, key);
  if (Array.isArray(stored) || ![stored, value].some(couldHoldFields)) return true;
  const isInSight = (name: string): boolean =>
    name === key || holdsItself(current as Members, name);
  // A setter without a stored object, such as `setAttributes`, hands its argument to other fields.
  const isSpread = !isObject(stored) && hasSetter(holder, key);
  return protectedNames(access).every(isInSight) && !isSpread;
}

/** Whether the ORM declares the key as the relation of a protected foreign key, or the reverse. */
function isLinkedToProtected({ access, current }: Holder, key: string): boolean {
  const isProtected = (name: string): boolean =>
    name !== key && protectedNames(access).includes(name) && isDeniedWhole(access, name);
  return links(current as Members).some((link) => link.includes(key) && link.some(isProtected));
}

function closureInInstance(holder: Holder, key: string, typed?: TypedWrite): Closure | undefined {
  const { access, current } = holder;
  if (isAllowedByName(access, key)) return undefined;
  const kind = memberKind(current as Members, key);
  if (kind === 'internal' || kind === 'virtual') return 'notAField';
  const hasProtected = protectedNames(access).length > 0;
  if (hasProtected && isLinkedToProtected(holder, key)) return 'linked';
  if (kind !== undefined) return spellsProtected(access, key) ? 'linked' : undefined;
  if (isKnownField(access, key)) return undefined;
  if (isEntity(current) || sortOf(current) === 'possible-value') return 'unnamed';
  return !hasProtected || (typed && missesProtected(holder, key, typed)) ? undefined : 'unnamed';
}

/** Why the object keeps the member closed, though the table would permit a write to it. */
export function closureOf(holder: Holder, key: string, typed?: TypedWrite): Closure | undefined {
  const { access, current } = holder;
  if (Array.isArray(current)) return undefined;
  if (!holdsPlain(holder))
    return isFieldMap(current) ? undefined : closureInInstance(holder, key, typed);
  // A store may be plain data. Its own members then have private names.
  const isOfStore = looksPrivate(key) && memberKind(current as Members, key) === 'internal';
  const actsAsInstance =
    isOfStore || (access.protectsMembers && !isKnownField(access, key) && hidesProtected(holder));
  return actsAsInstance ? closureInInstance(holder, key, typed) : undefined;
}

/** A link to other records, which is not saved with this one. */
export function isAssociation(holder: Holder | undefined, key: string): boolean {
  if (!holder || holdsPlain(holder)) return false;
  return isInstance(holder.current) && memberKind(holder.current, key) === 'association';
}

/** Only another collection, or a list of entities, can take the place of a collection. */
export function breaksCollection(stored: unknown, value: unknown): boolean {
  if (!isObject(stored) || isData(stored) || sortOf(stored) !== 'collection') return false;
  const isMember = (item: unknown): boolean => isEntity(item) || sortOf(item) === 'reference';
  return Array.isArray(value) ? !value.every(isMember) : sortOf(value) !== 'collection';
}
