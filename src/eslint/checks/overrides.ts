// Reports a method whose parameter has the model's type, although its interface or base class
// declares that it receives a view.
import ts from 'typescript';
import { casesOf } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { leakOfFunction } from './compare.js';
import { findingOfLeak } from './leak.js';

function contractsOf(checker: ts.TypeChecker, owner: ts.Node): ts.Type[] {
  if (ts.isObjectLiteralExpression(owner)) {
    const type = checker.getContextualType(owner);
    return type ? casesOf(checker, type) : [];
  }
  const clauses = (ts.isClassLike(owner) && owner.heritageClauses) || [];
  return clauses.flatMap(({ types }) => types.map((type) => checker.getTypeAtLocation(type)));
}

export function checkOverride(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  if (!ts.isMethodDeclaration(node) || !ts.isIdentifier(node.name)) return [];
  for (const contract of contractsOf(checker, node.parent)) {
    const promised = contract.getProperty(node.name.text);
    if (!promised) continue;
    const own = checker.getTypeAtLocation(node);
    // In an object literal, a method's return values are checked separately, unless it declares a
    // return type.
    const withResult = !!node.type || ts.isClassLike(node.parent);
    const leak = leakOfFunction(checker, own, checker.getTypeOfSymbol(promised), withResult);
    if (leak) return [findingOfLeak(checker, node.name, leak)];
  }
  return [];
}
