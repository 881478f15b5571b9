// A view with states is a union, and `'setTitle' in ticket` narrows it to the states that allow
// that setter. At run time the test is true in every state, so this file undoes that narrowing.
import ts from 'typescript';
import { hides } from '../facts/locks.js';
import { descendantsOf } from './syntax.js';

/** The conditions that may have narrowed a type before this node is reached. */
function conditionsBefore(node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (ts.isSourceFile(node)) return [];
  const conditions = conditionsBefore(parent);
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isSwitchStatement(parent)) {
    conditions.push(parent.expression);
  } else if (ts.isConditionalExpression(parent)) {
    conditions.push(parent.condition);
  } else if (ts.isBinaryExpression(parent)) {
    conditions.push(parent.left);
  } else if (ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseClause(parent)) {
    conditions.push(...parent.statements.filter(mayLeave).map(({ expression }) => expression));
  }
  return conditions.filter(({ end }) => end <= node.pos);
}

function mayLeave(statement: ts.Statement): statement is ts.IfStatement {
  const leaves = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    (ts.isBlock(node) && node.statements.some(leaves));
  return ts.isIfStatement(statement) && leaves(statement.thenStatement);
}

/** The state field is recognised by having different types in different members of the union. */
function isStateField(checker: ts.TypeChecker, views: ts.Type[], name: string): boolean {
  const types = views.map((view) => {
    const property = view.getProperty(name);
    return property && checker.getTypeOfSymbol(property);
  });
  return !types.includes(undefined) && new Set(types).size > 1;
}

/**
 * The views that an `in` test has wrongly excluded for this reference. There are none if its state
 * field was tested too.
 */
export function ruledOutByIn(
  checker: ts.TypeChecker,
  reference: ts.Node,
  views: ts.Type[],
): ts.Type[] {
  const isSame = (node: ts.Node): boolean => node.getText() === reference.getText();
  const names: string[] = [];
  for (const node of conditionsBefore(reference).flatMap(descendantsOf)) {
    if (ts.isPropertyAccessExpression(node) && isSame(node.expression)) {
      if (isStateField(checker, views, node.name.text)) return [];
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
      if (ts.isStringLiteralLike(node.left) && isSame(node.right)) names.push(node.left.text);
    }
  }
  return views.filter((view) => names.some((name) => hides(view, name)));
}
