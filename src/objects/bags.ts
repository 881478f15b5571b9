// A class that is not known may keep its fields in another of its members, a bag such as `props`.
// Nothing marks a bag, so a member is taken for one wherever it has to do with a denied name.
import { deniedNames } from '../access/access.js';
import { fold, stem } from '../shape/spelling.js';
import { hasFields, isAbsent, isObject, isPlain, type Members } from '../shape/values.js';
import { hasSetter, isBehindGetter, isServedByProxy, read, type Holder } from './fields.js';
import { hasId, hasMethods, ID_KEYS, isInstance, isObservable } from './instances.js';
import { looksPrivate } from './libraries/library.js';
import { descriptorOf, memberNames } from './members.js';

/** What bags are commonly called. */
const BAG_NAMES = ['props', 'attributes', 'attrs', 'data', 'state', 'fields', 'values'];

/** Whether the field is in no bag. MobX makes each field an accessor, and hides the computed ones. */
function holdsItself(object: Members, key: string): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key);
  return !!own && ('value' in own || (!!own.enumerable && isObservable(object)));
}

function spellsAny(key: string, names: string[]): boolean {
  const field = fold(stem(key, 'get') ?? stem(key, 'set') ?? key);
  return names.some((name) => fold(name) === field);
}

/**
 * Whether a member at any depth has one of the names. A list holds other records, and is passed
 * over. No getter is run, so `trustsGetters` says what to make of one.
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

/** Whether the value is an object that holds this value of the field, under the field's name. */
function holdsField(bag: unknown, name: string, value: unknown): boolean {
  return hasFields(bag) && name in bag && Object.is(descriptorOf(bag, name)?.value, value);
}

/** What is marked as private, or is seen to serve a getter, may have a field under any name. */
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
  // A class without code cannot make a bag later, and a list is none.
  if (Array.isArray(stored) || (isAbsent(stored) && !isServed && !hasMethods(object))) return false;
  // A setter such as `setAttributes` can write the object's own properties too.
  const reachable = !holdsItself(object, key) && hasSetter(holder, key) ? denied : elsewhere;
  // Each related record has an id and may have any other field, so those tell only in a named bag.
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

/** Whether the member, `_name` or a bag, is where the object keeps the field that has this value. */
export function isBackingOf(holder: Holder, key: string, name: string, value: unknown): boolean {
  if (key === name || holdsItself(holder.current as Members, name)) return false;
  return fold(key.replace(/^\$/, '')) === fold(name) || holdsField(read(holder, key), name, value);
}
