// Recognises copies. A copy may have the type of the view that it was made from, but changing it is
// harmless.
import ts from 'typescript';
import { helperOf } from '../facts/helpers.js';
import { isMember } from '../facts/keys.js';
import { originOf } from './origins.js';
import { calledName, uncast } from './syntax.js';

/**
 * With `isInside`, the question is whether the objects nested in the value are copies too, which
 * takes a deep copy.
 */
export function isCopy(checker: ts.TypeChecker, node: ts.Expression, isInside = false): boolean {
  const value = uncast(node);
  if (isMember(value)) return isCopy(checker, value.expression, true);
  if (ts.isIdentifier(value)) {
    const origin = originOf(checker, value);
    if (!origin || !ts.isExpression(origin.root)) return false;
    return isCopy(checker, origin.root, isInside || origin.steps.length > 0);
  }
  if (!ts.isCallExpression(value)) return false;
  const name = calledName(value);
  if (name === 'structuredClone' || name === 'cloneDeep') return true;
  if (value.expression.getText() === '$state.snapshot') return true;
  const helper = helperOf(checker, value);
  // es-toolkit's `defaultsDeep` does not copy the items of lists, so it is not a deep copy.
  if (isInside && (!helper?.isDeep || helper.name === 'defaultsDeep')) return false;
  if (helper?.does === 'copy') return true;
  const target = value.arguments[0] && uncast(value.arguments[0]);
  const isFresh = !!target && (ts.isObjectLiteralExpression(target) || ts.isNewExpression(target));
  return isFresh && (name === 'assign' || helper?.does === 'assign');
}

/**
 * Whether the property was copied from a declared type, by `{ ...other }` or
 * `const { ...rest } = other`.
 */
export function isSpreadInto(owner: ts.Type, property: ts.Symbol): boolean {
  const made = owner.getSymbol()?.valueDeclaration;
  const declaration = property.declarations?.[0];
  if (!made || !(ts.isObjectLiteralExpression(made) || ts.isBindingElement(made))) return false;
  return !declaration || !ts.isObjectLiteralExpression(declaration.parent);
}
