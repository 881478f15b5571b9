// Tells an updated copy of a nested object or list from a value that has nothing to do with the old
// one.
import ts from 'typescript';
import type { Key } from '../facts/keys.js';
import { variableAt } from './origins.js';
import { placeOf, stepsBetween, type Place } from './places.js';
import { earlierValuesOf } from './variables.js';

/** Whether it is `[]`, `{}` or `new Map()`, which a loop may go on to fill from anywhere. */
const startsEmpty = (value: ts.Expression): boolean =>
  (ts.isArrayLiteralExpression(value) && value.elements.length === 0) ||
  (ts.isObjectLiteralExpression(value) && value.properties.length === 0) ||
  (ts.isNewExpression(value) && !value.arguments?.length);

/** The destructured value, if the name is `rest` in `const { first, ...rest } = value`. */
function wholeOfRest(checker: ts.TypeChecker, name: ts.Identifier): ts.Expression[] {
  const binding = variableAt(checker, name)?.valueDeclaration;
  if (!binding || !ts.isBindingElement(binding) || !binding.dotDotDotToken) return [];
  const { initializer } = binding.parent.parent;
  return initializer ? [initializer] : [];
}

/**
 * Whether the value may be computed from the owner's member at the key, or from the whole owner.
 */
export function mayDeriveFrom(
  checker: ts.TypeChecker,
  value: ts.Node,
  owner: Place,
  key: Key,
): boolean {
  const nodes = new Set([value]);
  for (const node of nodes) {
    const steps = ts.isExpression(node) ? stepsBetween(owner, placeOf(checker, node)) : undefined;
    if (steps && (steps.length === 0 || typeof key !== 'string' || steps[0] === key)) return true;
    if (steps) continue;
    if (ts.isIdentifier(node)) {
      const values = [...earlierValuesOf(checker, node), ...wholeOfRest(checker, node)];
      if (values.some(startsEmpty)) return true;
      for (const each of values) nodes.add(each);
    }
    ts.forEachChild(node, (child) => void nodes.add(child));
  }
  return false;
}
