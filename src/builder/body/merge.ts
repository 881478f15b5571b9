// The writes that take a body. Each writes all of it, or gives the issues and writes nothing.
import type { Issue } from '../../../types/input/issue.js';
import { idText, isItem } from '../../objects/index.js';
import { issueFor, notAnObject } from '../../input/issues.js';
import { fieldsOf, isBody, notABody, report } from '../../input/reading.js';
import { kindOf } from '../../shape/values.js';
import { itemsOf, newItem, rearrange, type Draft } from '../draft.js';
import { itemsByKey } from './identity.js';
import { keyOf, planNewItem, readItem } from './lists.js';
import { carryOut, type Plan } from './plan.js';
import { planFields, planReplacement } from './walk.js';

/** Twin of `MergeArgument`. */
export function merge(root: Draft, input: unknown, ignoresUnchanged: boolean): Issue[] {
  return carryOut(input, ignoresUnchanged, (plan) => {
    if (isBody(input)) planFields(plan, root, fieldsOf(input, [], plan), []);
    else report(plan, notABody(input));
  });
}

function planAddition(plan: Plan, list: Draft, value: unknown, listPath: string[]): void {
  const stored = itemsOf(list);
  const place = newItem(list, stored.length);
  const path = [...listPath, place.key];
  plan.writes.push(() => rearrange(list, [...stored, place]));

  const { key } = list.access;
  if (key === undefined && !place.access.makeDefault) {
    return place.access.refusal
      ? report(plan, issueFor('partlyWritableItem', path))
      : planReplacement(plan, place, value, path);
  }
  if (!isItem(value)) return report(plan, notAnObject(path, kindOf(value)));
  const item = readItem(plan, value, place, path);
  const text = key === undefined ? undefined : idText(keyOf(item, key));
  if (key !== undefined && text !== undefined && itemsByKey(stored, key).has(text)) {
    return report(plan, issueFor('repeatedItem', [...path, key]));
  }
  planNewItem(plan, place, item);
}

/** Twin of `NewItem`. */
export function addItem(list: Draft, value: unknown, path: string[]): Issue[] {
  if (!Array.isArray(list.current)) return [issueFor('notAList', path)];
  if (!list.access.mayResize) return [issueFor('resizing', path)];
  // The item alone does not make a DTO of the instances inside it.
  return carryOut({}, false, (plan) => planAddition(plan, list, value, path));
}
