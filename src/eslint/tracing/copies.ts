// A copy may have the type of the view that it was made from, and is free to change all the same.
import ts from 'typescript';
import { helperOf } from '../facts/helpers.js';
import { isMember } from '../facts/keys.js';
import { originOf } from './origins.js';
import { calledName, uncast } from './syntax.js';

/** `isInside` is for a value within this one, which only a deep copy has of its own. */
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
  // The `defaultsDeep` of es-toolkit shares the items of its sources' lists.
  if (isInside && (!helper?.isDeep || helper.name === 'defaultsDeep')) return false;
  if (helper?.does === 'copy') return true;
  const target = value.arguments[0] && uncast(value.arguments[0]);
  const isFresh = !!target && (ts.isObjectLiteralExpression(target) || ts.isNewExpression(target));
  return isFresh && (name === 'assign' || helper?.does === 'assign');
}

/** Whether the property came by `{ ...other }` or `const { ...rest }`, from a declared type. */
export function isSpreadInto(owner: ts.Type, property: ts.Symbol): boolean {
  const made = owner.getSymbol()?.valueDeclaration;
  const declaration = property.declarations?.[0];
  if (!made || !(ts.isObjectLiteralExpression(made) || ts.isBindingElement(made))) return false;
  return !declaration || !ts.isObjectLiteralExpression(declaration.parent);
}
