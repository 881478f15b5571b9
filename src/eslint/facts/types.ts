// General questions about TypeScript types. Nothing here knows about views.
import ts from 'typescript';

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

export const partsOf = (type: ts.Type): ts.Type[] => (type.isIntersection() ? type.types : [type]);

/**
 * The members of a union, or else the type itself. A type parameter is replaced by its constraint.
 */
export function casesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return membersOf(checker.getBaseConstraintOfType(type) ?? type);
}

export function casesAt(checker: ts.TypeChecker, node: ts.Node): ts.Type[] {
  return casesOf(checker, checker.getTypeAtLocation(node));
}

export const isUntyped = (type: ts.Type): boolean =>
  (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;

export const isObject = (type: ts.Type): boolean =>
  partsOf(type).every(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive));

/**
 * Whether the type says nothing about a value's fields: `any`, `unknown`, `never`, `object` or
 * `{}`.
 */
export function isBlank(type: ts.Type): boolean {
  if (isUntyped(type) || type.flags & ts.TypeFlags.Never) return true;
  const indexes = type.getStringIndexType() ?? type.getNumberIndexType();
  return isObject(type) && type.getProperties().length === 0 && !indexes && !isCallable(type);
}

export const isCallable = (type: ts.Type): boolean => type.getCallSignatures().length > 0;

export function hasObjectFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flag) !== 0
  );
}

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!hasObjectFlag(type, ts.ObjectFlags.Reference)) return type.aliasTypeArguments ?? [];
  return checker.getTypeArguments(type as ts.TypeReference);
}

/**
 * The name of the type alias whose declaration contains this object type, even if the type is used
 * under another alias.
 */
export function declaringAliasOf(type: ts.Type): string | undefined {
  return ts.findAncestor(type.getSymbol()?.declarations?.[0], ts.isTypeAliasDeclaration)?.name.text;
}

export function isMethod(property: ts.Symbol): boolean {
  const declaration = property.declarations?.[0];
  return (
    !!declaration && (ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration))
  );
}

/**
 * Whether the property's key is a symbol or a `#name`. A permission table cannot refer to either.
 */
export const isUnnamed = ({ escapedName }: ts.Symbol): boolean =>
  /^__[@#]/.test(escapedName as string);

/** Whether the class member is `private`, `protected` or has a `#name`. */
export function isNonPublic(member: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(member);
  const modifiers = ts.getCombinedModifierFlags(member);
  return (
    (!!name && ts.isPrivateIdentifier(name)) ||
    (modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0
  );
}

export const isPublic = ({ declarations }: ts.Symbol): boolean => !declarations?.some(isNonPublic);

export function fieldsOf(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter((property) => !isMethod(property) && !isUnnamed(property));
}

export function requires(type: ts.Type, name: string): boolean {
  const property = type.getProperty(name);
  return !!property && !(property.flags & ts.SymbolFlags.Optional);
}

/** Whether it is declared in `node_modules`, which includes TypeScript's own library files. */
export const isFromPackage = (declaration: ts.Node | undefined): boolean =>
  !!declaration?.getSourceFile().fileName.includes('/node_modules/');

/** Whether it is declared by the language, the browser or Node. */
export const isBuiltIn = (declaration: ts.Node | undefined): boolean =>
  /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//.test(declaration?.getSourceFile().fileName ?? '');
