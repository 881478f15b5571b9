// Reports a call of a setter, a mutator or an unclassified method that the view forbids, where a
// cast or a type guard lets it compile.
import ts from 'typescript';
import { isMember, keysOfMember } from '../facts/keys.js';
import { withholds } from '../facts/locks.js';
import { casesAt, isObject, isUntyped } from '../facts/types.js';
import { isFieldWriter, isUncallable, isUnclassified, isUnclassifiedType } from '../facts/views.js';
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
  if (!ts.isCallExpression(call)) return [];
  const node = uncast(call.expression);
  if (!isMember(node)) return [];
  const owner = node.expression;
  const views = viewsAt(checker, owner);
  const names = keysOfMember(checker, node).filter((key) => typeof key === 'string');
  const forbidden = names.find((key) =>
    views.some((view) => withholds(checker, view, key) || isFieldWriter(checker, view, key)),
  );
  const name =
    forbidden ?? names.find((key) => views.some((view) => isUnclassified(checker, view, key)));
  if (!name || !compilerOffers(checker, owner, name) || isCopy(checker, owner)) return [];
  // The compiler refuses this call itself, unless a cast or `typeof` has changed the method's type.
  if (casesAt(checker, call.expression).some(isUnclassifiedType)) return [];
  const messageId = forbidden ? 'lostMethod' : 'unclassifiedCall';
  return [{ node, messageId, data: { field: fieldName(owner, name) } }];
}
