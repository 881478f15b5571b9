// The rule's only two uses of the compiler's internal API. The tests check them on TypeScript 5.4
// and 6.0.
import ts from 'typescript';
import { hasObjectFlag } from './types.js';

const compiler = ts as unknown as {
  getCheckFlags(symbol: ts.Symbol): number;
  CheckFlags: { Readonly: number; Mapped: number; Synthetic: number };
};

/**
 * A mapped type or an intersection can add or remove `readonly`, so the property's declaration
 * alone does not give the answer.
 */
export function isReadonly(property: ts.Symbol): boolean {
  const { Readonly, Mapped, Synthetic } = compiler.CheckFlags;
  const flags = compiler.getCheckFlags(property);
  if (flags & (Readonly | Mapped | Synthetic)) return (flags & Readonly) !== 0;
  if (property.flags & ts.SymbolFlags.Accessor) {
    return (property.flags & ts.SymbolFlags.SetAccessor) === 0;
  }
  const declaration = property.valueDeclaration;
  return (
    !!declaration && (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) > 0
  );
}

/** The type that a mapped type maps over, such as `User` for `{ [Key in keyof User]: ... }`. */
export function mappedSourceOf(type: ts.Type): ts.Type | undefined {
  if (!hasObjectFlag(type, ts.ObjectFlags.Mapped)) return undefined;
  // The compiler sets `modifiersType` only when it resolves the properties.
  type.getProperties();
  const source = (type as { modifiersType?: ts.Type }).modifiersType;
  return source && !(source.flags & ts.TypeFlags.Unknown) ? source : undefined;
}
