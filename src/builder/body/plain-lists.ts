// A list of strings or numbers in a body. Its items are matched with the stored ones by value.
import type { Access } from '../../access/access.js';
import { admitsValue } from '../../input/check.js';
import { countValue } from '../../input/reading.js';
import { groupBy } from '../../shape/group-by.js';
import { replace, type Draft } from '../draft.js';
import { itemsOf, newItem, rearrange } from '../items.js';
import type { Plan } from './plan.js';
import { planResize } from './resizes.js';

/** Equal items are listed last to first, so that `pop` gives them in their stored order. */
export function itemsByValue(items: Draft[]): Map<unknown, Draft[]> {
  return groupBy([...items].reverse(), ({ current }) => current);
}

export function planPlainList(
  plan: Plan,
  list: Draft,
  values: unknown[],
  newValue: Access,
  path: string[],
): void {
  const unmatched = itemsByValue(itemsOf(list));
  const items = values.map((value, index) => {
    countValue(plan);
    const stored = unmatched.get(value)?.pop();
    if (stored) return stored;
    const place = newItem(list, index);
    if (admitsValue(plan, newValue, value, [...path, place.key]))
      plan.writes.push(() => replace(place, value));
    return place;
  });
  planResize(plan, list, items, path);
  // If the record lacks the list, it is created even when the body equals its default.
  if (!Array.isArray(list.before) && (plan.edit.isNew || items.length > 0))
    plan.writes.push(() => rearrange(list, items));
}
