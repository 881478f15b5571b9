// Reports a call of `.guards()` whose result is unused. It returns a new model, and leaves the old
// one unguarded.
import ts from 'typescript';
import { isOwnDeclaration } from '../facts/views.js';
import type { Finding } from '../messages.js';
import { calledName } from '../tracing/syntax.js';

export function checkDroppedGuards(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  const call = ts.isExpressionStatement(node) ? node.expression : undefined;
  if (!call || !ts.isCallExpression(call) || calledName(call) !== 'guards') return [];
  const declaration = checker.getResolvedSignature(call)?.getDeclaration();
  if (!declaration || !isOwnDeclaration(declaration)) return [];
  return [{ node: call, messageId: 'droppedGuards', data: {} }];
}
