// Reports a write to a locked field by `Object.assign`, `Reflect.set`, lodash's `merge` and the
// like. Their types accept any object and any key, so the compiler does not.
import ts from 'typescript';
import { helperOf, type Helper } from '../facts/helpers.js';
import { keysAt } from '../facts/keys.js';
import type { Inside } from '../facts/locks.js';
import { isCallable } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { isCopy } from '../tracing/copies.js';
import { entriesOf, givenAt, type Given } from '../tracing/entries.js';
import { pathsAt, type Path } from '../tracing/paths.js';
import { fieldName, uncast } from '../tracing/syntax.js';
import { contentsAt } from '../tracing/views-at.js';
import { lockedByMerge, lockedOnPath } from './deep-writes.js';
import { firstOf, newWalk } from './walk.js';

/**
 * The object that a lodash chain mutates, such as `view` in `_(view).set(...).merge(...)`. There is
 * none if an earlier step of the chain made a new value.
 */
function wrappedBy(
  checker: ts.TypeChecker,
  { expression: method }: ts.CallExpression,
): ts.Expression | undefined {
  const before = ts.isPropertyAccessExpression(method) ? uncast(method.expression) : undefined;
  if (!before || !ts.isCallExpression(before)) return undefined;
  const helper = helperOf(checker, before);
  if (!helper || helper.does === 'copy') return undefined;
  return helper.isChained ? wrappedBy(checker, before) : before.arguments[0];
}

/** `assignWith` and `mergeWith` take a function after their sources. */
function sourcesIn(checker: ts.TypeChecker, { name }: Helper, given: ts.Expression[]): Given[] {
  return given
    .filter((each) => !name.endsWith('With') || !isCallable(checker.getTypeAtLocation(each)))
    .flatMap((each) => givenAt(checker, each));
}

function pathsWritten(checker: ts.TypeChecker, helper: Helper, given: ts.Expression[]): Path[] {
  const [place] = given;
  if (!place) return [];
  if (helper.does === 'setPath') return pathsAt(checker, place);
  if (helper.does === 'setKey') return [[keysAt(checker, place)]];
  if (helper.does === 'setAny') return [[[checker.getStringType()]]];
  const entries = sourcesIn(checker, helper, given).flatMap((each) => entriesOf(checker, each));
  return entries.map(({ keys }) => [keys]);
}

function lockedField(
  checker: ts.TypeChecker,
  helper: Helper,
  owner: Inside,
  given: ts.Expression[],
): string | undefined {
  return helper.isDeep
    ? firstOf(sourcesIn(checker, helper, given), (source) =>
        lockedByMerge(newWalk(checker), owner, source),
      )
    : firstOf(pathsWritten(checker, helper, given), (path) => lockedOnPath(checker, owner, path));
}

export function checkHelperCall(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return [];
  const helper = helperOf(checker, node);
  if (!helper || helper.does === 'copy' || helper.does === 'wrap') return [];
  const target = helper.isChained ? wrappedBy(checker, node) : node.arguments[0];
  const given = node.arguments.slice(helper.isChained ? 0 : 1);
  if (!target || isCopy(checker, target, true)) return [];

  const contents = contentsAt(checker, target);
  // The top-level fields of a shallow copy are free to change, but its nested objects are still the
  // view's.
  const owner = isCopy(checker, target) ? { ...contents, views: [] } : contents;
  const field = lockedField(checker, helper, owner, given);
  if (field === undefined) return [];
  const messageId = helper.does === 'setPath' ? 'writtenAtPath' : 'writtenBy';
  return [{ node, messageId, data: { writer: helper.name, field: fieldName(target, field) } }];
}
