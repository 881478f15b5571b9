// Reports `order.status = 'signed'` in a function that calls `edit(order)`. That write is saved
// together with the builder's writes, but is never checked.
import ts from 'typescript';
import { editOf, uncheckedPath, type Edit } from '../facts/builders.js';
import { cached } from '../facts/cache.js';
import { isMember } from '../facts/keys.js';
import { isBuiltIn, isObject } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { mutationAt, type Mutation } from '../tracing/mutations.js';
import { mayBeCopy, mayBeNewRecord } from '../tracing/new-records.js';
import { namesOfSteps, placeOf, stepsBetween, type Place } from '../tracing/places.js';
import { descendantsOf, isAssignment, uncast } from '../tracing/syntax.js';
import { isSavedWith } from '../tracing/timing.js';
import { producersOf } from '../tracing/variables.js';
import { viewsAt } from '../tracing/views-at.js';
import { findingOfMerge } from './merged-records.js';
import { firstOf } from './walk.js';

const editsIn = cached((checker, file: ts.SourceFile) =>
  descendantsOf(file)
    .flatMap((node) => editOf(checker, node) ?? [])
    .map((edit) => ({ edit, record: placeOf(checker, edit.record) })),
);

/** Whether it only converts a field's type, as `row.due = new Date(row.due)` does. */
function convertsField(checker: ts.TypeChecker, field: ts.Node, value: ts.Node): boolean {
  if (!ts.isCallOrNewExpression(value) || value.arguments?.length !== 1) return false;
  const isOfField = value.arguments.every((given) => uncast(given).getText() === field.getText());
  return isOfField && isBuiltIn(checker.getResolvedSignature(value)?.declaration);
}

/**
 * Whether the value loads a relation: an awaited list, or an object that is looked up by the
 * record, as in `await find(order.customerId)`.
 */
function loadsRelation(checker: ts.TypeChecker, value: ts.Node, record: Place): boolean {
  if (!ts.isAwaitExpression(value)) return false;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(value));
  const readsRecord = (node: ts.Node): boolean =>
    ts.isExpression(node) && !!stepsBetween(record, placeOf(checker, node));
  return checker.isArrayType(type) || (isObject(type) && descendantsOf(value).some(readsRecord));
}

function finishesLoading(checker: ts.TypeChecker, write: ts.Node, record: Place): boolean {
  if (!isAssignment(write)) return false;
  const value = uncast(write.right);
  const isPlainAssignment = write.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  // `order.lines ??= []` only fills in a list that was not loaded.
  if (!isPlainAssignment) return ['[]', '{}'].includes(value.getText());
  return convertsField(checker, write.left, value) || loadsRelation(checker, value, record);
}

function goesThroughView(checker: ts.TypeChecker, owner: ts.Expression): boolean {
  const inner = uncast(owner);
  if (viewsAt(checker, inner).length > 0) return true;
  return isMember(inner) && goesThroughView(checker, inner.expression);
}

function findingOf(
  checker: ts.TypeChecker,
  { node, owner, keys }: Mutation,
  edit: Edit,
  record: Place,
): Finding | undefined {
  const steps = stepsBetween(record, placeOf(checker, owner));
  if (!steps || !isSavedWith(checker, edit, node)) return undefined;
  const isExempt =
    // An object's own methods may write its fields, and the compiler checks a write through a view.
    uncast(edit.record).kind === ts.SyntaxKind.ThisKeyword ||
    [owner, edit.record].some((each) => goesThroughView(checker, each)) ||
    mayBeNewRecord(checker, edit.record) ||
    finishesLoading(checker, node, record) ||
    // `edit(Object.assign(row, body))` is reported as a merged record.
    producersOf(checker, edit.record).some((producer) => producer === node);
  if (isExempt) return undefined;

  // Assigning to a copy is the same as `{ ...row, locked }`, which is permitted.
  // `Object.assign(copy, body)` is the same as `{ ...row, ...body }`, which is not.
  if (mayBeCopy(checker, edit.record)) {
    return steps.length === 0 ? findingOfMerge(checker, edit, node) : undefined;
  }
  const paths = keys.map((key) => namesOfSteps([...steps, key]));
  const path = uncheckedPath(checker, edit, paths);
  return path && { node, messageId: 'writtenBesideBuilder', data: { field: path.join('.') } };
}

export function checkRecordWrite(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  const mutation = mutationAt(checker, node);
  if (!mutation) return [];
  const finding = firstOf(editsIn(checker, node.getSourceFile()), ({ edit, record }) =>
    findingOf(checker, mutation, edit, record),
  );
  return finding ? [finding] : [];
}
