// Recognises TypeORM's methods by their declarations.
import ts from 'typescript';

function declarationOf(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): ts.Declaration | undefined {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const isOwn = declaration?.getSourceFile().fileName.includes('/node_modules/typeorm/');
  return isOwn ? declaration : undefined;
}

const nameOf = (declaration?: ts.Node): string =>
  ts.getNameOfDeclaration(declaration as ts.Declaration | undefined)?.getText() ?? '';

export function loadsEntity(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return /^(create|findOne\w*|getOne\w*|preload)$/.test(nameOf(declarationOf(checker, call)));
}

/** For a call of `merge`, the entity that it mutates and then the sources. Otherwise, nothing. */
export function mergeArguments(checker: ts.TypeChecker, call: ts.CallExpression): ts.Expression[] {
  const declaration = declarationOf(checker, call);
  if (nameOf(declaration) !== 'merge') return [];
  // A manager takes the entity's class first.
  return call.arguments.slice(nameOf(declaration?.parent) === 'EntityManager' ? 1 : 0);
}

/** For a call of `create` or `preload`, the object whose fields it copies into the entity. */
export function valuesGivenTo(
  checker: ts.TypeChecker,
  call: ts.Node,
  method: 'create' | 'preload',
): ts.Expression[] {
  const isMethod = ts.isCallExpression(call) && nameOf(declarationOf(checker, call)) === method;
  // A manager takes the entity's class first.
  return isMethod ? call.arguments.slice(-1) : [];
}
