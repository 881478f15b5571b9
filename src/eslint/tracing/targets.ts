// Finds the targets of assignments, increments and `delete`.
import ts from 'typescript';
import { descendantsOf, isAssignment, isCast, withWrappers } from './syntax.js';

export function isWritten(target: ts.Node): boolean {
  const node = withWrappers(target);
  const { parent } = node;
  if (isAssignment(parent)) return parent.left === node;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;
  // The target may be inside a destructuring pattern, as in `[owner.key] = values`.
  if (ts.isObjectLiteralElementLike(parent)) return isWritten(parent.parent);
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return isWritten(parent);
  return isCast(parent) ? isWritten(parent) : ts.isDeleteExpression(parent);
}

const assignedNames = new WeakMap<ts.Node, Set<string>>();

export function assignedNamesIn(scope: ts.Node): Set<string> {
  const known = assignedNames.get(scope);
  if (known) return known;
  const targets = descendantsOf(scope).filter(ts.isIdentifier).filter(isWritten);
  const names = new Set(targets.map(({ text }) => text));
  assignedNames.set(scope, names);
  return names;
}
