// Reports a call of a setter or another mutating method that the view has removed, where a cast or
// a type guard lets it compile.
import ts from 'typescript';
import { isMember, keysOfMember } from '../facts/keys.js';
import { withholds } from '../facts/locks.js';
import { casesAt, isObject, isUntyped } from '../facts/types.js';
import { isFieldWriter, isUncallable } from '../facts/views.js';
import type { Finding } from '../messages.js';
import { isCopy } from '../tracing/copies.js';
import { fieldName, uncast } from '../tracing/syntax.js';
import { viewsAt } from '../tracing/views-at.js';

function compilerOffers(checker: ts.TypeChecker, owner: ts.Expression, name: string): boolean {
  return casesAt(checker, owner).every((type) => {
    if (isUntyped(type) || !isObject(type)) return true;
    const method = type.getProperty(name);
    return !!method && !isUncallable(checker, method) && !isFieldWriter(checker, type, name);
  });
}

export function checkMethodCall(checker: ts.TypeChecker, call: ts.Node): Finding[] {
  const node = ts.isCallExpression(call) ? uncast(call.expression) : undefined;
  if (!node || !isMember(node)) return [];
  const owner = node.expression;
  const views = viewsAt(checker, owner);
  const name = keysOfMember(checker, node)
    .filter((key) => typeof key === 'string')
    .find((key) =>
      views.some((view) => withholds(checker, view, key) || isFieldWriter(checker, view, key)),
    );
  if (!name || !compilerOffers(checker, owner, name) || isCopy(checker, owner)) return [];
  return [{ node, messageId: 'lostMethod', data: { field: fieldName(owner, name) } }];
}
