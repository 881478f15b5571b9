// The keys that an expression may write or read.
import ts from 'typescript';
import { casesOf, fieldsOf, isUntyped } from './types.js';

/** A property name, or the type of a key that is known only at run time, such as `string`. */
export type Key = string | ts.Type;

export type Member = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export const isMember = (node: ts.Node): node is Member =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/**
 * The keys that a value of this type may be. A branded string or number counts as any string or
 * number.
 */
export function keysOfType(checker: ts.TypeChecker, key: ts.Type): Key[] {
  return casesOf(checker, key).flatMap((type): Key[] => {
    if (type.isStringLiteral() || type.isNumberLiteral()) return [String(type.value)];
    if (type.flags & (ts.TypeFlags.ESSymbolLike | ts.TypeFlags.Never)) return [];
    if (type.flags & ts.TypeFlags.TemplateLiteral) return [type];
    const isNumber = !isUntyped(type) && checker.isTypeAssignableTo(type, checker.getNumberType());
    return [isNumber ? checker.getNumberType() : checker.getStringType()];
  });
}

export function keysAt(checker: ts.TypeChecker, key: ts.Expression): Key[] {
  return keysOfType(checker, checker.getTypeAtLocation(key));
}

export function keysOfMember(checker: ts.TypeChecker, member: Member): Key[] {
  return ts.isPropertyAccessExpression(member)
    ? [member.name.text]
    : keysAt(checker, member.argumentExpression);
}

export function keysOfName(checker: ts.TypeChecker, name: ts.PropertyName): Key[] {
  return ts.isComputedPropertyName(name) ? keysAt(checker, name.expression) : [name.text];
}

export const setterName = (field: string): string =>
  `set${field.charAt(0).toUpperCase()}${field.slice(1)}`;

const isIndex = (name: string): boolean => String(Number(name)) === name;

function covers(checker: ts.TypeChecker, pattern: ts.Type, key: Key): boolean {
  if (pattern.flags & ts.TypeFlags.String) return true;
  if (typeof key !== 'string') return checker.isTypeAssignableTo(key, pattern);
  if (pattern.flags & ts.TypeFlags.Number) return isIndex(key);
  return checker.isTypeAssignableTo(checker.getStringLiteralType(key), pattern);
}

/** The declared properties that the key may stand for. */
export function propertiesAt(checker: ts.TypeChecker, type: ts.Type, key: Key): ts.Symbol[] {
  if (typeof key !== 'string')
    return fieldsOf(type).filter(({ name }) => covers(checker, key, name));
  const property = type.getProperty(key);
  return property ? [property] : [];
}

/** The index signatures that the key may fall under. */
export function indexesAt(checker: ts.TypeChecker, type: ts.Type, key: Key): ts.IndexInfo[] {
  if (typeof key === 'string' && type.getProperty(key)) return [];
  return checker
    .getIndexInfosOfType(type)
    .filter(({ keyType }) => typeof key !== 'string' || covers(checker, keyType, key));
}

export const hasKey = (checker: ts.TypeChecker, type: ts.Type, key: Key): boolean =>
  propertiesAt(checker, type, key).length > 0 || indexesAt(checker, type, key).length > 0;
