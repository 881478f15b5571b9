// Two things that the compiler knows and its typings leave out. The tests hold them on 5.4 and 6.0.
import ts from 'typescript';
import { hasObjectFlag } from './types.js';

const compiler = ts as unknown as {
  getCheckFlags(symbol: ts.Symbol): number;
  CheckFlags: { Readonly: number; Mapped: number; Synthetic: number };
};

/** A property of a mapped type or an intersection need not be as its declaration says. */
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

/** `User`, for a mapped type over keys of `User`. */
export function mappedSourceOf(type: ts.Type): ts.Type | undefined {
  if (!hasObjectFlag(type, ts.ObjectFlags.Mapped)) return undefined;
  // The compiler works it out along with the properties.
  type.getProperties();
  const source = (type as { modifiersType?: ts.Type }).modifiersType;
  return source && !(source.flags & ts.TypeFlags.Unknown) ? source : undefined;
}
