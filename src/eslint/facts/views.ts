// Recognises a view by its type. The type names in this file must match those in types/view. A view
// that locks something inherits from one of two marker classes, which this file calls its rank.
import ts from 'typescript';
import { mappedSourceOf } from './internals.js';
import {
  casesOf,
  declaringAliasOf,
  hasObjectFlag,
  isUnnamed,
  membersOf,
  partsOf,
} from './types.js';

const RESTRICTED_RANKS = ['ReadOnlyView', 'PartlyWritableView'];

const isRank = (node: ts.Node, ranks: string[]): boolean =>
  ts.isClassDeclaration(node) && ranks.includes(node.name?.text ?? '');

function hasRank(type: ts.Type, ranks: string[]): boolean {
  const isMarker = (property: ts.Symbol): boolean =>
    isUnnamed(property) && !!property.declarations?.some(({ parent }) => isRank(parent, ranks));
  return partsOf(type)
    .filter((part) =>
      hasObjectFlag(part, ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference),
    )
    .some((part) => part.getProperties().some(isMarker));
}

/** Whether it is a view that locks nothing, or `Sealed` data. */
export const isUnlocked = (type: ts.Type): boolean => hasRank(type, ['WhollyWritableData']);

const verdicts = new WeakMap<ts.Type, boolean>();

/**
 * Whether the type is a view that locks something. This is false for a locked list, map or set,
 * which has no marker class.
 */
export function isRestricted(type: ts.Type): boolean {
  const verdict = verdicts.get(type) ?? hasRank(type, RESTRICTED_RANKS);
  verdicts.set(type, verdict);
  return verdict;
}

/**
 * Whether the declaration belongs to this package, whose types are bundled into one file with the
 * marker classes.
 */
export const isOwnDeclaration = (declaration: ts.Node): boolean =>
  declaration.getSourceFile().statements.some((each) => isRank(each, RESTRICTED_RANKS));

/**
 * The model type behind a view. For an interface that extends a view, it is found through the base
 * type.
 */
export function dataOf(view: ts.Type): ts.Type | undefined {
  for (const part of partsOf(view)) {
    const data = mappedSourceOf(part) ?? part.getBaseTypes()?.map(dataOf).find(Boolean);
    if (data) return data;
  }
  return undefined;
}

/**
 * Whether it is a mutating method of a locked `Date` or byte array. Such a method cannot be called,
 * and exists only so that the value stays assignable to the real type.
 */
export function isUncallable(checker: ts.TypeChecker, property: ts.Symbol): boolean {
  return declaringAliasOf(checker.getTypeOfSymbol(property)) === 'Uncallable';
}

/** Whether the type is what a view has in place of a method that nothing classifies. */
export function isUnclassifiedType(type: ts.Type): boolean {
  const { name = '', declarations } = type.getSymbol() ?? {};
  return ['Unclassified', 'NotCallable'].includes(name) && !!declarations?.some(isOwnDeclaration);
}

/** Whether the owner has this method, but nothing says what it writes, so it cannot be called. */
export function isUnclassified(checker: ts.TypeChecker, owner: ts.Type, name: string): boolean {
  const property = owner.getProperty(name);
  return !!property && membersOf(checker.getTypeOfSymbol(property)).some(isUnclassifiedType);
}

/**
 * Whether the member is an ORM method such as `set` or `update`, retyped by the view to accept only
 * writable fields.
 */
export function isFieldWriter(checker: ts.TypeChecker, owner: ts.Type, name: string): boolean {
  const property = owner.getProperty(name);
  return !!property && declaringAliasOf(checker.getTypeOfSymbol(property)) === 'FieldWriter';
}

/** Whether it is a locked `Date`, byte array or the like. */
export const isStateful = (view: ts.Type): boolean =>
  partsOf(view).some((part) => declaringAliasOf(part) === 'StatefulView');

/**
 * Unwraps the view in an immer or Redux Toolkit draft, or in a Vue `ref`. Any other type is
 * returned unchanged.
 */
export function undrafted(type: ts.Type): ts.Type {
  const isDraft =
    hasObjectFlag(type, ts.ObjectFlags.Mapped) &&
    /^(Writable\w*Draft|UnwrapRefSimple)$/.test(declaringAliasOf(type) ?? '');
  const source = isDraft ? mappedSourceOf(type) : undefined;
  return source && isRestricted(source) ? source : type;
}

export function undraftedCasesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return casesOf(checker, type).map(undrafted);
}
