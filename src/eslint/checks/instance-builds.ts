// Reports `build()` and the thin builder on a class instance. Both throw, since they cannot copy
// one.
import ts from 'typescript';
import { builderCalledAt, editOf, hasBuilderMethod } from '../facts/builders.js';
import { isInstanceType, makesInstance } from '../facts/instances.js';
import { casesAt, isUntyped } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { editsBehind } from '../tracing/builder-uses.js';
import { calledName } from '../tracing/syntax.js';
import { producersOf } from '../tracing/variables.js';

/** Whether the value may be plain data that has only been given the type of a class. */
function mayBePlain(checker: ts.TypeChecker, value: ts.Expression): boolean {
  if (ts.isObjectLiteralExpression(value)) return true;
  if (ts.isCallExpression(value) && calledName(value) === 'structuredClone') return true;
  const type = checker.getAwaitedType(checker.getTypeAtLocation(value));
  return !type || isUntyped(type);
}

/**
 * `typed` is any node that has the record's type. `records` are the arguments of `edit`, if they
 * could be found.
 */
function isInstance(checker: ts.TypeChecker, typed: ts.Node, records: ts.Expression[]): boolean {
  const values = records.flatMap((record) => producersOf(checker, record));
  if (values.length > 0 && values.every((value) => makesInstance(checker, value))) return true;
  return (
    casesAt(checker, typed).every(isInstanceType) &&
    !values.some((value) => mayBePlain(checker, value))
  );
}

export function checkInstanceBuild(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  const edit = editOf(checker, node);
  if (edit?.isThin && isInstance(checker, edit.record, [edit.record])) {
    const data = { type: checker.typeToString(checker.getTypeAtLocation(edit.record)) };
    return [{ node: edit.record, messageId: 'thinOverInstance', data }];
  }
  const builder = builderCalledAt(checker, node, 'build');
  // Only the thin builder lacks `apply`, and it has been reported at its `edit`.
  if (!builder || !hasBuilderMethod(checker, builder, 'apply')) return [];
  const records = editsBehind(checker, builder).map(({ record }) => record);
  return isInstance(checker, node, records)
    ? [{ node, messageId: 'buildsInstance', data: {} }]
    : [];
}
