// Syntax helpers, mostly for expressions that pass a value on unchanged, such as parentheses and
// casts.
import ts from 'typescript';

export type Cast = ts.AsExpression | ts.TypeAssertion;

/** `as const` does not count as a cast, since it cannot change a view's type. */
export const isCast = (node: ts.Node): node is Cast =>
  ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);

type Wrapper = ts.Expression & { expression: ts.Expression };

const isWrapper = (node: ts.Node): node is Wrapper =>
  ts.isParenthesizedExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  (ts.isAssertionExpression(node) && !isCast(node));

export const unwrapped = (node: ts.Expression): ts.Expression =>
  isWrapper(node) ? unwrapped(node.expression) : node;

/** The expression together with any parentheses, `!`, `satisfies` and `as const` around it. */
export const withWrappers = (node: ts.Node): ts.Node =>
  isWrapper(node.parent) ? withWrappers(node.parent) : node;

export function uncast(node: ts.Expression): ts.Expression {
  const inner = unwrapped(node);
  return isCast(inner) ? uncast(inner.expression) : inner;
}

/** The expressions whose value this one may have: `a` and `b` for `test ? a : (b)`. */
export function branchesOf(node: ts.Expression): ts.Expression[] {
  const inner = unwrapped(node);
  if (ts.isConditionalExpression(inner))
    return [inner.whenTrue, inner.whenFalse].flatMap(branchesOf);
  if (!ts.isBinaryExpression(inner)) return [inner];
  switch (inner.operatorToken.kind) {
    case ts.SyntaxKind.QuestionQuestionToken:
    case ts.SyntaxKind.BarBarToken:
      return [inner.left, inner.right].flatMap(branchesOf);
    // An object is truthy, so on the left of `&&` it is never the result.
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.CommaToken:
      return branchesOf(inner.right);
    default:
      return [inner];
  }
}

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

/** The name of the called function: `assign` for both `Object.assign(...)` and `assign(...)`. */
export function calledName({ expression }: ts.CallExpression | ts.NewExpression): string {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isMemberName(name) ? name.text : '';
}

/** The field's name for a message, such as `address.zip` for the field `zip` of `view.address`. */
export function fieldName(owner: ts.Expression, field: string): string {
  const inner = uncast(owner);
  return ts.isPropertyAccessExpression(inner) ? `${inner.name.text}.${field}` : field;
}

/** The initializer, if the declaration is a `const`. */
export function initializerOfConstant(declaration: ts.Node): ts.Expression | undefined {
  if (!ts.isVariableDeclaration(declaration)) return undefined;
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return isConstant ? declaration.initializer : undefined;
}

export function descendantsOf(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}
