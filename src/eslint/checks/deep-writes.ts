// Finds the first locked field that a write by path, or a deep merge, may change.
import ts from 'typescript';
import { propertiesAt, type Key } from '../facts/keys.js';
import { ANY_KEY, lockedFieldAt, type Inside } from '../facts/locks.js';
import { isBuiltIn, isCallable, isObject, isUntyped, partsOf } from '../facts/types.js';
import { entriesOf, isLiteral, type Entry, type Given } from '../tracing/entries.js';
import type { Path } from '../tracing/paths.js';
import { stepInto } from '../tracing/views-at.js';
import { mayHoldView } from './compare.js';
import { firstOf, isFirstVisit, MAX_DEPTH, type Walk } from './walk.js';

function lockedAt(checker: ts.TypeChecker, { views }: Inside, keys: Key[]): string | undefined {
  return firstOf(views, (view) => firstOf(keys, (key) => lockedFieldAt(checker, view, key)));
}

/**
 * Checks a write inside the member at a key. If that member is not an object, lodash replaces it
 * with one, which is a write to the member itself.
 */
function lockedInside(
  checker: ts.TypeChecker,
  owner: Inside,
  keys: Key[],
  find: (member: Inside) => string | undefined,
): string | undefined {
  if (owner.views.length === 0 && !owner.cases.some((type) => mayHoldView(checker, type)))
    return undefined;
  const named = owner.cases.flatMap((type) =>
    keys.flatMap((key) => propertiesAt(checker, type, key)),
  );
  return firstOf([...new Set([...named.map(({ name }) => name), ...keys])], (key) => {
    const member = stepInto(checker, owner, [key]);
    const hasInside = member.cases.some((type) => isObject(type) || isUntyped(type));
    if (!hasInside) return lockedAt(checker, owner, [key]);
    const field = find(member);
    return field && `${typeof key === 'string' ? key : ANY_KEY}.${field}`;
  });
}

export function lockedOnPath(
  checker: ts.TypeChecker,
  owner: Inside,
  [keys = [], ...rest]: Path,
): string | undefined {
  if (rest.length === 0) return lockedAt(checker, owner, keys);
  return lockedInside(checker, owner, keys, (member) => lockedOnPath(checker, member, rest));
}

/** A deep merge recurses into plain objects and lists. Any other value replaces the old one. */
function isMergedInto(checker: ts.TypeChecker, value: ts.Type): boolean {
  if (isObject(value) && checker.isArrayLikeType(value)) return true;
  const isInstance = partsOf(value).some((part) => {
    const declaration = part.getSymbol()?.valueDeclaration;
    return !!declaration && (ts.isClassLike(declaration) || isBuiltIn(declaration));
  });
  return isObject(value) && !isCallable(value) && !isInstance;
}

function lockedByEntry(walk: Walk, owner: Inside, { keys, values }: Entry): string | undefined {
  const { checker } = walk;
  const deeper = { ...walk, depth: walk.depth + 1 };
  return firstOf(values, (value) => {
    const inside = (): string | undefined =>
      lockedInside(checker, owner, keys, (member) => lockedByMerge(deeper, member, value));
    if (isLiteral(value) || isMergedInto(checker, value)) return inside();
    if (value.flags & ts.TypeFlags.Undefined) return undefined;
    return lockedAt(checker, owner, keys) ?? (isUntyped(value) ? inside() : undefined);
  });
}

export function lockedByMerge(walk: Walk, owner: Inside, source: Given): string | undefined {
  const isNew = isLiteral(source) || owner.cases.some((type) => isFirstVisit(walk, source, type));
  if (!isNew || walk.depth > MAX_DEPTH) return undefined;
  return firstOf(entriesOf(walk.checker, source), (entry) => lockedByEntry(walk, owner, entry));
}
