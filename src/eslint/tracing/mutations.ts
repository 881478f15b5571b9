// The ways in which code changes an object in place.
import ts from 'typescript';
import { helperOf } from '../facts/helpers.js';
import { isMember, keysAt, keysOfMember, type Key } from '../facts/keys.js';
import { mergeArguments } from '../facts/typeorm.js';
import { casesAt } from '../facts/types.js';
import { isBuilderResult } from './builder-uses.js';
import { keysOfLayer } from './layers.js';
import { pathsAt } from './paths.js';
import { isAssignment, withWrappers } from './syntax.js';
import { isWritten } from './targets.js';

export interface Mutation {
  /** The whole assignment or call. */
  node: ts.Node;
  /** The object that changes. */
  owner: ts.Expression;
  /** Its keys that may change. */
  keys: Key[];
}

// `sort` and `reverse` are left out, since code that only reads a list often calls them.
const RESIZES_LIST = /^(pop|push|shift|splice|unshift)$/;

/** The keys that copying these objects writes. What a builder returns has been checked already. */
function assignedKeys(checker: ts.TypeChecker, sources: ts.Expression[]): Key[] {
  return sources
    .filter((source) => !isBuilderResult(checker, source))
    .flatMap((source) => keysOfLayer(checker, source));
}

function mutationByHelper(checker: ts.TypeChecker, node: ts.CallExpression): Mutation | undefined {
  const [owner, place, ...others] = node.arguments;
  const helper = owner && place && helperOf(checker, node);
  if (!helper || helper.isChained) return undefined;
  const keys: Key[] = [];
  if (helper.does === 'setKey') keys.push(...keysAt(checker, place));
  if (helper.does === 'setPath') keys.push(...pathsAt(checker, place).flatMap(([key = []]) => key));
  if (helper.does === 'assign') keys.push(...assignedKeys(checker, [place, ...others]));
  return keys.length > 0 ? { node, owner, keys } : undefined;
}

function mutationByOrm(checker: ts.TypeChecker, node: ts.CallExpression): Mutation | undefined {
  const [owner, ...sources] = node.arguments.length > 1 ? mergeArguments(checker, node) : [];
  const keys = assignedKeys(checker, sources);
  return owner && keys.length > 0 ? { node, owner, keys } : undefined;
}

export function mutationAt(checker: ts.TypeChecker, node: ts.Node): Mutation | undefined {
  if (isMember(node) && isWritten(node)) {
    const { parent } = withWrappers(node);
    const keys = keysOfMember(checker, node);
    const whole = isAssignment(parent) ? parent : node;
    return keys.length > 0 ? { node: whole, owner: node.expression, keys } : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const method = node.expression;
  if (ts.isPropertyAccessExpression(method) && RESIZES_LIST.test(method.name.text)) {
    const isList = casesAt(checker, method.expression).some((type) =>
      checker.isArrayLikeType(type),
    );
    return isList ? { node, owner: method.expression, keys: [checker.getNumberType()] } : undefined;
  }
  return mutationByHelper(checker, node) ?? mutationByOrm(checker, node);
}
