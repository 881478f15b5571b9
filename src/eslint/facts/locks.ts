// Which fields and methods a view locks, that is, makes read-only or removes. A locked field of
// type `any` or `unknown` is treated as a view in which everything is locked.
import type ts from 'typescript';
import { isReadonly } from './internals.js';
import { indexesAt, propertiesAt, setterName, type Key } from './keys.js';
import { casesOf, isCallable, isUntyped, partsOf } from './types.js';
import { dataOf, isRestricted, isUncallable } from './views.js';

export const ANY_KEY = '*';

const LIST_MUTATORS = /^(copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/;
const CONTAINER_MUTATORS = /^(add|clear|delete|set)$/;
const SETTER = /^set[A-Z]/;

const isContainer = (type: ts.Type): boolean =>
  /^Readonly(Array|Map|Set)$/.test(type.getSymbol()?.name ?? '');

/** Whether the contents of a locked field of this type are locked too. */
function isLockedInside(checker: ts.TypeChecker, type: ts.Type): boolean {
  const parts = partsOf(type);
  return (
    isRestricted(type) || isUntyped(type) || checker.isTupleType(type) || parts.some(isContainer)
  );
}

/**
 * Whether the compiler refuses a write with this key. For a key of type `string`, it checks only
 * the index signatures.
 */
export function isReadonlyAt(checker: ts.TypeChecker, type: ts.Type, key: Key): boolean {
  const property = typeof key === 'string' ? type.getProperty(key) : undefined;
  if (property) return isReadonly(property);
  return indexesAt(checker, type, key).some((index) => index.isReadonly);
}

/** The name of a locked field that the key may refer to, if there is one. */
export function lockedFieldAt(
  checker: ts.TypeChecker,
  view: ts.Type,
  key: Key,
): string | undefined {
  const properties = propertiesAt(checker, view, key);
  const locked = properties.find(isReadonly);
  if (locked) return locked.name;

  const indexes = indexesAt(checker, view, key);
  const isOpenIndex = indexes.length > 0 && !indexes.some((index) => index.isReadonly);
  if (typeof key !== 'string') return isOpenIndex ? undefined : ANY_KEY;
  // A view never has a private field, but it has the field's setter if the field is writable.
  const setter = view.getProperty(setterName(key));
  const hasSetter = !!setter && !isUncallable(checker, setter);
  return properties.length > 0 || isOpenIndex || hasSetter ? undefined : key;
}

/** Whether the view omits a member that the model has. */
export function hides(view: ts.Type, name: string): boolean {
  return !view.getProperty(name) && !!dataOf(view)?.getProperty(name);
}

/**
 * Whether the view forbids calling this method, because it would change something that is locked.
 */
export function withholds(checker: ts.TypeChecker, view: ts.Type, name: string): boolean {
  const property = view.getProperty(name);
  if (property) return isUncallable(checker, property);
  const method = dataOf(view)?.getProperty(name);
  if (method) return casesOf(checker, checker.getTypeOfSymbol(method)).some(isCallable);
  // On a value of unknown type, `add` and `set` may return a new value instead of mutating.
  const isContainerMutator = !isUntyped(view) && CONTAINER_MUTATORS.test(name);
  return isContainerMutator || LIST_MUTATORS.test(name) || SETTER.test(name);
}

/** The properties and index signatures that the key may stand for. */
export function slotsAt(
  checker: ts.TypeChecker,
  owner: ts.Type,
  key: Key,
): { type: ts.Type; isReadonly: boolean }[] {
  const properties = propertiesAt(checker, owner, key).map((property) => ({
    type: checker.getTypeOfSymbol(property),
    isReadonly: isReadonly(property),
  }));
  return [...properties, ...indexesAt(checker, owner, key)];
}

/** The types that a value may have (`cases`), and those among them that are views (`views`). */
export interface Inside {
  cases: ts.Type[];
  views: ts.Type[];
}

/**
 * The types of the owner's member at the key. A `readonly` counts as a lock only if `isView` says
 * that the owner is a view.
 */
export function insideAt(
  checker: ts.TypeChecker,
  owner: ts.Type,
  isView: boolean,
  key: Key,
): Inside {
  if (isUntyped(owner)) return { cases: [owner], views: isView ? [owner] : [] };
  const inside: Inside = { cases: [], views: [] };
  for (const slot of slotsAt(checker, owner, key)) {
    for (const type of casesOf(checker, slot.type)) {
      inside.cases.push(type);
      const isLocked = isView && slot.isReadonly && isLockedInside(checker, type);
      if (isLocked || isRestricted(type)) inside.views.push(type);
    }
  }
  return inside;
}
