// Finds the views that an expression may refer to, even if a cast, a type guard or an immer draft
// has changed its type.
import ts from 'typescript';
import { cached } from '../facts/cache.js';
import { isMember, keysOfMember, type Key, type Member } from '../facts/keys.js';
import { insideAt, type Inside } from '../facts/locks.js';
import { isBlank, isUntyped } from '../facts/types.js';
import { isRestricted, isStateful, undrafted, undraftedCasesOf } from '../facts/views.js';
import { narrowedViews } from './narrowing.js';
import { originOf, originOfResult, variableAt, type Origin } from './origins.js';
import { branchesOf, isCast, uncast, withWrappers, type Cast } from './syntax.js';

/**
 * Whether the cast is used only to access one field, as in `(view as User).role`. That access is
 * then checked instead of the cast.
 */
export function isSeenThrough(checker: ts.TypeChecker, cast: Cast): boolean {
  const outer = withWrappers(cast);
  const member = outer.parent;
  if (!isMember(member) || member.expression !== outer) return false;
  const isCalled = ts.isCallExpression(member.parent) && member.parent.expression === member;
  return !isCalled && viewsAt(checker, cast.expression).length > 0;
}

function viewsByType(checker: ts.TypeChecker, node: ts.Node): ts.Type[] {
  return undraftedCasesOf(checker, checker.getTypeAtLocation(node)).filter(isRestricted);
}

function viewsOfCast(checker: ts.TypeChecker, cast: Cast): ts.Type[] {
  const views = viewsAt(checker, cast.expression);
  if (isBlank(checker.getTypeFromTypeNode(cast.type)) || isSeenThrough(checker, cast)) return views;
  // A cast to a specific type is checked by itself, so the view is not traced through it. The
  // exceptions are untyped values, dates and byte arrays, whose casts are never reported.
  const unchecked = views.filter((view) => isUntyped(view) || isStateful(view));
  return [...unchecked, ...viewsByType(checker, cast)];
}

export function stepInto(checker: ts.TypeChecker, { cases, views }: Inside, keys: Key[]): Inside {
  const isView = views.length > 0;
  const insides = (isView ? views : cases).flatMap((owner) =>
    keys.map((key) => insideAt(checker, owner, isView, key)),
  );
  const found = insides.flatMap((inside) => inside.cases);
  const drafted = found.map(undrafted).filter(isRestricted);
  return {
    cases: found,
    views: [...new Set([...insides.flatMap((each) => each.views), ...drafted])],
  };
}

function casesBeforeCasts(checker: ts.TypeChecker, node: Origin['root']): ts.Type[] {
  const type = checker.getTypeAtLocation(node);
  const known =
    isBlank(type) && ts.isExpression(node) ? checker.getTypeAtLocation(uncast(node)) : type;
  return undraftedCasesOf(checker, known);
}

/** The types and views that the expression may have, in the form that `stepInto` takes. */
export function contentsAt(checker: ts.TypeChecker, node: ts.Expression): Inside {
  const views = viewsAt(checker, node);
  return { cases: views.length > 0 ? views : casesBeforeCasts(checker, node), views };
}

function follow(checker: ts.TypeChecker, { root, steps }: Origin): Inside {
  const views = ts.isExpression(root) ? viewsAt(checker, root) : viewsByType(checker, root);
  const cases = views.length === 0 && steps.length > 0 ? casesBeforeCasts(checker, root) : views;
  return steps.reduce((inside, keys) => stepInto(checker, inside, keys), { cases, views });
}

function viewsOfMember(checker: ts.TypeChecker, member: Member): ts.Type[] {
  const origin = { root: member.expression, steps: [keysOfMember(checker, member)] };
  return narrowedViews(checker, member, follow(checker, origin));
}

function viewsOfVariable(checker: ts.TypeChecker, name: ts.Identifier): ts.Type[] {
  const variable = variableAt(checker, name);
  if (!variable) return [];
  const origin = originOf(checker, name);
  const traced = origin && follow(checker, origin);
  if (traced?.views.length) return narrowedViews(checker, name, traced);
  const cases = undraftedCasesOf(checker, checker.getTypeOfSymbol(variable));
  return narrowedViews(checker, name, { cases, views: cases.filter(isRestricted) });
}

function viewsOfBranch(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
  if (ts.isIdentifier(node)) return viewsOfVariable(checker, node);
  if (isMember(node)) return viewsOfMember(checker, node);
  if (isCast(node)) return viewsOfCast(checker, node);
  const found = ts.isCallExpression(node) && originOfResult(checker, node);
  if (found) return narrowedViews(checker, node, follow(checker, found));
  const isFresh =
    ts.isLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isFunctionLike(node);
  return isFresh ? [] : viewsByType(checker, node);
}

export const viewsAt = cached((checker, node: ts.Expression): ts.Type[] =>
  branchesOf(node).flatMap((each) => viewsOfBranch(checker, each)),
);
