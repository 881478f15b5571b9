// The views that an expression may be, whatever its type has become by a cast, a guard or a draft.
import ts from 'typescript';
import { isMember, keysOfMember, type Key, type Member } from '../facts/keys.js';
import { insideAt, type Inside } from '../facts/locks.js';
import { isBlank, isUntyped } from '../facts/types.js';
import { isRestricted, undrafted, undraftedCasesOf } from '../facts/views.js';
import { narrowedViews } from './narrowing.js';
import { originOf, variableAt, type Origin } from './origins.js';
import { branchesOf, isCast, withWrappers, type Cast } from './syntax.js';

/** In `(view as User).role` the cast is gone at once, so what counts is the use of the member. */
export function isOwnerOfMember(cast: Cast): boolean {
  const outer = withWrappers(cast);
  return isMember(outer.parent) && outer.parent.expression === outer;
}

function viewsByType(checker: ts.TypeChecker, node: ts.Node): ts.Type[] {
  return undraftedCasesOf(checker, checker.getTypeAtLocation(node)).filter(isRestricted);
}

function viewsOfCast(checker: ts.TypeChecker, cast: Cast): ts.Type[] {
  const views = viewsAt(checker, cast.expression);
  const target = checker.getTypeFromTypeNode(cast.type);
  if (isBlank(target) || (isOwnerOfMember(cast) && views.length > 0)) return views;
  // The cast is judged where it stands, unless what is locked has no type to judge it by.
  return [...views.filter(isUntyped), ...viewsByType(checker, cast)];
}

function stepInto(checker: ts.TypeChecker, { cases, views }: Inside, keys: Key[]): Inside {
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

function follow(checker: ts.TypeChecker, { root, steps }: Origin): Inside {
  const views = ts.isExpression(root) ? viewsAt(checker, root) : viewsByType(checker, root);
  const needsCases = views.length === 0 && steps.length > 0;
  const cases = needsCases ? undraftedCasesOf(checker, checker.getTypeAtLocation(root)) : views;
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
  const isFresh =
    ts.isLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isFunctionLike(node);
  return isFresh ? [] : viewsByType(checker, node);
}

/** An editor keeps a file's nodes while other files change, so answers last as long as a checker. */
const answers = new WeakMap<ts.TypeChecker, Map<ts.Node, ts.Type[]>>();

export function viewsAt(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
  const known = answers.get(checker) ?? new Map<ts.Node, ts.Type[]>();
  answers.set(checker, known);
  const views = known.get(node) ?? branchesOf(node).flatMap((each) => viewsOfBranch(checker, each));
  known.set(node, views);
  return views;
}
