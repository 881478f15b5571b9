// Compares a value's type with the type that it is assigned to, member by member, to find a leak:
// something that is locked in the first type and writable in the second.
import type ts from 'typescript';
import { mappedSourceOf } from '../facts/internals.js';
import type { Key } from '../facts/keys.js';
import { ANY_KEY, insideAt } from '../facts/locks.js';
import {
  casesOf,
  declaringAliasOf,
  fieldsOf,
  isBuiltIn,
  isCallable,
  isFromPackage,
  isMethod,
  isObject,
  membersOf,
  partsOf,
  typeArgumentsOf,
} from '../facts/types.js';
import { isRestricted, isStateful, isUnlocked, undrafted } from '../facts/views.js';
import { isSpreadInto } from '../tracing/copies.js';
import { leakOfView, type Leak } from './leak.js';
import { firstOf, isFirstVisit, MAX_DEPTH, newWalk, type Walk } from './walk.js';

/**
 * A value's type, and whether it is a view. The type of a locked list does not show that, so it is
 * recorded when the list is read from a view.
 */
export interface Source {
  type: ts.Type;
  isView: boolean;
  /** Members that are overwritten after a spread, such as `user` in `{ ...props, user: copy }`. */
  replaced?: Key[];
}

export function sourcesOf(checker: ts.TypeChecker, type: ts.Type): Source[] {
  return casesOf(checker, type)
    .map(undrafted)
    .map((each) => ({ type: each, isView: isRestricted(each) }));
}

/**
 * Whether the type may contain a view. A type from another package can contain one only as a type
 * argument, so its members need not be searched.
 */
export function mayHoldView(checker: ts.TypeChecker, type: ts.Type, depth = 0): boolean {
  if (isRestricted(type)) return true;
  if (depth > MAX_DEPTH) return false;
  const holds = (inner: ts.Type): boolean => mayHoldView(checker, inner, depth + 1);
  if (type.isUnionOrIntersection()) return type.types.some(holds);
  if (!isObject(type)) return false;
  const declaration = type.getSymbol()?.declarations?.[0];
  return !isFromPackage(declaration) || typeArgumentsOf(checker, type).some(holds);
}

function keysOf(checker: ts.TypeChecker, type: ts.Type): Key[] {
  const patterns = checker.getIndexInfosOfType(type).map(({ keyType }) => keyType);
  return [...patterns, ...fieldsOf(type).map(({ name }) => name)];
}

/**
 * A promise, map or set exposes its contents only through methods, so its type arguments are
 * compared instead.
 */
function leakInArguments(walk: Walk, source: ts.Type, target: ts.Type): Leak | undefined {
  const [given = [], wanted = []] = [source, target].map((type) =>
    isBuiltIn(type.getSymbol()?.declarations?.[0]) && !type.aliasSymbol
      ? typeArgumentsOf(walk.checker, type)
      : [],
  );
  return firstOf([...given.entries()], ([index, type]) => {
    const place = wanted[index];
    return place && leakOfSources(walk, sourcesOf(walk.checker, type), place);
  });
}

function leakInMember(walk: Walk, source: Source, target: ts.Type, key: Key): Leak | undefined {
  const { checker } = walk;
  if (source.replaced?.includes(key)) return undefined;
  const isNamed = typeof key === 'string';
  const property = isNamed ? source.type.getProperty(key) : undefined;
  if (property && (isMethod(property) || isSpreadInto(source.type, property))) return undefined;
  const place = isNamed
    ? checker.getTypeOfSymbol(target.getProperty(key)!)
    : checker.getIndexInfosOfType(target).find(({ keyType }) => keyType === key)!.type;
  const { cases, views } = insideAt(checker, source.type, source.isView, key);
  const sources = cases.map((type) => ({ type, isView: views.includes(type) }));
  const leak = leakOfSources(walk, sources, place);
  return leak && source.isView ? { ...leak, path: [isNamed ? key : ANY_KEY, ...leak.path] } : leak;
}

/** Whether it is `Readonly<User>`, or is made from that, as `Partial<Readonly<User>>` is. */
function declaresReading(type: ts.Type): boolean {
  if (isRestricted(type) || isUnlocked(type)) return false;
  return partsOf(type).some((part) => {
    const source = mappedSourceOf(part);
    return declaringAliasOf(part) === 'Readonly' || (!!source && declaresReading(source));
  });
}

function leakOfPair(walk: Walk, source: Source, target: ts.Type): Leak | undefined {
  const { checker } = walk;
  if (source.isView) {
    // When one view is assigned to another, the compiler compares their locks itself.
    if (isRestricted(target) && checker.isTypeAssignableTo(source.type, target)) return undefined;
    const leak = leakOfView(checker, source.type, target);
    // A function that takes `Readonly<User>` declares that it only reads, so nested objects are not
    // checked.
    if (leak || declaresReading(target)) return leak;
  }
  const deeper = { ...walk, depth: walk.depth + 1 };
  return (
    firstOf(keysOf(checker, target), (key) => leakInMember(deeper, source, target, key)) ??
    leakInArguments(deeper, source.type, target)
  );
}

/**
 * Where the target is a union, there is a leak only if every member that the value could match has
 * one. The compiler refuses a write that any member forbids.
 */
function leakOfSource(walk: Walk, source: Source, target: ts.Type): Leak | undefined {
  const { checker } = walk;
  const { type, isView } = source;
  // A locked `Date` is assignable to `Date` on purpose.
  if (!isObject(type) || isCallable(type) || isStateful(type)) return undefined;
  const places = membersOf(target).filter(isObject).map(undrafted);
  if (places.length === 0 || places.includes(type)) return undefined;
  if (!isView && !mayHoldView(checker, type)) return undefined;
  if (walk.depth > MAX_DEPTH || !isFirstVisit(walk, type, target)) return undefined;

  const fitting =
    places.length > 1 ? places.filter((each) => checker.isTypeAssignableTo(type, each)) : [];
  const leaks = (fitting.length > 0 ? fitting : places).map((each) =>
    leakOfPair(walk, source, each),
  );
  return leaks.includes(undefined) ? undefined : leaks[0];
}

function leakOfSources(walk: Walk, sources: Source[], target: ts.Type): Leak | undefined {
  return firstOf(sources, (source) => leakOfSource(walk, source, target));
}

export function leakOf(
  checker: ts.TypeChecker,
  sources: Source[],
  target: ts.Type,
): Leak | undefined {
  return leakOfSources(newWalk(checker), sources, target);
}

/**
 * Finds a leak where a function is assigned to another function type. Arguments flow from the
 * target's parameters into the function, and the result flows the other way.
 */
export function leakOfFunction(
  checker: ts.TypeChecker,
  source: ts.Type,
  target: ts.Type,
  withResult: boolean,
): Leak | undefined {
  const [own, ...overloads] = source.getCallSignatures();
  const wanted = checker.getNonNullableType(target).getCallSignatures()[0];
  if (!own || !wanted || overloads.length > 0) return undefined;
  const flows = own.parameters.map((_, index): [ts.Type, ts.Type] => [
    wanted.getTypeParameterAtPosition(index),
    own.getTypeParameterAtPosition(index),
  ]);
  if (withResult) flows.push([own.getReturnType(), wanted.getReturnType()]);
  return firstOf(flows, ([from, to]) => leakOf(checker, sourcesOf(checker, from), to));
}
