// Facts about any type, with no view in them.
import ts from 'typescript';

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

export const partsOf = (type: ts.Type): ts.Type[] => (type.isIntersection() ? type.types : [type]);

/** What a value of the type may be. A type parameter stands for its constraint. */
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

/** Whether it says nothing of a value's fields: `any`, `unknown`, `never`, `object` or `{}`. */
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

/** The name of the alias in which an object type is spelled out, whichever alias it goes by now. */
export function declaringAliasOf(type: ts.Type): string | undefined {
  return ts.findAncestor(type.getSymbol()?.declarations?.[0], ts.isTypeAliasDeclaration)?.name.text;
}

export function isMethod(property: ts.Symbol): boolean {
  const declaration = property.declarations?.[0];
  return (
    !!declaration && (ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration))
  );
}

/** Whether it is keyed by a symbol or a `#name`, which no rule of a table can name. */
export const isUnnamed = ({ escapedName }: ts.Symbol): boolean =>
  /^__[@#]/.test(escapedName as string);

export function fieldsOf(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter((property) => !isMethod(property) && !isUnnamed(property));
}

export function requires(type: ts.Type, name: string): boolean {
  const property = type.getProperty(name);
  return !!property && !(property.flags & ts.SymbolFlags.Optional);
}

/** `node_modules` holds the compiler's own declarations too. */
export const isFromPackage = (declaration: ts.Node | undefined): boolean =>
  !!declaration?.getSourceFile().fileName.includes('/node_modules/');

/** Whether it is declared by the language, the browser or Node. */
export const isBuiltIn = (declaration: ts.Node | undefined): boolean =>
  /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//.test(declaration?.getSourceFile().fileName ?? '');
