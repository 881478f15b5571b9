// What one view locks. A field of type `any` or `unknown` that is locked counts as a view of its own.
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

/** Whether a value of this type has an inside to protect, given that its field is locked. */
function isLockedInside(checker: ts.TypeChecker, type: ts.Type): boolean {
  const parts = partsOf(type);
  return (
    isRestricted(type) || isUntyped(type) || checker.isTupleType(type) || parts.some(isContainer)
  );
}

/** Whether the compiler refuses a write by this key. It cannot tell which field a `string` names. */
export function isReadonlyAt(checker: ts.TypeChecker, type: ts.Type, key: Key): boolean {
  const property = typeof key === 'string' ? type.getProperty(key) : undefined;
  if (property) return isReadonly(property);
  return indexesAt(checker, type, key).some((index) => index.isReadonly);
}

/** A field that the key may name and that the view does not offer for writing. */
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
  // A private field is on no view, but its setter is where it may be written.
  const setter = view.getProperty(setterName(key));
  const hasSetter = !!setter && !isUncallable(checker, setter);
  return properties.length > 0 || isOpenIndex || hasSetter ? undefined : key;
}

/** Whether the model has this member and the view does not. */
export function hides(view: ts.Type, name: string): boolean {
  return !view.getProperty(name) && !!dataOf(view)?.getProperty(name);
}

/** Whether a method of this name would change what the view locks. */
export function withholds(checker: ts.TypeChecker, view: ts.Type, name: string): boolean {
  const property = view.getProperty(name);
  if (property) return isUncallable(checker, property);
  const method = dataOf(view)?.getProperty(name);
  if (method) return casesOf(checker, checker.getTypeOfSymbol(method)).some(isCallable);
  // On a value of unknown type, `add` and `set` may just as well give a new one.
  const isContainerMutator = !isUntyped(view) && CONTAINER_MUTATORS.test(name);
  return isContainerMutator || LIST_MUTATORS.test(name) || SETTER.test(name);
}

/** What the key may lead to, and which of that is a view. */
export interface Inside {
  cases: ts.Type[];
  views: ts.Type[];
}

/** `isView` says that the owner is one, so that a `readonly` on it is a lock. */
export function insideAt(
  checker: ts.TypeChecker,
  owner: ts.Type,
  isView: boolean,
  key: Key,
): Inside {
  if (isUntyped(owner)) return { cases: [owner], views: isView ? [owner] : [] };
  const slots = [
    ...propertiesAt(checker, owner, key).map((property) => ({
      type: checker.getTypeOfSymbol(property),
      isReadonly: isReadonly(property),
    })),
    ...indexesAt(checker, owner, key),
  ];
  const inside: Inside = { cases: [], views: [] };
  for (const slot of slots) {
    for (const type of casesOf(checker, slot.type)) {
      inside.cases.push(type);
      const isLocked = isView && slot.isReadonly && isLockedInside(checker, type);
      if (isLocked || isRestricted(type)) inside.views.push(type);
    }
  }
  return inside;
}
