// Tells a record that the code constructs from one that it has loaded or been given.
import ts from 'typescript';
import { isCopy } from './copies.js';
import { variableAt } from './origins.js';
import { calledName, initializerOfConstant, uncast } from './syntax.js';
import { producersOf } from './variables.js';

/**
 * A type cannot show that a function returns a new object, so a factory is recognised by its name.
 */
const FACTORY = /^(build|create|fake|make|mock|new|plainTo)([A-Z]|$)/;

function importedValueOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Expression | undefined {
  const variable = variableAt(checker, name);
  if (!variable || !(variable.flags & ts.SymbolFlags.Alias)) return undefined;
  const declaration = checker.getAliasedSymbol(variable).valueDeclaration;
  const value = declaration && initializerOfConstant(declaration);
  return value && uncast(value);
}

function isNew(checker: ts.TypeChecker, value: ts.Expression): boolean {
  if (ts.isIdentifier(value)) {
    const imported = importedValueOf(checker, value);
    return !!imported && ts.isObjectLiteralExpression(imported);
  }
  if (ts.isObjectLiteralExpression(value)) return !value.properties.some(ts.isSpreadAssignment);
  return ts.isCallExpression(value) ? FACTORY.test(calledName(value)) : ts.isNewExpression(value);
}

/** Whether it may come from `new`, a factory or an object literal, and so holds no stored data. */
export const mayBeNewRecord = (checker: ts.TypeChecker, record: ts.Expression): boolean =>
  producersOf(checker, record).some((value) => isNew(checker, value));

/** Whether it may come from a spread, `structuredClone` or the like. */
export const mayBeCopy = (checker: ts.TypeChecker, record: ts.Expression): boolean =>
  producersOf(checker, record).some(
    (value) => ts.isObjectLiteralExpression(value) || isCopy(checker, value),
  );
