// The types that a value is used as, including where the compiler only infers a type for it.
import ts from 'typescript';
import { cached } from '../facts/cache.js';
import { isOwnDeclaration, isRestricted, undraftedCasesOf } from '../facts/views.js';
import { calledName, withWrappers } from './syntax.js';
import { functionAround, referencesTo, variableAssigned } from './variables.js';

/** The call of `map`, if the value is what its callback returns. */
function mapCallAround(value: ts.Node): ts.CallExpression | undefined {
  const isResult = ts.isReturnStatement(value.parent) || ts.isArrowFunction(value.parent);
  const call = isResult ? functionAround(value).parent : undefined;
  return call && ts.isCallExpression(call) && calledName(call) === 'map' ? call : undefined;
}

function inferredUsesOf(checker: ts.TypeChecker, value: ts.Node): ts.Type[][] {
  const { parent } = value;
  const inside = (
    owner: ts.Expression,
    pick: (type: ts.Type) => ts.Type | undefined,
  ): ts.Type[][] =>
    expectedTypesOf(checker, owner).map((cases) =>
      cases.flatMap((type) => pick(type) ?? []).flatMap((type) => undraftedCasesOf(checker, type)),
    );
  if (ts.isConditionalExpression(parent)) return expectedTypesOf(checker, parent);
  if (ts.isSpreadAssignment(parent)) return expectedTypesOf(checker, parent.parent);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    return inside(parent.parent, (type) => {
      const property = type.getProperty(parent.name.getText());
      return property ? checker.getTypeOfSymbol(property) : type.getStringIndexType();
    });
  }
  const list = ts.isArrayLiteralExpression(parent) ? parent : mapCallAround(value);
  if (list) return inside(list, (type) => type.getNumberIndexType());
  const variable = variableAssigned(value);
  return (variable ? referencesTo(checker, variable) : [])
    .filter(({ pos }) => pos >= value.end)
    .flatMap((use) => expectedTypesOf(checker, use));
}

/** Whether it is in an argument of the package's own functions. `edit` and `view` take the model. */
function isGivenToPackage(checker: ts.TypeChecker, value: ts.Node): boolean {
  const user = ts.findAncestor(
    value.parent,
    (node) => ts.isCallExpression(node) || ts.isFunctionLike(node),
  );
  const signature = user && ts.isCallExpression(user) && checker.getResolvedSignature(user);
  return !!signature && !!signature.declaration && isOwnDeclaration(signature.declaration);
}

/** For each use of the value, the members of the type that is expected there. */
export const expectedTypesOf = cached((checker, value: ts.Expression): ts.Type[][] => {
  if (isGivenToPackage(checker, value)) return [];
  const type = checker.getContextualType(value);
  const cases = type ? undraftedCasesOf(checker, type) : [];
  if (cases.some(isRestricted)) return [cases];
  // Without the set, each `copy = { ...copy }` would double the list.
  return [cases, ...new Set(inferredUsesOf(checker, withWrappers(value)))];
});
