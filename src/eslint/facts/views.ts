// Recognises a view by its type. The type names in this file must match those in types/view. A view
// that locks something inherits from one of two marker classes, which this file calls its rank.
import ts from 'typescript';
import { mappedSourceOf } from './internals.js';
import { casesOf, declaringAliasOf, hasObjectFlag, isUnnamed, partsOf } from './types.js';

const RESTRICTED_RANKS = ['ReadOnlyView', 'PartlyWritableView'];

const isRestrictedRank = (node: ts.Node): boolean =>
  ts.isClassDeclaration(node) && RESTRICTED_RANKS.includes(node.name?.text ?? '');

const hasRestrictedRank = (type: ts.Type): boolean =>
  hasObjectFlag(type, ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference) &&
  type
    .getProperties()
    .some(
      (each) =>
        isUnnamed(each) && each.declarations?.some(({ parent }) => isRestrictedRank(parent)),
    );

const verdicts = new WeakMap<ts.Type, boolean>();

/**
 * Whether the type is a view that locks something. This is false for a locked list, map or set,
 * which has no marker class.
 */
export function isRestricted(type: ts.Type): boolean {
  const verdict = verdicts.get(type) ?? partsOf(type).some(hasRestrictedRank);
  verdicts.set(type, verdict);
  return verdict;
}

/**
 * Whether the declaration belongs to this package, whose types are bundled into one file with the
 * marker classes.
 */
export const isOwnDeclaration = (declaration: ts.Node): boolean =>
  declaration.getSourceFile().statements.some(isRestrictedRank);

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
