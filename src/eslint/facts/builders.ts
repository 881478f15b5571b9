// Recognises the package's `edit` and its builders by their declarations, so that a renamed `edit`
// is found and another library's `edit` or `build` is not. The names here are those of
// types/builder.
import ts from 'typescript';
import { hasKey, setterName } from './keys.js';
import { ANY_KEY } from './locks.js';
import { casesAt, casesOf, isBlank, isMethod, isObject } from './types.js';
import { isOwnDeclaration } from './views.js';

/** A call that starts a builder over an existing record. */
export interface Edit {
  call: ts.CallExpression;
  record: ts.Expression;
  isThin: boolean;
}

export function editOf(checker: ts.TypeChecker, call: ts.Node): Edit | undefined {
  if (!ts.isCallExpression(call) || !call.arguments[0]) return undefined;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || !ts.isInterfaceDeclaration(declaration.parent)) return undefined;
  const isThin = ts.isCallSignatureDeclaration(declaration);
  const startsBuilder = isThin
    ? ['ThinEdit', 'ThinEditor'].includes(declaration.parent.name.text)
    : ts.getNameOfDeclaration(declaration)?.getText() === 'edit';
  if (!startsBuilder || !isOwnDeclaration(declaration)) return undefined;
  return { call, record: call.arguments[0], isThin };
}

/** Whether the expression is a builder that has this method. */
export function hasBuilderMethod(checker: ts.TypeChecker, node: ts.Node, name: string): boolean {
  return casesAt(checker, node).some((type) => {
    const method = type.getProperty(name);
    return !!method && isMethod(method) && !!method.declarations?.some(isOwnDeclaration);
  });
}

export const isBuilder = (checker: ts.TypeChecker, node: ts.Node): boolean =>
  hasBuilderMethod(checker, node, 'changes');

/** The builder, if the node is a call of this method on one. */
export function builderCalledAt(
  checker: ts.TypeChecker,
  node: ts.Node,
  name: string,
): ts.Expression | undefined {
  const method = ts.isCallExpression(node) ? node.expression : undefined;
  if (!method || !ts.isPropertyAccessExpression(method) || method.name.text !== name) {
    return undefined;
  }
  return hasBuilderMethod(checker, method.expression, name) ? method.expression : undefined;
}

/**
 * The types that `edit` accepts as its record. There are none in code that is generic in the model.
 */
export function modelOf(checker: ts.TypeChecker, { record }: Edit): ts.Type[] {
  const expected = checker.getContextualType(record);
  const cases = expected ? casesOf(checker, expected) : [];
  return cases.filter((type) => isObject(type) && !isBlank(type));
}

/**
 * Of the paths that are written without the builder, the one to report. A field for which the
 * builder has no setter comes first. A field that the model does not have is left out.
 */
export function uncheckedPath(
  checker: ts.TypeChecker,
  edit: Edit,
  paths: string[][],
): string[] | undefined {
  const model = modelOf(checker, edit);
  const builder = checker.getTypeAtLocation(edit.call);
  const inModel = paths.filter(
    ([field = ANY_KEY]) =>
      field === ANY_KEY || model.length === 0 || model.some((type) => hasKey(checker, type, field)),
  );
  const withoutSetter = inModel.filter(
    ([field = ANY_KEY]) => !builder.getProperty(setterName(field)),
  );
  // The thin builder checks nothing at run time, so only a forbidden write matters. Its setters
  // show that for top-level fields only.
  if (edit.isThin) return withoutSetter.find((path) => path.length === 1);
  return withoutSetter[0] ?? inModel[0];
}
