// Follows a builder through its chain of calls and its variables: back to `edit`, and on to its
// uses.
import ts from 'typescript';
import { builderCalledAt, editOf, isBuilder, type Edit } from '../facts/builders.js';
import { withWrappers } from './syntax.js';
import { producersOf, referencesTo, variableAssigned } from './variables.js';

/** The calls of `edit` that may have started this builder, as far as this file shows them. */
export function editsBehind(checker: ts.TypeChecker, builder: ts.Expression): Edit[] {
  const edits: Edit[] = [];
  // A set also visits the items that are added during the loop, and each only once.
  const links = new Set(producersOf(checker, builder));
  for (const link of links) {
    const edit = editOf(checker, link);
    if (edit) edits.push(edit);
    else if (ts.isCallExpression(link) && ts.isPropertyAccessExpression(link.expression)) {
      const owner = link.expression.expression;
      if (isBuilder(checker, owner)) producersOf(checker, owner).forEach((each) => links.add(each));
    }
  }
  return edits;
}

function nextUses(checker: ts.TypeChecker, use: ts.Node): ts.Node[] {
  const node = withWrappers(use);
  const { parent } = node;
  if (ts.isAwaitExpression(parent)) return [parent];
  if (!isBuilder(checker, use)) return [];
  if (ts.isPropertyAccessExpression(parent)) return [parent.parent];
  if (ts.isConditionalExpression(parent)) return [parent];
  const variable = variableAssigned(node);
  return variable ? referencesTo(checker, variable).filter(({ pos }) => pos >= node.end) : [];
}

/** The expressions that stand for the builder, and the calls of its methods. */
export function usesOf(checker: ts.TypeChecker, { call }: Edit): ts.Node[] {
  const uses = new Set<ts.Node>([call]);
  for (const use of uses) nextUses(checker, use).forEach((next) => uses.add(next));
  return [...uses];
}

/** Whether the value is a builder's result, whose writes have been checked already. */
export function isBuilderResult(checker: ts.TypeChecker, value: ts.Expression): boolean {
  return producersOf(checker, value).every((producer) =>
    ['apply', 'build', 'changes'].some((name) => builderCalledAt(checker, producer, name)),
  );
}
