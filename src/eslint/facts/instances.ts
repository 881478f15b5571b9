// Tells a class instance from plain data. A class that has only public fields proves nothing, since
// an object literal satisfies it too.
import ts from 'typescript';
import { loadsEntity } from './typeorm.js';
import { hasObjectFlag, isNonPublic, partsOf } from './types.js';
import { dataOf, isOwnDeclaration, isRestricted } from './views.js';

function needsInstance(member: ts.Declaration): boolean {
  if (!ts.isClassLike(ts.isParameter(member) ? member.parent.parent : member.parent)) return false;
  // The package's own classes only tag views and `Sealed` data.
  return (isNonPublic(member) || ts.isMethodDeclaration(member)) && !isOwnDeclaration(member);
}

/** Whether the type requires a method or a private member of a class. */
export function isInstanceType(type: ts.Type): boolean {
  const data = (isRestricted(type) && dataOf(type)) || type;
  // A mapped type may describe a plain copy and still list the methods, as Mongoose's `lean()`
  // does.
  return partsOf(data)
    .filter((part) => !hasObjectFlag(part, ts.ObjectFlags.Mapped))
    .flatMap((part) => part.getProperties())
    .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
    .some(({ declarations }) => declarations?.some(needsInstance));
}

const isClassType = (type: ts.Type): boolean =>
  ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;

/**
 * Whether the expression makes an instance: `new User()`, or a call that loads a TypeORM entity.
 */
export function makesInstance(checker: ts.TypeChecker, node: ts.Expression): boolean {
  if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return false;
  const result = checker.getAwaitedType(checker.getTypeAtLocation(node));
  if (!result || !isClassType(checker.getNonNullableType(result))) return false;
  return ts.isNewExpression(node) || loadsEntity(checker, node);
}
