// Checks a body against the table alone, without a record.
import type { Issue } from '../../types/input/issue.js';
import { isClosed, refusalOf, step, type Access } from '../access/access.js';
import { newValueAccess } from '../access/plain-lists.js';
import { idText, isBareId, isItem, treatmentOf } from '../objects/index.js';
import { pathTo } from '../shape/paths.js';
import { isObject, isPlain, isScalar, kindOf, symbolsIn, type Members } from '../shape/values.js';
import { asksForRemoval, DESTROY, dropDestroy } from './destroy.js';
import { issueFor, notAnObject, refused } from './issues.js';
import {
  countValue,
  expectRoom,
  failureOf,
  isBody,
  MAX_VALUES,
  notABody,
  refuse,
  report,
  type Reading,
} from './reading.js';

export interface Checked {
  ok: boolean;
  patch: Members;
  issues: Issue[];
}

function isPlainValue(value: unknown): boolean {
  return isScalar(value) || typeof value === 'bigint';
}

/** A copy of the list, if it has only primitives. */
export function plainValuesOf(list: unknown[]): unknown[] | undefined {
  const values = Array.from(list);
  return values.every(isPlainValue) ? values : undefined;
}

/**
 * Whether an id may stand in for an item. A wholly writable list accepts ids beside its objects, as
 * a relation that is only partly loaded has both.
 */
export function takesBareItem(list: Access, value: unknown): boolean {
  return !list.refusal && value !== null && (isPlainValue(value) || isBareId(value));
}

/** Whether the table lets the value be written whole. If not, that is reported. */
export function admitsValue(
  reading: Reading,
  access: Access,
  value: unknown,
  path: string[],
): boolean {
  const refusal = refusalOf(access, value);
  if (refusal) report(reading, refused(refusal, access.targets, path));
  return !refusal;
}

/**
 * For a value that may not be written whole: a copy of it, if it is a list of primitives that may
 * all be added. The list is kept or dropped as a whole, since leaving an item out would remove that
 * item.
 */
function permittedValues(
  value: unknown,
  access: Access,
  path: string[],
  reading: Reading,
): unknown[] | undefined {
  const newValue = Array.isArray(value) && newValueAccess(access);
  if (newValue) expectRoom(reading, value, path);
  const values = newValue && plainValuesOf(value);
  if (!values) {
    admitsValue(reading, access, value, path);
    return undefined;
  }
  const verdicts = values.map((item, index) => {
    countValue(reading);
    return admitsValue(reading, newValue, item, [...path, String(index)]);
  });
  return verdicts.includes(false) ? undefined : values;
}

/** Whether the value is checked and copied member by member. */
function isTakenApart(value: Members, access: Access, reading: Reading): boolean {
  if (isClosed(access)) return false;
  const { refusal, key, makeDefault } = access;
  if (Array.isArray(value)) return !refusal || key !== undefined;
  return isReadAsFields(value, access, reading, !!(key ?? makeDefault));
}

/** Without a record, an instance that may be a value is kept as it is, and the builder decides. */
function isReadAsFields(
  value: unknown,
  access: Access,
  { isInDto }: Reading,
  hasLayout: boolean,
): boolean {
  const setting = { isInDto, isComplete: true, mustMerge: !!access.refusal, hasLayout };
  return treatmentOf(value, setting) === 'fields';
}

/** An item's key cannot be checked without a record, so it is kept in the copy. */
function permittedItems(
  list: unknown[],
  access: Access,
  path: string[],
  reading: Reading,
): unknown[] {
  return Array.from(list, (item, index) => {
    countValue(reading);
    if (takesBareItem(access, item)) return item;
    const [inner, itemPath] = [step(access, String(index)), [...path, String(index)]];
    if (!isItem(item)) report(reading, notAnObject(itemPath, kindOf(item)));
    else if (isReadAsFields(item, inner, reading, true))
      return permitted(item, inner, itemPath, reading, access);
    else if (inner.refusal) refuse(reading, inner.refusal, itemPath);
    else return item;
    // Leaving the item out would remove it from the stored list. A `null` makes `accept` refuse the
    // patch.
    return null;
  });
}

/**
 * A copy of the members that may be written. `list` is the keyed list of an item. The types do the
 * same in `Permitted`.
 */
export function permitted(
  part: Members,
  access: Access,
  path: string[],
  reading: Reading,
  list?: Access,
): Members {
  const idKey = (list ?? access).key;
  expectRoom(reading, part, path);
  const isList = Array.isArray(part);
  if (isList && access.key !== undefined)
    return permittedItems(part, access, path, reading) as unknown as Members;
  const copy = (isList ? new Array(part.length) : {}) as Members;
  for (const key in part) {
    // Engines optimize exactly this form of the check inside `for...in`.
    if (!Object.prototype.hasOwnProperty.call(part, key)) continue;
    countValue(reading);
    const value = part[key];
    if (value === undefined && !isList) continue;
    if (key === DESTROY && reading.hasPartialLists) {
      if (!list || !reading.isChecking) dropDestroy(reading, value, pathTo(path, key));
      else if (asksForRemoval(reading, value, pathTo(path, key)) && !list.mayResize)
        report(reading, issueFor('removing', path));
      else copy[key] = value;
      continue;
    }
    const inner = step(access, key);
    if (isObject(value) && isTakenApart(value, inner, reading)) {
      copy[key] = permitted(value, inner, pathTo(path, key), reading);
      continue;
    }
    const isTaken =
      !refusalOf(inner, value) ||
      (key === idKey && (value === null || idText(value) !== undefined));
    const kept = isTaken ? value : permittedValues(value, inner, pathTo(path, key), reading);
    if (isTaken || kept) copy[key] = kept;
  }
  if (reading.isTyped && !access.refusal) for (const key of symbolsIn(part)) copy[key] = part[key];
  return copy;
}

/** Reports what the table alone refuses in a value, and tells whether there was any. */
export function reportRefusals(
  reading: Reading,
  value: unknown,
  access: Access,
  path: string[],
): boolean {
  const apart = { ...reading, issues: [], isChecking: true };
  if (isObject(value) && isTakenApart(value, access, reading))
    permitted(value, access, path, apart);
  else permittedValues(value, access, path, apart);
  reading.valuesLeft = apart.valuesLeft;
  for (const found of apart.issues) reading.issues.push(found);
  return apart.issues.length > 0;
}

/**
 * Copies the permitted part of the input, so that it cannot change between the check and the write.
 */
export function check(
  access: Access,
  input: unknown,
  hasPartialLists: boolean,
  path: string[] = [],
): Checked {
  try {
    if (!isBody(input)) return { ok: false, patch: {}, issues: [notABody(input)] };
    const isInDto = !isPlain(input);
    const reading: Reading = {
      issues: [],
      valuesLeft: MAX_VALUES,
      isInDto,
      isTyped: false,
      hasPartialLists,
      isChecking: true,
    };
    const patch = permitted(input, access, path, reading);
    return { ok: reading.issues.length === 0, patch, issues: reading.issues };
  } catch (error) {
    return { ok: false, patch: {}, issues: [failureOf(error)] };
  }
}
