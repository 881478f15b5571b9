// Lists in a body. A list with a key, or of primitives, is matched with the stored one item by
// item. Any other list is written whole.
import { isClosed, step } from '../../access/access.js';
import { plainValuesOf, reportRefusals } from '../../input/check.js';
import { issueFor } from '../../input/issues.js';
import {
  countValue,
  expectRoom,
  keysIn,
  refuse,
  report,
  type Fields,
} from '../../input/reading.js';
import { isIndex } from '../../shape/paths.js';
import { isAbsent, isObject } from '../../shape/values.js';
import { isInNewObject, type Draft } from '../draft.js';
import { itemsOf, newValueIn } from '../items.js';
import { obstacleToReplacing } from '../locate.js';
import { echoesRecord } from './echoes.js';
import { planKeyedList } from './keyed-lists.js';
import { keepsKinds } from './kinds.js';
import { planPlainList } from './plain-lists.js';
import type { Plan } from './plan.js';
import { planNew, planReplacement, planValue } from './walk.js';

/** With `ignoreUnchanged`, reports what differs in a list that a body may not change. */
function findChanges(plan: Plan, list: Draft, given: unknown[], path: string[]): void {
  const planned = plan.writes.length;
  for (const [index, item] of itemsOf(list).entries()) {
    countValue(plan);
    const value = given[index];
    if (!echoesRecord(item, value)) planValue(plan, item, value, [...path, String(index)]);
  }
  if (plan.writes.length > planned) refuse(plan, 'partly-writable', path);
}

/** A relation that is not loaded, or a collection, may have items that a new list would erase. */
function mayHideItems(plan: Plan, list: Draft): boolean {
  if (list.current !== undefined) return isObject(list.current);
  const isEmpty = plan.edit.isNew || list.isWritten || isInNewObject(list.parent);
  return !isEmpty && !list.access.makeDefault;
}

/**
 * Plans a keyed list where the record has none. It returns `false` if the list is to be written
 * whole.
 */
function planAbsentList(plan: Plan, list: Draft, given: unknown[], path: string[]): boolean {
  if (plan.hasPartialLists && mayHideItems(plan, list)) {
    if (!reportRefusals(plan, given, list.access, path)) report(plan, issueFor('absentList', path));
    return true;
  }
  const replacesUnseen = !plan.removesOmitted && mayHideItems(plan, list);
  if (replacesUnseen && !obstacleToReplacing(list, given, path)) {
    report(plan, issueFor('unloadedList', path));
    return true;
  }
  if (!keepsKinds(plan, list, given, path)) return true;
  const fill = (scratch: Draft): void => planList(plan, scratch, given, path);
  if (isAbsent(list.current) && planNew(plan, list, [], path, fill)) return true;
  return !!list.access.refusal && reportRefusals(plan, given, list.access, path);
}

export function planList(plan: Plan, list: Draft, given: unknown[], path: string[]): void {
  expectRoom(plan, given, path);
  const { key, refusal } = list.access;
  const stored = list.current;
  if (key !== undefined) {
    if (Array.isArray(stored)) return planKeyedList(plan, list, given, key, path);
    if (!isClosed(list.access) && planAbsentList(plan, list, given, path)) return;
  }
  const newValue = newValueIn(list);
  const values = newValue && plainValuesOf(given);
  if (values) {
    if (!keepsKinds(plan, list, values, path)) return;
    const fill = (target: Draft): void => planPlainList(plan, target, values, newValue, path);
    if (Array.isArray(stored)) return fill(list);
    if (isAbsent(stored) && planNew(plan, list, [], path, fill)) return;
  }
  const isSameLength = Array.isArray(stored) && stored.length === given.length;
  if (refusal && plan.ignoresUnchanged && isSameLength) findChanges(plan, list, given, path);
  else planReplacement(plan, list, given, path);
}

/**
 * Whether the body has an object where a list belongs, as when the qs parser turns a long list into
 * one. An entry in `keys` may also be for a related object. So without a stored list, it takes
 * numeric keys or a default for items to tell.
 */
export function isObjectForList({ access, current, before }: Draft, fields: Fields): boolean {
  if (access.key === undefined) return Array.isArray(current) && !!access.refusal;
  if (Array.isArray(current) || Array.isArray(before)) return true;
  if (isObject(current)) return false;
  const keys = keysIn(fields);
  const isNumbered = keys.length > 0 && keys.every(isIndex);
  return isNumbered || step(access, '0').makeDefault !== undefined;
}
