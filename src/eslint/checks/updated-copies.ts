// Reports `{ ...view, role: 'admin' }` where a view is expected and `role` is locked. It also
// reports `mutate(view, { role: 'admin' })`, which does the same through a generic function.
import ts from 'typescript';
import { helperOf } from '../facts/helpers.js';
import { isReadonly } from '../facts/internals.js';
import { hasKey, propertiesAt, type Key } from '../facts/keys.js';
import { lockedFieldAt, slotsAt } from '../facts/locks.js';
import { casesAt, casesOf, fieldsOf, isObject, requires } from '../facts/types.js';
import { updatesIn, type Update } from '../facts/updaters.js';
import { isRestricted, isUnlocked } from '../facts/views.js';
import type { Finding } from '../messages.js';
import { isBuilderResult } from '../tracing/builder-uses.js';
import { isCopy } from '../tracing/copies.js';
import { mayDeriveFrom } from '../tracing/derived.js';
import { expectedTypesOf } from '../tracing/expected.js';
import {
  flattened,
  isProperty,
  keysAfterSpread,
  keysOfLayer,
  overlaysIn,
  valueOfProperty,
  type Overlay,
} from '../tracing/layers.js';
import { placeOf, stepsBetween } from '../tracing/places.js';
import { fieldName, withWrappers } from '../tracing/syntax.js';
import { viewsAt } from '../tracing/views-at.js';
import { firstOf } from './walk.js';

/** Like `lockedFieldAt`, except that a copy may add a field that the model does not have. */
function lockedModelField(checker: ts.TypeChecker, view: ts.Type, key: Key): string | undefined {
  return hasKey(checker, view, key) ? lockedFieldAt(checker, view, key) : undefined;
}

/**
 * Whether the expected type is a view that locks the key, and does not accept the model too. A view
 * with states may have a member that locks nothing, which is not the model.
 */
function expectsLocked(checker: ts.TypeChecker, expected: ts.Type[], key: Key): boolean {
  const takesModel = expected
    .filter((type) => !isRestricted(type) && !isUnlocked(type))
    .some((type) => propertiesAt(checker, type, key).some((each) => !isReadonly(each)));
  const locksKey = (type: ts.Type): boolean =>
    isRestricted(type) && lockedModelField(checker, type, key) !== undefined;
  return !takesModel && expected.some(locksKey);
}

/**
 * Whether the value has every field. A complete record is assignable to the view anyway, so
 * spreading it over the view is no mistake.
 */
function isWholeRecord(checker: ts.TypeChecker, value: ts.Expression, view: ts.Type): boolean {
  const required = fieldsOf(view).filter(({ name }) => requires(view, name));
  const hasAll = (type: ts.Type): boolean => required.every(({ name }) => requires(type, name));
  return required.length > 0 && casesAt(checker, value).every(hasAll);
}

/**
 * Whether the value is the only one that the field's type allows, as in
 * `{ ...draft, status: 'draft' }`.
 */
function repeatsLiteral(
  checker: ts.TypeChecker,
  value: ts.Expression,
  base: ts.Expression,
  key: Key,
): boolean {
  const given = checker.getTypeAtLocation(value);
  const isGiven = (type: ts.Type): boolean =>
    type.isLiteral() && given.isLiteral() && type.value === given.value;
  const fields = viewsAt(checker, base).flatMap((view) => propertiesAt(checker, view, key));
  return fields.length > 0 && fields.every((field) => isGiven(checker.getTypeOfSymbol(field)));
}

/** Whether the layer may give the locked field a value that has not been checked. */
function replacesField(checker: ts.TypeChecker, { base, top }: Overlay, key: Key): boolean {
  if (!isProperty(top)) {
    const isHarmless =
      keysAfterSpread(checker, withWrappers(top).parent).includes(key) ||
      viewsAt(checker, top).length > 0 ||
      viewsAt(checker, base).some((view) => isWholeRecord(checker, top, view)) ||
      isBuilderResult(checker, top);
    return !isHarmless;
  }
  const value = valueOfProperty(top);
  if (!value) return true;
  const view = placeOf(checker, base);
  const steps = stepsBetween(view, placeOf(checker, value));
  if (steps?.length === 1 && steps[0] === key) return false;
  if (repeatsLiteral(checker, value, base, key)) return false;
  // The field that contains a partly writable object is read-only, yet a reducer has to copy that
  // object. The nested copy is checked separately.
  const isNested = casesAt(checker, value).some(isObject);
  return !isNested || !mayDeriveFrom(checker, value, view, key);
}

/** The locked field that the layer may replace, among the keys for which `matters` is true. */
function replacedField(
  checker: ts.TypeChecker,
  overlay: Overlay,
  matters: (key: Key) => boolean,
): string | undefined {
  const views = viewsAt(checker, overlay.base);
  if (views.length === 0) return undefined;
  return firstOf(keysOfLayer(checker, overlay.top), (key) => {
    const field = firstOf(views, (view) => lockedModelField(checker, view, key));
    const isReplaced = field !== undefined && replacesField(checker, overlay, key) && matters(key);
    return isReplaced ? fieldName(overlay.base, field) : undefined;
  });
}

function makesShallowCopy(checker: ts.TypeChecker, node: ts.Node): node is ts.Expression {
  if (ts.isObjectLiteralExpression(node)) return node.properties.some(ts.isSpreadAssignment);
  if (!ts.isCallExpression(node) || node.arguments.length < 2) return false;
  return isCopy(checker, node) && !helperOf(checker, node)?.isDeep;
}

export function checkUpdatedCopy(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  if (!makesShallowCopy(checker, node)) return [];
  const isUsedAsView = (key: Key): boolean =>
    expectedTypesOf(checker, node).some((expected) => expectsLocked(checker, expected, key));
  const finding = firstOf(overlaysIn(checker, node), (overlay): Finding | undefined => {
    const field = replacedField(checker, overlay, isUsedAsView);
    return field ? { node: overlay.top, messageId: 'replacedInCopy', data: { field } } : undefined;
  });
  return finding ? [finding] : [];
}

/**
 * Whether the function takes a value of the field's own type for the key. An option for each field,
 * such as `{ role: true }`, is no new value.
 */
function takesNewValue(checker: ts.TypeChecker, { target, changes }: Update, key: Key): boolean {
  const typesAtKey = (argument: ts.Expression): ts.Type[] => {
    const expected = checker.getContextualType(argument);
    const owners = expected ? casesOf(checker, expected) : [];
    return owners.flatMap((owner) => slotsAt(checker, owner, key)).map(({ type }) => type);
  };
  return typesAtKey(target).some((field) =>
    typesAtKey(changes).some((value) => checker.isTypeAssignableTo(field, value)),
  );
}

function findingOfUpdate(checker: ts.TypeChecker, update: Update): Finding | undefined {
  return firstOf(flattened(checker, update.changes), (top): Finding | undefined => {
    const overlay = { base: update.target, top };
    const field = replacedField(checker, overlay, (key) => takesNewValue(checker, update, key));
    return field ? { node: top, messageId: 'replacedByUpdate', data: { field } } : undefined;
  });
}

export function checkUpdateCall(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  if (!ts.isCallExpression(node) || node.arguments.length < 2) return [];
  if (node.arguments.every((value) => viewsAt(checker, value).length === 0)) return [];
  return updatesIn(checker, node)
    .filter(({ target }) => !isCopy(checker, target))
    .flatMap((update) => findingOfUpdate(checker, update) ?? []);
}
