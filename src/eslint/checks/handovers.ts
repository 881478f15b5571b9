// Reports a view that is passed, assigned, returned or cast to a type in which something that it
// locks is writable.
import ts from 'typescript';
import { isMember } from '../facts/keys.js';
import { isBlank, isCallable, isUntyped } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { isCopy } from '../tracing/copies.js';
import { keysAfterSpread } from '../tracing/layers.js';
import {
  branchesOf,
  fieldName,
  isAssignment,
  isCast,
  uncast,
  unwrapped,
  withWrappers,
} from '../tracing/syntax.js';
import { viewsAt } from '../tracing/views-at.js';
import { leakOf, leakOfFunction, sourcesOf, type Source } from './compare.js';
import { findingOfLeak, type Leak } from './leak.js';
import { sitesAt, spreadValue, type Site } from './sites.js';

/**
 * Splits an expression into the values that each have an expected type: its branches, and the
 * members of its literals.
 */
function valuesIn(checker: ts.TypeChecker, node: ts.Node): ts.Expression[] {
  const inside = (child: ts.Node): ts.Expression[] => valuesIn(checker, child);
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isPropertyAssignment(node)) return inside(node.initializer);
  if (ts.isSpreadAssignment(node)) return spreadValue(checker, node) ? inside(node.expression) : [];
  if (!ts.isExpression(node)) return [];
  return branchesOf(node).flatMap((value) => {
    if (ts.isArrayLiteralExpression(value)) return value.elements.flatMap(inside);
    if (ts.isObjectLiteralExpression(value)) return value.properties.flatMap(inside);
    return ts.isLiteralExpression(value) ? [] : [value];
  });
}

/**
 * Whether the compiler already reports this value as unassignable. It does not require
 * assignability in a cast, a JSX spread or `yield*`.
 */
function compilerRefuses(
  checker: ts.TypeChecker,
  site: Site,
  value: ts.Expression,
  target: ts.Type,
): boolean {
  const { parent } = site.value;
  const asksLess =
    isCast(parent) || ts.isJsxSpreadAttribute(parent) || ts.isYieldExpression(parent);
  if (asksLess || value !== site.value) return false;
  return !checker.isTypeAssignableTo(checker.getTypeAtLocation(value), target);
}

function sourcesAt(checker: ts.TypeChecker, value: ts.Expression): Source[] {
  const views = viewsAt(checker, value);
  if (views.length > 0) return views.map((type) => ({ type, isView: true }));
  const type = checker.getTypeAtLocation(value);
  if (isCast(value) && isBlank(type)) return sourcesAt(checker, unwrapped(value.expression));
  const replaced = keysAfterSpread(checker, withWrappers(value).parent);
  return sourcesOf(checker, type).map((source) => ({ ...source, replaced }));
}

function leakAt(checker: ts.TypeChecker, site: Site, value: ts.Expression): Leak | undefined {
  const target = site.target ?? checker.getContextualType(value);
  if (!target || isUntyped(target)) return undefined;
  // The return values of an inline function are checked separately, where they are returned.
  const isInline = ts.isArrowFunction(value) || ts.isFunctionExpression(value);
  if (isInline && !value.parameters.some(({ type }) => type)) return undefined;
  const type = checker.getTypeAtLocation(value);
  if (isCallable(type)) return leakOfFunction(checker, type, target, !isInline);

  const leak = site.onlyReads ? undefined : leakOf(checker, sourcesAt(checker, value), target);
  if (!leak || isCopy(checker, value)) return undefined;
  if (compilerRefuses(checker, site, value, target)) return undefined;
  if (!site.declared) return leak;
  // A generic function cannot write to a value whose type is a type parameter, so the leak must
  // also exist in the declared parameter type.
  return leakOf(checker, sourcesAt(checker, site.value), site.declared) ? leak : undefined;
}

/**
 * Whether the value is assigned to a field of a view. That needs other advice, since the user
 * cannot change the field's type.
 */
function isStoredInView(checker: ts.TypeChecker, value: ts.Expression): boolean {
  const { parent } = withWrappers(value);
  if (isCast(value) || !isAssignment(parent) || !isMember(parent.left)) return false;
  return viewsAt(checker, parent.left.expression).length > 0;
}

function findingOf(checker: ts.TypeChecker, node: ts.Expression, leak: Leak): Finding {
  const path = leak.path.join('.');
  const field = viewsAt(checker, node).length > 0 ? fieldName(node, path) : path;
  if (isStoredInView(checker, node)) return { node, messageId: 'storedThere', data: { field } };
  return findingOfLeak(checker, uncast(node), leak, field);
}

export function checkHandovers(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  return sitesAt(checker, node).flatMap((site) => {
    // `site.target` applies to the whole value. The members of a literal are checked only against
    // their contextual types.
    const values = site.target ? branchesOf(site.value) : valuesIn(checker, site.value);
    return values.flatMap((value) => {
      const leak = leakAt(checker, site, value);
      return leak ? [findingOf(checker, value, leak)] : [];
    });
  });
}
