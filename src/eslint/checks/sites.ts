// Finds the places where a value is converted to another type: arguments, assignments, casts and
// returns.
import ts from 'typescript';
import { isBuiltIn, isFromPackage, isUntyped, membersOf } from '../facts/types.js';
import { isOwnDeclaration } from '../facts/views.js';
import { calledName, isAssignment, isCast } from '../tracing/syntax.js';
import { isSeenThrough, viewsAt } from '../tracing/views-at.js';

export interface Site {
  value: ts.Expression;
  /** The type that it is converted to, if that differs from its contextual type. */
  target?: ts.Type | undefined;
  /**
   * The called function is known not to mutate its argument. A callback that is passed to it still
   * may.
   */
  onlyReads?: boolean;
  /** For a generic function, the parameter's type before type arguments are inferred. */
  declared?: ts.Type | undefined;
}

/**
 * The built-in functions that store an argument or pass it on. Others, such as `includes`, only
 * read it.
 */
const HANDS_ON =
  /^(add|concat|fill|from|of|push|reduce|resolve|set|splice|toSpliced|unshift|with)$/;

function handsOn(
  call: ts.CallExpression | ts.NewExpression,
  declaration: ts.SignatureDeclaration,
): boolean {
  if (ts.isNewExpression(call)) return !!declaration.typeParameters;
  // A function that is declared by a function type is a callback, such as a promise's `resolve`,
  // and passes its argument on.
  return ts.isFunctionTypeNode(declaration) || HANDS_ON.test(calledName(call));
}

/**
 * Loggers and serializers take `Record<string, unknown>` to mean any object, and do not write to
 * it.
 */
function takesAnyObject(type: ts.Type | undefined): boolean {
  return (
    !!type &&
    membersOf(type).some((each) => {
      const item = each.getStringIndexType();
      return !!item && isUntyped(item) && each.getProperties().length === 0;
    })
  );
}

/**
 * In `promote.call(null, view)`, the parameter types of `call` are inferred from the view, so those
 * of `promote` are used instead.
 */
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
  // The package's own functions, such as `view` and `edit`, may be given any view, since calling
  // them chooses a context on purpose.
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
    // Destructuring keeps no reference to the object, so nothing can write to it afterwards.
    return node.type && !ts.isObjectBindingPattern(node.name) ? node.initializer : undefined;
  }
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? undefined : node.body;
  if (ts.isJsxSpreadAttribute(node)) return spreadValue(checker, node);
  const hasValue =
    ts.isReturnStatement(node) || ts.isYieldExpression(node) || ts.isJsxExpression(node);
  return hasValue ? node.expression : undefined;
}

/**
 * The spread value, if it needs a check. Spreading a view makes a copy, which is free to change.
 * Spreading another object passes on the views inside it.
 */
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
