// Reports an assignment, increment or `delete` on a locked field that the compiler misses, for
// example because of a cast.
import ts from 'typescript';
import { isMember, keysOfMember, type Key, type Member } from '../facts/keys.js';
import { ANY_KEY, isReadonlyAt, lockedFieldAt } from '../facts/locks.js';
import { casesAt, isUntyped, membersOf } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { isCopy } from '../tracing/copies.js';
import { fieldName, isCast, withWrappers } from '../tracing/syntax.js';
import { isWritten } from '../tracing/targets.js';
import { viewsAt } from '../tracing/views-at.js';

/** The compiler does not check `readonly` when the key has a generic type. */
function hasGenericKey(checker: ts.TypeChecker, member: Member): boolean {
  if (!ts.isElementAccessExpression(member)) return false;
  const key = checker.getTypeAtLocation(member.argumentExpression);
  const generic = ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index;
  return membersOf(key).some(({ flags }) => flags & generic);
}

function compilerRefuses(checker: ts.TypeChecker, member: Member, keys: Key[]): boolean {
  if (hasGenericKey(checker, member) || isCast(withWrappers(member).parent)) return false;
  const owners = casesAt(checker, member.expression);
  if (owners.some(isUntyped)) return false;
  // A member that does not exist has the compiler's error type, which has the `any` flag but is not
  // the real `any`.
  const type = checker.getTypeAtLocation(member);
  if (type.flags & ts.TypeFlags.Any && type !== checker.getAnyType()) return true;
  return owners.some((owner) => keys.some((key) => isReadonlyAt(checker, owner, key)));
}

export function checkWrite(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  if (!isMember(node) || !isWritten(node)) return [];
  const owner = node.expression;
  const keys = keysOfMember(checker, node);
  const field = viewsAt(checker, owner)
    .flatMap((view) => keys.flatMap((key) => lockedFieldAt(checker, view, key) ?? []))
    .at(0);
  if (field === undefined || compilerRefuses(checker, node, keys) || isCopy(checker, owner)) {
    return [];
  }
  const isOpenQuestion = field !== ANY_KEY && !(keys.length === 1 && keys[0] === field);
  const messageId = isOpenQuestion ? 'writtenByKey' : 'lostLock';
  return [{ node, messageId, data: { field: fieldName(owner, field) } }];
}
