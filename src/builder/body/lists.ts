// Lists in a body. One with an entry in `keys` is matched item by item, and any other is one value.
import { isClosed, step } from '../../access/access.js';
import { idText, isItem, isReadAsFields } from '../../objects/index.js';
import { issueFor, notAnObject } from '../../input/issues.js';
import { countValue, expectRoom, fieldsOf, refuse, report } from '../../input/reading.js';
import { isAbsent, kindOf, type Members } from '../../shape/values.js';
import { scratchFromDefault } from '../defaults.js';
import { adopt, itemsOf, newItem, rearrange, scratchFor, type Draft } from '../draft.js';
import { itemsByKey } from './identity.js';
import { echoesRecord } from './echoes.js';
import type { Plan } from './plan.js';
import { planFields, planInto, planNew, planReplacement, planValue, type Fields } from './walk.js';

/** An item as the body has it. One without fields to read, such as an entity, is a whole value. */
interface GivenItem {
  value: Members;
  fields: Fields | undefined;
  path: string[];
}

export function readItem(plan: Plan, value: Members, place: Draft, path: string[]): GivenItem {
  const setting = { isInDto: plan.isInDto, mustMerge: !!place.access.refusal, hasLayout: true };
  return {
    value,
    path,
    fields: isReadAsFields(value, setting) ? fieldsOf(value, path, plan) : undefined,
  };
}

export function keyOf({ value, fields }: GivenItem, key: string): unknown {
  return fields ? fields.get(key) : value[key];
}

export function planNewItem(plan: Plan, item: Draft, { value, fields, path }: GivenItem): void {
  if (!fields) return planReplacement(plan, item, value, path);
  const scratch =
    scratchFromDefault(item, path) ?? (item.access.refusal ? undefined : scratchFor(item, {}));
  if (!scratch) return report(plan, issueFor('partlyWritableItem', path));
  const key = item.parent?.access.key;
  // Forms send `null` for the key of a new row.
  if (key !== undefined && isAbsent(fields.get(key))) fields.delete(key);
  planFields(plan, scratch, fields, path);
  plan.writes.push(() => adopt(item, scratch));
}

function planStoredItem(plan: Plan, item: Draft, { value, fields, path }: GivenItem): void {
  if (value === item.current) return;
  if (fields) planInto(plan, item, fields, path);
  else planReplacement(plan, item, value, path);
}

function planKeyedList(
  plan: Plan,
  list: Draft,
  given: unknown[],
  key: string,
  path: string[],
): void {
  const stored = itemsOf(list);
  const byKey = itemsByKey(stored, key);
  const named = new Set<string>();

  /** The item that the value stands for; nothing if that cannot be told. */
  const planItem = (value: unknown, index: number): Draft | void => {
    countValue(plan);
    const itemPath = [...path, String(index)];
    if (!isItem(value)) return report(plan, notAnObject(itemPath, kindOf(value)));
    const place = newItem(list, index);
    const item = readItem(plan, value, place, itemPath);
    const id = keyOf(item, key);
    if (!isAbsent(id)) {
      const text = idText(id);
      const match = text === undefined ? undefined : byKey.get(text);
      const isUnknown = text === undefined || (!match && !!step(place.access, key).refusal);
      if (isUnknown) return report(plan, issueFor('unknownItem', [...itemPath, key]));
      if (named.has(text)) return report(plan, issueFor('repeatedItem', [...itemPath, key]));
      named.add(text);
      if (match) {
        planStoredItem(plan, match, item);
        return match;
      }
    }
    if (list.access.mayResize) planNewItem(plan, place, item);
    return place;
  };

  const items = Array.from(given, planItem).filter((item) => item !== undefined);
  // Where an item could not be told, neither can what the body does to the list.
  if (items.length < given.length) return;
  if (items.length === stored.length && items.every((item, index) => item === stored[index]))
    return;
  if (list.access.mayResize) plan.writes.push(() => rearrange(list, items));
  else report(plan, issueFor('resizing', path));
}

/** Under `ignoreUnchanged`, finds what differs in a list that takes no write from a body. */
function findChanges(plan: Plan, list: Draft, given: unknown[], path: string[]): void {
  const planned = plan.writes.length;
  for (const [index, item] of itemsOf(list).entries()) {
    countValue(plan);
    const value = given[index];
    if (!echoesRecord(item, value)) planValue(plan, item, value, [...path, item.key]);
  }
  if (plan.writes.length > planned) refuse(plan, 'partly-writable', path);
}

export function planList(plan: Plan, list: Draft, given: unknown[], path: string[]): void {
  expectRoom(plan, given, path);
  const { key, refusal } = list.access;
  const stored = list.current;
  if (key !== undefined && Array.isArray(stored))
    return planKeyedList(plan, list, given, key, path);
  if (key !== undefined && isAbsent(stored) && !isClosed(list.access)) {
    const fill = (scratch: Draft): void => planList(plan, scratch, given, path);
    if (planNew(plan, list, [], path, fill)) return;
  }
  const isSameLength = Array.isArray(stored) && stored.length === given.length;
  if (refusal && plan.ignoresUnchanged && isSameLength) findChanges(plan, list, given, path);
  else planReplacement(plan, list, given, path);
}
