// The places where a value is given a type that may be other than its own.
import ts from 'typescript';
import { isBuiltIn, isFromPackage, isUntyped, membersOf } from '../facts/types.js';
import { isOwnDeclaration } from '../facts/views.js';
import { calledName, isAssignment, isCast } from '../tracing/syntax.js';
import { isSeenThrough, viewsAt } from '../tracing/views-at.js';

export interface Site {
  value: ts.Expression;
  /** The type that it is given, where that is not the contextual one. */
  target?: ts.Type | undefined;
  /** The receiver is known not to write. A function that it calls back still may. */
  onlyReads?: boolean;
  /** The parameter's type as declared, where the call infers type arguments into it. */
  declared?: ts.Type | undefined;
}

/** The built-in functions that keep or pass on an argument. Others, such as `includes`, read it. */
const HANDS_ON =
  /^(add|concat|fill|from|of|push|reduce|resolve|set|splice|toSpliced|unshift|with)$/;

function handsOn(
  call: ts.CallExpression | ts.NewExpression,
  declaration: ts.SignatureDeclaration,
): boolean {
  if (ts.isNewExpression(call)) return !!declaration.typeParameters;
  // A function type is that of a callback, such as a promise's `resolve`.
  return ts.isFunctionTypeNode(declaration) || HANDS_ON.test(calledName(call));
}

/** `Record<string, unknown>` is how a logger or a serializer says "any object". */
function takesAnyObject(type: ts.Type | undefined): boolean {
  return (
    !!type &&
    membersOf(type).some((each) => {
      const item = each.getStringIndexType();
      return !!item && isUntyped(item) && each.getProperties().length === 0;
    })
  );
}

/** `promote.call(null, view)` infers its parameters from the view, so `promote` itself is asked. */
function sitesOfForwarding(checker: ts.TypeChecker, call: ts.CallExpression): Site[] {
  const { expression, arguments: given } = call;
  if (!ts.isPropertyAccessExpression(expression)) return [];
  const [callee] = checker.getTypeAtLocation(expression.expression).getCallSignatures();
  return given
    .slice(1)
    .map((value, index) => ({ value, target: callee?.getTypeParameterAtPosition(index) }));
}

function sitesOfCall(checker: ts.TypeChecker, call: ts.CallExpression | ts.NewExpression): Site[] {
  if (!call.arguments?.length) return [];
  const signature = checker.getResolvedSignature(call);
  const declaration = signature?.getDeclaration();
  if (!signature || !declaration) return call.arguments.map((value) => ({ value }));
  // `view` and `edit` are where a context is chosen.
  if (isOwnDeclaration(declaration)) return [];

  const forwards = isBuiltIn(declaration) && /^(bind|call)$/.test(calledName(call));
  if (forwards && ts.isCallExpression(call)) return sitesOfForwarding(checker, call);

  const infers = !!declaration.typeParameters && !call.typeArguments && !isBuiltIn(declaration);
  const generic = infers ? checker.getSignatureFromDeclaration(declaration) : undefined;
  return call.arguments.map((value, index) => ({
    value,
    target: ts.isSpreadElement(value) ? signature.getTypeParameterAtPosition(index) : undefined,
    onlyReads: isBuiltIn(declaration)
      ? !handsOn(call, declaration)
      : isFromPackage(declaration) && takesAnyObject(checker.getContextualType(value)),
    declared: generic?.getTypeParameterAtPosition(index),
  }));
}

function valueGivenAt(checker: ts.TypeChecker, node: ts.Node): ts.Expression | undefined {
  if (isCast(node)) return isSeenThrough(checker, node) ? undefined : node.expression;
  if (isAssignment(node)) return node.right;
  if (ts.isBindingElement(node)) return node.initializer;
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node)) {
    // A pattern keeps no reference to the whole.
    return node.type && !ts.isObjectBindingPattern(node.name) ? node.initializer : undefined;
  }
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? undefined : node.body;
  if (ts.isJsxSpreadAttribute(node)) return spreadValue(checker, node);
  const hasValue =
    ts.isReturnStatement(node) || ts.isYieldExpression(node) || ts.isJsxExpression(node);
  return hasValue ? node.expression : undefined;
}

/** A view that is spread is copied. Another object brings along the views in it. */
export function spreadValue(
  checker: ts.TypeChecker,
  { expression }: ts.SpreadAssignment | ts.JsxSpreadAttribute,
): ts.Expression | undefined {
  return viewsAt(checker, expression).length > 0 ? undefined : expression;
}

export function sitesAt(checker: ts.TypeChecker, node: ts.Node): Site[] {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return sitesOfCall(checker, node);
  const value = valueGivenAt(checker, node);
  return value ? [{ value }] : [];
}
