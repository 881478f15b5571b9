// Tells whether two expressions name the same object, or one names an object inside the other.
import ts from 'typescript';
import { isMember, keysOfMember, type Key, type Member } from '../facts/keys.js';
import { ANY_KEY } from '../facts/locks.js';
import { originOf, originOfResult, variableAt, type Origin } from './origins.js';
import { calledName, initializerOfConstant, uncast } from './syntax.js';

/**
 * Where a value comes from, followed by the keys that lead from there. After
 * `const { lines } = order`, `lines[0]` is `[the parameter order, 'lines', '0']`. A key that is
 * unknown until run time is represented by the node that chooses it, so that it equals only itself.
 */
export type Place = (string | ts.Node)[];

const stepOf = ([key, ...others]: Key[], chooser: ts.Node): string | ts.Node =>
  typeof key === 'string' && others.length === 0 ? key : chooser;

const declarationOf = (checker: ts.TypeChecker, node: ts.Node): ts.Node =>
  (ts.isIdentifier(node) && variableAt(checker, node)?.declarations?.[0]) || node;

function placeOfOrigin(checker: ts.TypeChecker, { root, steps }: Origin): Place {
  const start = ts.isExpression(root) ? placeOf(checker, root) : [root];
  return [...start, ...steps.map((keys) => stepOf(keys, root))];
}

function placeOfMember(checker: ts.TypeChecker, member: Member): Place {
  const key = ts.isElementAccessExpression(member) ? member.argumentExpression : member;
  const step = stepOf(keysOfMember(checker, member), declarationOf(checker, key));
  return [...placeOf(checker, member.expression), step];
}

function placeOfVariable(checker: ts.TypeChecker, name: ts.Identifier): Place {
  const declaration = declarationOf(checker, name);
  // `originOf` stops at a type annotation, which makes no difference to the identity of an object.
  const initializer = initializerOfConstant(declaration);
  if (initializer?.getSourceFile() === name.getSourceFile() && initializer.end <= name.pos) {
    return placeOf(checker, initializer);
  }
  const origin = originOf(checker, name);
  const call = origin?.root.parent;
  // immer's draft is another object than the one given to `produce`.
  const isDraft = !!call && ts.isCallExpression(call) && calledName(call) === 'produce';
  return origin && !isDraft ? placeOfOrigin(checker, origin) : [declaration];
}

export function placeOf(checker: ts.TypeChecker, expression: ts.Expression): Place {
  const node = uncast(expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return ['this'];
  if (ts.isIdentifier(node)) return placeOfVariable(checker, node);
  if (isMember(node)) return placeOfMember(checker, node);
  const item = ts.isCallExpression(node) && originOfResult(checker, node);
  return item ? placeOfOrigin(checker, item) : [node];
}

/** The keys that lead from `outer` to `inner`, or `undefined` if `inner` is not in `outer`. */
export function stepsBetween(outer: Place, inner: Place): Place | undefined {
  return outer.every((step, index) => step === inner[index])
    ? inner.slice(outer.length)
    : undefined;
}

/** The steps as a message shows them, with `*` for a key that is unknown until run time. */
export const namesOfSteps = (steps: (Key | ts.Node)[]): string[] =>
  steps.map((step) => (typeof step === 'string' ? step : ANY_KEY));
