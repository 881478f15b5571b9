// A class may keep its fields inside one of its members, such as `this.props.role`. This file calls
// such a member a bag. Writing `props` would get past a deny on `role`, and nothing declares a bag.
// So a member is treated as one if its stored or new value has the name of a denied field.
import { deniedNames } from '../access/access.js';
import { fold, stem } from '../shape/spelling.js';
import { hasFields, isAbsent, isObject, isPlain, type Members } from '../shape/values.js';
import { hasSetter, isBehindGetter, isServedByProxy, read, type Holder } from './fields.js';
import { hasId, hasMethods, ID_KEYS, isInstance, isObservable } from './instances.js';
import { looksPrivate } from './libraries/library.js';
import { descriptorOf, memberNames } from './members.js';

/** Common names for a bag. */
const BAG_NAMES = ['props', 'attributes', 'attrs', 'data', 'state', 'fields', 'values'];

/**
 * Whether the field is an own property, and so is not stored in a bag. MobX turns each field into
 * an enumerable accessor, and each computed value into one that is not enumerable.
 */
function holdsItself(object: Members, key: string): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key);
  return !!own && ('value' in own || (!!own.enumerable && isObservable(object)));
}

function spellsAny(key: string, names: string[]): boolean {
  const field = fold(stem(key, 'get') ?? stem(key, 'set') ?? key);
  return names.some((name) => fold(name) === field);
}

/**
 * Whether the value has a member with one of the names, at any depth. Arrays are skipped, since
 * their items are other records. No getter is run: with `trustsGetters` it is ignored, and without
 * it counts as a match.
 */
function mentions(
  holder: Holder,
  value: unknown,
  names: string[],
  trustsGetters: boolean,
): boolean {
  const found = new Set([holder.current, value]);
  for (const part of found) {
    if (part instanceof Map && names.some((name) => part.has(name))) return true;
    if (part === holder.current || !hasFields(part)) continue;
    const keys = isPlain(part) ? Object.keys(part) : memberNames(part);
    if (keys.some((key) => spellsAny(key, names))) return true;
    for (const key of Object.keys(part)) {
      const isSafeToRead = holdsItself(part, key);
      if (!isSafeToRead && !trustsGetters) return true;
      if (isSafeToRead && isObject(part[key])) found.add(part[key]);
    }
  }
  return false;
}

/** Whether `bag` is an object whose property of that name has this value. */
function holdsField(bag: unknown, name: string, value: unknown): boolean {
  return hasFields(bag) && name in bag && Object.is(descriptorOf(bag, name)?.value, value);
}

/**
 * Whether the member has a private name such as `_data`, or is where a getter's value comes from.
 * Such a member may store a denied field under any name.
 */
function isEvidentBag(holder: Holder, key: string, stored: unknown): boolean {
  if (looksPrivate(key) && !ID_KEYS.includes(key)) return true;
  const isServed = (name: string): boolean =>
    name !== key && isBehindGetter(holder, name) && holdsField(stored, name, read(holder, name));
  const fields = memberNames(holder.current as Members).map((name) => stem(name, 'get') ?? name);
  return isPlain(stored) && fields.some((name) => Object.hasOwn(stored, name) && isServed(name));
}

/** The part of a stored value that a path leads to, as far as it goes through plain data. */
function storedAt(stored: unknown, path: string[]): unknown {
  return path.reduce((part, key) => (isPlain(part) ? part[key] : part), stored);
}

/** Whether a write to the member could reach a denied field. `inner` is the rest of its path. */
export function mayBeBag(holder: Holder, key: string, value: unknown, inner: string[]): boolean {
  const object = holder.current as Members;
  const denied = deniedNames(holder.access).filter((name) => name !== key);
  if (denied.length === 0 || isServedByProxy(holder, key)) return false;
  const elsewhere = denied.filter((name) => !holdsItself(object, name));
  const stored = read(holder, key);
  const isServed = elsewhere.some((name) => isBehindGetter(holder, name));
  if (isServed && isEvidentBag(holder, key, stored)) return true;
  // An array is no bag, and a class without methods or getters cannot create a missing one later.
  if (Array.isArray(stored) || (isAbsent(stored) && !isServed && !hasMethods(object))) return false;
  // A setter such as `setAttributes` can write the object's own properties too.
  const reachable = !holdsItself(object, key) && hasSetter(holder, key) ? denied : elsewhere;
  // A related record has its own id, and may have a field of any name. So an `id`, or an instance
  // that has one, is evidence only in a member that is named like a bag.
  const isNamedAsBag = BAG_NAMES.includes(key);
  const telling = (names: string[]): string[] =>
    names.filter((name) => isNamedAsBag || !ID_KEYS.includes(name));
  const tells = (part: unknown, names: string[], trustsGetters: boolean): boolean =>
    names.length > 0 &&
    (isNamedAsBag || !isInstance(part) || !hasId(part)) &&
    mentions(holder, part, names, trustsGetters);
  return (
    inner.some((segment) => spellsAny(segment, telling(reachable))) ||
    tells(value, telling(reachable), false) ||
    tells(storedAt(stored, inner), telling(elsewhere), true)
  );
}

/** Whether the member `key` stores the field `name`, as a backing field `_name` or as a bag. */
export function isBackingOf(holder: Holder, key: string, name: string, value: unknown): boolean {
  if (key === name || holdsItself(holder.current as Members, name)) return false;
  return fold(key.replace(/^\$/, '')) === fold(name) || holdsField(read(holder, key), name, value);
}
