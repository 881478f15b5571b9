// Decides whether a direct write into a record is saved together with a builder's writes.
import ts from 'typescript';
import { builderCalledAt, type Edit } from '../facts/builders.js';
import { usesOf } from './builder-uses.js';
import { calledName, descendantsOf } from './syntax.js';
import { functionAround } from './variables.js';

/**
 * The function that runs the node. The callback of a loop such as `forEach` is part of its caller.
 */
function runnerOf(node: ts.Node): ts.Node {
  const own = functionAround(node);
  const isLoop =
    !ts.isSourceFile(own) &&
    ts.isCallExpression(own.parent) &&
    /^(flatMap|forEach|map)$/.test(calledName(own.parent));
  return isLoop ? runnerOf(own) : own;
}

/** Whether the node is in this function, or in a callback that the function passes to a call. */
function runsIn(scope: ts.Node, node: ts.Node): boolean {
  const own = runnerOf(node);
  if (own === scope) return true;
  return !ts.isSourceFile(own) && ts.isCallExpression(own.parent) && runsIn(scope, own);
}

/**
 * Whether the node may save the record: it is an `await`, or a call that has one of `names` as an
 * argument.
 */
function maySave(node: ts.Node, names: ts.Node[]): boolean {
  if (!ts.isCallExpression(node)) return ts.isAwaitExpression(node);
  return node.arguments.some((given) => names.some((name) => name.getText() === given.getText()));
}

/**
 * Whether the write is in the function that calls `edit`, and can still be saved with the builder's
 * writes. It can until the builder's last use. After `apply`, it can until the next `await` or call
 * with the record. A later write tends to prepare a response, as `delete user.password` does.
 */
export function isSavedWith(checker: ts.TypeChecker, edit: Edit, write: ts.Node): boolean {
  const scope = runnerOf(write);
  if (!runsIn(scope, edit.call) && !runsIn(runnerOf(edit.call), write)) return false;
  const uses = usesOf(checker, edit);
  if (uses.some(({ end }) => end > write.end)) return true;
  const applied = uses.find((use) => builderCalledAt(checker, use, 'apply'));
  if (!applied || runnerOf(applied) !== scope) return false;
  return !descendantsOf(scope)
    .filter(({ end }) => end >= applied.end && end <= write.pos)
    .some((node) => maySave(node, [edit.record, applied]));
}
