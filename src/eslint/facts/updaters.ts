// Recognises a function such as `mutate<T>(shape: T, updates: Partial<T>)` by its signature. Its
// body cannot be seen from the call, and the compiler lets any field into a `Partial` of a view.
import ts from 'typescript';
import { mappedSourceOf } from './internals.js';
import { membersOf, partsOf } from './types.js';

export interface Update {
  target: ts.Expression;
  /** The argument that holds new values for the fields of `target`. */
  changes: ts.Expression;
}

/**
 * Whether the type takes its keys from `whole`, as `Partial<T>`, `Omit<Partial<T>, 'id'>` and a
 * conditional `DeepPartial<T>` do.
 */
function hasKeysOf(type: ts.Type, whole: ts.Type): boolean {
  return membersOf(type)
    .flatMap(partsOf)
    .some((part) => {
      const isConditional = (part.flags & ts.TypeFlags.Conditional) !== 0;
      const sources = (isConditional ? part.aliasTypeArguments : [mappedSourceOf(part)]) ?? [];
      return sources.some((source) => source && (source === whole || hasKeysOf(source, whole)));
    });
}

export function updatesIn(checker: ts.TypeChecker, call: ts.CallExpression): Update[] {
  const declaration = checker.getResolvedSignature(call)?.getDeclaration();
  const declared = declaration && checker.getSignatureFromDeclaration(declaration);
  if (!declared) return [];
  const given = call.arguments.map((value, index) => ({
    value,
    type: declared.getTypeParameterAtPosition(index),
  }));
  return given.flatMap(({ value: target, type }) => {
    const whole = membersOf(type).find((each) => each.isTypeParameter());
    const changes = whole ? given.filter((each) => hasKeysOf(each.type, whole)) : [];
    return changes.map(({ value }) => ({ target, changes: value }));
  });
}
