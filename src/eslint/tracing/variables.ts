// Follows a variable back to the values that it was given, and forward to its uses.
import ts from 'typescript';
import { cached } from '../facts/cache.js';
import { variableAt } from './origins.js';
import { branchesOf, descendantsOf, isAssignment, isCast } from './syntax.js';

export const functionAround = (node: ts.Node): ts.Node =>
  ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile();

const identifiersByName = cached((_, scope: ts.Node) => {
  const byName = new Map<string, ts.Identifier[]>();
  for (const name of descendantsOf(scope).filter(ts.isIdentifier)) {
    const same = byName.get(name.text);
    if (same) same.push(name);
    else byName.set(name.text, [name]);
  }
  return byName;
});

/** Each place in this file where the variable is named, including its declaration. */
export function referencesTo(checker: ts.TypeChecker, name: ts.Identifier): ts.Identifier[] {
  const variable = variableAt(checker, name);
  const declaration = variable?.valueDeclaration;
  if (declaration?.getSourceFile() !== name.getSourceFile()) return [];
  const candidates = identifiersByName(checker, functionAround(declaration)).get(name.text) ?? [];
  return candidates.filter((each) => variableAt(checker, each) === variable);
}

/** The value that is assigned, if this is the name in `const name = value` or `name = value`. */
function valueAssignedAt(name: ts.Identifier): ts.Expression | undefined {
  const { parent } = name;
  if (ts.isVariableDeclaration(parent) && parent.name === name) return parent.initializer;
  return isAssignment(parent) && parent.left === name ? parent.right : undefined;
}

/**
 * The variable that is assigned, if this is the value in `const name = value` or `name = value`.
 */
export function variableAssigned(value: ts.Node): ts.Identifier | undefined {
  const { parent } = value;
  const name = ts.isVariableDeclaration(parent) ? parent.name : isAssignment(parent) && parent.left;
  return name && ts.isIdentifier(name) && valueAssignedAt(name) === value ? name : undefined;
}

/**
 * The values that the variable was given before this use. Looking only backwards rules out cycles.
 */
export function earlierValuesOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Expression[] {
  return referencesTo(checker, name)
    .flatMap((each) => valueAssignedAt(each) ?? [])
    .filter(({ end }) => end <= name.pos);
}

/**
 * The expressions that may have produced this value, seen through conditions, casts, `await` and
 * variables. A parameter stands for itself.
 */
export const producersOf = cached((checker, node: ts.Expression): ts.Expression[] => {
  const producers = branchesOf(node).flatMap((value) => {
    if (isCast(value) || ts.isAwaitExpression(value)) return producersOf(checker, value.expression);
    if (!ts.isIdentifier(value)) return [value];
    const earlier = earlierValuesOf(checker, value).flatMap((each) => producersOf(checker, each));
    const declaration = variableAt(checker, value)?.valueDeclaration;
    const isLocal = earlier.length > 0 && !!declaration && ts.isVariableDeclaration(declaration);
    return isLocal ? earlier : [value, ...earlier];
  });
  return [...new Set(producers)];
});
