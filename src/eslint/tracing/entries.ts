// Lists the fields that a source argument of `assign` or `merge` may have.
import ts from 'typescript';
import { keysOfName, type Key } from '../facts/keys.js';
import { casesAt, casesOf, fieldsOf, isObject } from '../facts/types.js';
import { branchesOf } from './syntax.js';

/**
 * One possibility for a value. An object literal is kept as syntax, because its type would widen a
 * computed key to `string`.
 */
export type Given = ts.ObjectLiteralExpression | ts.Type;

export interface Entry {
  keys: Key[];
  values: Given[];
}

export const isLiteral = (given: Given): given is ts.ObjectLiteralExpression => 'kind' in given;

export function givenAt(checker: ts.TypeChecker, value: ts.Expression): Given[] {
  // For a spread argument such as `...list`, the compiler gives the type of the items.
  return branchesOf(value).flatMap((node): Given[] =>
    ts.isObjectLiteralExpression(node) ? [node] : casesAt(checker, node),
  );
}

/** `role?: never`, which `Patch` uses for a forbidden field, means that the key is absent. */
function isAbsent(checker: ts.TypeChecker, property: ts.Symbol): boolean {
  const nothing = ts.TypeFlags.Never | ts.TypeFlags.Undefined;
  const isOptional = (property.flags & ts.SymbolFlags.Optional) !== 0;
  return isOptional && (checker.getTypeOfSymbol(property).flags & nothing) !== 0;
}

function entriesOfType(checker: ts.TypeChecker, type: ts.Type): Entry[] {
  const entry = (key: Key, value: ts.Type): Entry => ({
    keys: [key],
    values: casesOf(checker, value),
  });
  const anything = [entry(checker.getStringType(), checker.getAnyType())];
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter))
    return anything;
  if (!isObject(type)) return [];
  // Merging a list may lengthen the target list, whatever the items are.
  if (checker.isArrayLikeType(type)) return [entry(checker.getNumberType(), checker.getAnyType())];
  const indexes = checker.getIndexInfosOfType(type);
  // A value of type `object` or `{}` may have any key, but the literal `{}` has none.
  const isWrittenOut = type.getSymbol()?.flags === ts.SymbolFlags.ObjectLiteral;
  if (type.getProperties().length + indexes.length === 0 && !isWrittenOut) return anything;
  const fields = fieldsOf(type).filter((field) => !isAbsent(checker, field));
  return [
    ...fields.map((field) => entry(field.name, checker.getTypeOfSymbol(field))),
    ...indexes.map((index) => entry(index.keyType, index.type)),
  ];
}

export function entriesOf(checker: ts.TypeChecker, given: Given): Entry[] {
  if (!isLiteral(given)) return entriesOfType(checker, given);
  return given.properties.flatMap((property) => {
    if (ts.isSpreadAssignment(property)) {
      return givenAt(checker, property.expression).flatMap((each) => entriesOf(checker, each));
    }
    const values = ts.isPropertyAssignment(property)
      ? givenAt(checker, property.initializer)
      : casesAt(checker, property);
    return [{ keys: keysOfName(checker, property.name), values }];
  });
}
