// Telling a view by its type. The names here are those of types/view.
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

/** Whether it is a view that locks something. A locked list, map or set has no rank to show that. */
export function isRestricted(type: ts.Type): boolean {
  const verdict = verdicts.get(type) ?? partsOf(type).some(hasRestrictedRank);
  verdicts.set(type, verdict);
  return verdict;
}

/** Whether the declaration is one of this package's, such as `edit`. */
export const isOwnDeclaration = (declaration: ts.Node): boolean =>
  declaration.getSourceFile().statements.some(isRestrictedRank);

/** The type that this is a view of. An interface that extends a view has it in its base. */
export function dataOf(view: ts.Type): ts.Type | undefined {
  for (const part of partsOf(view)) {
    const data = mappedSourceOf(part) ?? part.getBaseTypes()?.map(dataOf).find(Boolean);
    if (data) return data;
  }
  return undefined;
}

/** Whether it is a method that a locked `Date` or byte array keeps only to pass for the real type. */
export function isUncallable(checker: ts.TypeChecker, property: ts.Symbol): boolean {
  return declaringAliasOf(checker.getTypeOfSymbol(property)) === 'Uncallable';
}

/** Whether the member is an entity's `set` or the like, in the form that takes writable fields only. */
export function isFieldWriter(checker: ts.TypeChecker, owner: ts.Type, name: string): boolean {
  const property = owner.getProperty(name);
  return !!property && declaringAliasOf(checker.getTypeOfSymbol(property)) === 'FieldWriter';
}

/** Whether it is a locked `Date`, byte array or the like. */
export const isStateful = (view: ts.Type): boolean =>
  partsOf(view).some((part) => declaringAliasOf(part) === 'StatefulView');

/** The view behind a draft of immer's or Redux Toolkit's, or in Vue's `ref`. Any other type stays as it is. */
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
