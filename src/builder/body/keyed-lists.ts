// A list that has an entry in `keys`. The body's items are matched with the stored ones by key.
import { step } from '../../access/access.js';
import { reportRefusals, takesBareItem } from '../../input/check.js';
import { asksForRemoval, DESTROY } from '../../input/destroy.js';
import { issueFor, notAnObject } from '../../input/issues.js';
import { countValue, refuse, report } from '../../input/reading.js';
import { idText, isInstance, isItem } from '../../objects/index.js';
import { isObject, kindOf } from '../../shape/values.js';
import type { Draft } from '../draft.js';
import { itemsOf, newItem } from '../items.js';
import { idIn, isNoKey, itemsByKey } from '../keys.js';
import {
  givenId,
  planNewItem,
  planStoredItem,
  readItem,
  type GivenItem,
  type NewKeys,
} from './items.js';
import { itemsByValue } from './plain-lists.js';
import type { Plan } from './plan.js';
import { planPartialResize, planResize } from './resizes.js';

/** One list of a body, as far as it has been read. */
interface Matching {
  list: Draft;
  key: string;
  storedCount: number;
  /** The stored items by the text of their key. `null` where several share it. */
  byKey: Map<string, Draft | null>;
  /** The stored items that no primitive of the body has been matched with yet. */
  byValue: Map<unknown, Draft[]> | undefined;
  newKeys: NewKeys;
  /** In the body's order, the stored items that it names and the new ones. */
  named: Set<Draft>;
  added: Draft[];
  destroyed: Set<Draft>;
}

/** The stored item that the body's item names, or `new`, or the reason why it is neither. */
function identify(
  { list, key, byKey, named }: Matching,
  place: Draft,
  item: GivenItem,
): Draft | 'new' | 'unknownItem' | 'ambiguousItem' | 'repeatedItem' {
  const id = givenId(item, key, list);
  if (isNoKey(list, id)) return 'new';
  const text = idText(id);
  if (text === undefined) return 'unknownItem';
  const match = byKey.get(text);
  if (match === undefined) {
    const { refusal, targets } = step(place.access, key);
    // Whether `values` lists this key is checked later, with the other fields of the new item.
    return !refusal || (targets.length > 0 && list.access.mayAppend) ? 'new' : 'unknownItem';
  }
  if (match === null) return 'ambiguousItem';
  return named.has(match) ? 'repeatedItem' : match;
}

/**
 * In a partial list, an id also names the stored object that has it, and so adds no second item.
 */
function storedItemFor(
  plan: Plan,
  matching: Matching,
  primitive: unknown,
): Draft | null | undefined {
  matching.byValue ??= itemsByValue(itemsOf(matching.list));
  const equal = matching.byValue.get(primitive)?.pop();
  const text = plan.hasPartialLists ? idText(primitive) : undefined;
  return equal ?? (text === undefined ? undefined : matching.byKey.get(text));
}

/** The stored item that an instance names, whose class decides whether the instance is merged. */
function counterpartOf({ key, byKey }: Matching, value: unknown, place: Draft): unknown {
  const text = isInstance(value) ? idText(idIn(value, key, place.access)) : undefined;
  return text === undefined ? undefined : byKey.get(text)?.current;
}

/** Takes `_destroy` out of the item's fields, and tells whether it asks for a removal. */
function takeDestroy(plan: Plan, { fields, path }: GivenItem): boolean {
  if (!fields || !Object.hasOwn(fields, DESTROY)) return false;
  const flag = fields[DESTROY];
  fields[DESTROY] = undefined;
  return asksForRemoval(plan, flag, [...path, DESTROY]);
}

/** Returns `false` if the value matches no stored item and cannot be a new one. */
function planItem(plan: Plan, matching: Matching, value: unknown, path: string[]): boolean {
  const { list, key, storedCount, named, added, destroyed } = matching;
  countValue(plan);
  if (!isItem(value) && !takesBareItem(list.access, value)) {
    report(plan, notAnObject(path, kindOf(value)));
    return false;
  }
  const match = isObject(value) ? undefined : storedItemFor(plan, matching, value);
  if (match) {
    named.add(match);
    return true;
  }
  const place = newItem(list, plan.hasPartialLists ? storedCount + added.length : named.size);
  const item = readItem(plan, value, place, path, counterpartOf(matching, value, place));
  if (!item) return false;
  const destroys = plan.hasPartialLists && takeDestroy(plan, item);

  const found = identify(matching, place, item);
  if (typeof found === 'object') {
    named.add(found);
    if (destroys) destroyed.add(found);
    planStoredItem(plan, found, item);
  } else if (found === 'new' && !destroys) {
    named.add(place);
    added.push(place);
    if (list.access.mayAppend) planNewItem(plan, list, place, item, matching.newKeys);
  } else {
    report(plan, issueFor(found === 'new' ? 'unknownItem' : found, [...path, key]));
    if (destroys && !list.access.mayResize) report(plan, issueFor('removing', path));
    // With `ignoreUnchanged` the item may repeat protected fields, and there is no stored item to
    // compare them with.
    if (item.fields && !plan.ignoresUnchanged) {
      reportRefusals(plan, { ...item.fields, [key]: undefined }, place.access, path);
    }
    return false;
  }
  return true;
}

export function planKeyedList(
  plan: Plan,
  list: Draft,
  given: unknown[],
  key: string,
  path: string[],
): void {
  const matching: Matching = {
    list,
    key,
    storedCount: (list.current as unknown[]).length,
    byKey: itemsByKey(list, key),
    byValue: undefined,
    newKeys: new Map(),
    named: new Set(),
    added: [],
    destroyed: new Set(),
  };
  const reported = plan.issues.length;
  const told = Array.from(given, (value, at) =>
    planItem(plan, matching, value, [...path, String(at)]),
  );
  // With an item unmatched, it is not known whether the body adds, removes or reorders any.
  if (told.includes(false)) return;
  if (plan.hasPartialLists) return planPartialResize(plan, list, matching, path);
  const { named, added, storedCount } = matching;
  const omitsItems = named.size - added.length < storedCount;
  if (!omitsItems || plan.removesOmitted) planResize(plan, list, [...named], path);
  // A refused item may be the one that was meant.
  else if (plan.issues.length === reported) refuse(plan, 'omitted-items', path);
}
