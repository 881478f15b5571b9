// The writes that take a body. Each writes all of it, or gives the issues and writes nothing.
import type { Issue } from '../../../types/input/issue.js';
import { step, type Access } from '../../access/access.js';
import { admitsValue, check, plainValuesOf, takesBareItem } from '../../input/check.js';
import { issueFor, notAnObject } from '../../input/issues.js';
import { isBody, notABody, report, type Fields } from '../../input/reading.js';
import { isItem } from '../../objects/index.js';
import { isPlain, kindOf } from '../../shape/values.js';
import { replace, type Draft } from '../draft.js';
import type { Edit } from '../edit.js';
import { appendItem, newItem, newValueIn } from '../items.js';
import { idOf, recountKey } from '../keys.js';
import { planNewItem, readItem } from './items.js';
import { carryOut, type BodyMethod, type BodyOptions, type Plan } from './plan.js';
import { planFields, planReplacement } from './walk.js';

/** The types do the same in `MergeArgument`. */
export function writeBody(
  edit: Edit,
  method: BodyMethod,
  input: unknown,
  options?: BodyOptions,
): Issue[] {
  return carryOut(edit, method, input, options, (plan) => {
    // The top level needs no copy: it has no key to identify it, so each field is read once.
    if (!plan.isInDto || isBody(input)) planFields(plan, edit.root, input as Fields, []);
    else report(plan, notABody(input));
  });
}

function planAddedItem(
  plan: Plan,
  list: Draft,
  place: Draft,
  value: unknown,
  path: string[],
): void {
  const { refusal, targets, makeDefault } = place.access;
  const newValue = refusal && plainValuesOf([value]) && newValueIn(list);
  if (newValue) {
    if (admitsValue(plan, newValue, value, path)) plan.writes.push(() => replace(place, value));
    return;
  }
  if (list.access.key === undefined && !makeDefault) {
    return refusal && targets.length === 0
      ? report(plan, issueFor('partlyWritableItem', path))
      : planReplacement(plan, place, value, path);
  }
  if (!isItem(value) && !takesBareItem(list.access, value))
    return report(plan, notAnObject(path, kindOf(value)));
  const item = readItem(plan, value, place, path);
  if (item) planNewItem(plan, list, place, item, new Map());
}

/** The types do the same in `NewItem`. */
export function addItem(edit: Edit, list: Draft, value: unknown, listPath: string[]): Issue[] {
  if (!Array.isArray(list.current)) return [issueFor('notAList', listPath)];
  if (!list.access.mayAppend) return [issueFor('resizing', listPath)];
  const place = newItem(list, list.current.length);
  // The wrapper is a plain object, so an item that is a class instance does not count as a DTO
  // body.
  return carryOut(edit, 'add', { value }, undefined, (plan) => {
    planAddedItem(plan, list, place, value, [...listPath, place.key]);
    plan.writes.push(() => {
      const { key } = list.access;
      appendItem(list, place);
      if (key !== undefined) recountKey(list, place, undefined, idOf(place, key));
    });
  });
}

/** What the table forbids in an item, for a list that the record lacks. */
export function refusalsInItem(list: Access, item: unknown, listPath: string[]): Issue[] {
  return isPlain(item) ? check(step(list, '0'), item, false, [...listPath, '0']).issues : [];
}
