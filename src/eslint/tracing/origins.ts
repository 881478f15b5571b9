// Finds where a variable's value comes from, if its declaration shows that.
import ts from 'typescript';
import { keysOfName, type Key } from '../facts/keys.js';
import { isBlank } from '../facts/types.js';
import { calledName } from './syntax.js';
import { assignedNamesIn } from './targets.js';

/**
 * The value is reached from `root` by one property access for each step. A step lists the keys that
 * it may use.
 */
export interface Origin {
  root: ts.Expression | ts.BindingPattern;
  steps: Key[][];
}

const VISITS_ITEMS =
  /^(every|filter|find|findIndex|findLast|findLastIndex|flatMap|forEach|map|some)$/;

const itemOf = (checker: ts.TypeChecker, list: ts.Expression): Origin => ({
  root: list,
  steps: [[checker.getNumberType()]],
});

function originOfVariable(
  checker: ts.TypeChecker,
  variable: ts.VariableDeclaration,
): Origin | undefined {
  // With a specific type annotation, the initializer is checked against that type, so there is no
  // need to trace further.
  if (variable.type && !isBlank(checker.getTypeFromTypeNode(variable.type))) return undefined;
  if (variable.initializer) return { root: variable.initializer, steps: [] };
  const statement = variable.parent.parent;
  return ts.isForOfStatement(statement) ? itemOf(checker, statement.expression) : undefined;
}

/**
 * The parameter in `list.forEach((item) => ...)` comes from `list`, and the one in
 * `produce(base, (draft) => ...)` from `base`.
 */
function originOfParameter(
  checker: ts.TypeChecker,
  parameter: ts.ParameterDeclaration,
): Origin | undefined {
  const callback = parameter.parent;
  const call = callback.parent;
  if (parameter !== callback.parameters[0] || !ts.isCallExpression(call)) return undefined;
  const [base] = call.arguments;
  if (base && calledName(call) === 'produce') return { root: base, steps: [] };
  if (parameter.type && !isBlank(checker.getTypeFromTypeNode(parameter.type))) return undefined;
  const method = call.expression;
  const visitsItems = ts.isPropertyAccessExpression(method) && VISITS_ITEMS.test(method.name.text);
  return visitsItems ? itemOf(checker, method.expression) : undefined;
}

function originOfBinding(checker: ts.TypeChecker, binding: ts.BindingElement): Origin | undefined {
  const pattern = binding.parent;
  if (binding.dotDotDotToken) return undefined;
  const whole = originOfDeclaration(checker, pattern.parent) ?? { root: pattern, steps: [] };
  const keys = ts.isArrayBindingPattern(pattern)
    ? [String(pattern.elements.indexOf(binding))]
    : keysOfName(checker, binding.propertyName ?? (binding.name as ts.Identifier));
  return { root: whole.root, steps: [...whole.steps, keys] };
}

function originOfDeclaration(checker: ts.TypeChecker, declaration: ts.Node): Origin | undefined {
  if (ts.isVariableDeclaration(declaration)) return originOfVariable(checker, declaration);
  if (ts.isParameter(declaration)) return originOfParameter(checker, declaration);
  return ts.isBindingElement(declaration) ? originOfBinding(checker, declaration) : undefined;
}

/** The result of `list.find(...)` or `list.at(...)` is an item of `list`. */
export function originOfResult(
  checker: ts.TypeChecker,
  { expression: method }: ts.CallExpression,
): Origin | undefined {
  const givesItem =
    ts.isPropertyAccessExpression(method) && /^(at|find|findLast)$/.test(method.name.text);
  return givesItem ? itemOf(checker, method.expression) : undefined;
}

/**
 * This compares names, so a shadowing variable can give a false "yes". The variable is then just
 * not traced.
 */
function isReassigned(declaration: ts.Declaration, name: string): boolean {
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return false;
  return assignedNamesIn(
    ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile(),
  ).has(name);
}

/**
 * The variable that a name refers to. In `{ user }`, the compiler would otherwise give the
 * property.
 */
export function variableAt(checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}

export function originOf(checker: ts.TypeChecker, name: ts.Identifier): Origin | undefined {
  const declaration = variableAt(checker, name)?.valueDeclaration;
  if (declaration?.getSourceFile() !== name.getSourceFile()) return undefined;
  const origin = originOfDeclaration(checker, declaration);
  // Only earlier code is followed, so two variables that refer to each other cannot cause a loop.
  if (!origin || origin.root.end > name.pos) return undefined;
  return isReassigned(declaration, name.text) ? undefined : origin;
}
