// Plans the items of a list in a request body: writes into stored items, and new items with their
// keys.
import { refusalOf, step } from '../../access/access.js';
import { issueFor } from '../../input/issues.js';
import { fieldIn, fieldsOf, report, type Fields } from '../../input/reading.js';
import { ID_KEYS, idText } from '../../objects/index.js';
import { isObject, type Members } from '../../shape/values.js';
import { defaultRepeatsKey, isPlaceholder, scratchFromDefault } from '../defaults.js';
import { adopt, isInNewObject, scratchFor, type Draft } from '../draft.js';
import { idIn, idOf, isNoKey, isStoredKey, isTakenKey, keyText, obstacleToKey } from '../keys.js';
import { planInsideNew, type Plan } from './plan.js';
import { planFields, planInto, planReplacement, treatmentAt } from './walk.js';

/**
 * An item of the body. `fields` is absent if the item is stored as it is, like an entity or an id.
 */
export interface GivenItem {
  value: unknown;
  fields: Fields | undefined;
  path: string[];
}

/** The keys that the new items of one body have taken, and where each came from. */
export type NewKeys = Map<string, 'body' | 'default'>;

/** `stored` is the item that it names, if any. The result is `undefined` if it is refused. */
export function readItem(
  plan: Plan,
  value: unknown,
  place: Draft,
  path: string[],
  stored?: unknown,
): GivenItem | undefined {
  const treatment = treatmentAt(plan, place.access, value, stored, true);
  if (treatment === 'whole') return { value, path, fields: undefined };
  if (treatment === 'fields')
    return { value, path, fields: fieldsOf(value as Members, path, plan) };
  report(plan, issueFor('unclearInstance', path));
  return undefined;
}

export function givenId({ value, fields }: GivenItem, key: string, list: Draft): unknown {
  return fields ? fieldIn(fields, key) : idIn(value, key, step(list.access, '0'));
}

export function planStoredItem(plan: Plan, item: Draft, { value, fields, path }: GivenItem): void {
  if (value === item.current) return;
  if (fields) planInto(plan, item, fields, path);
  else planReplacement(plan, item, value, path);
}

function claimGivenKey(plan: Plan, item: Draft, id: unknown, path: string[], keys: NewKeys): void {
  const text = idText(id);
  if (text === undefined) return report(plan, issueFor('unknownItem', path));
  const obstacle = keys.has(text)
    ? issueFor('repeatedItem', path)
    : obstacleToKey(item.parent as Draft, item, id, path);
  if (obstacle) report(plan, obstacle);
  else keys.set(text, 'body');
}

/** A default may use the actor's id as the key. That is a real key, even if it is 0 or negative. */
function isIdOf(actor: unknown, id: unknown): boolean {
  return (isObject(actor) ? actor.id : actor) === id;
}

/** `add` always makes a new item, so there `''` never names a stored one. */
function lacksKey(plan: Plan, list: Draft, id: unknown): boolean {
  return isNoKey(list, id) || (id === '' && plan.method === 'add');
}

/**
 * Reserves the key that a default gave to a new item. A duplicate is an issue if the request caused
 * it, and a `TypeError` if the default always gives the same key.
 */
function claimDefaultKey(
  plan: Plan,
  item: Draft,
  id: unknown,
  path: string[],
  keys: NewKeys,
): void {
  const [list, text] = [item.parent as Draft, keyText(id) as string];
  if (keys.has(text) || obstacleToKey(list, item, id, path)) {
    const isStored = isStoredKey(list, text) && !plan.edit.isNew && !isInNewObject(list);
    // The same request sent twice, or a client that guesses the next key, can collide with a
    // correct default.
    if (isStored || keys.get(text) === 'body') return report(plan, issueFor('repeatedItem', path));
    if (isPlaceholder(id, item) && !isIdOf(plan.edit.actor, id)) return;
    // A default that takes the actor may derive the key from it, so that the actor can add only one
    // item.
    if (item.access.makeDefault?.length) return report(plan, issueFor('repeatedItem', path));
    throw defaultRepeatsKey(path);
  }
  keys.set(text, 'default');
}

/**
 * A natural key is one that clients choose. A database fills in any other when it saves the item.
 */
function isNaturalKey(item: Draft, key: string): boolean {
  const { refusal, targets } = step(item.access, key);
  return !ID_KEYS.includes(key) && (!refusal || targets.length > 0);
}

/**
 * Two items that keep their default's `''` as a natural key could never be told apart by a body.
 */
function claimBlankKey(plan: Plan, item: Draft, key: string, path: string[], keys: NewKeys): void {
  if (plan.method === 'add' || !isNaturalKey(item, key)) return;
  const isTaken = keys.has('') || (plan.hasPartialLists && isTakenKey(item.parent as Draft, ''));
  if (isTaken) report(plan, issueFor('repeatedItem', path));
  keys.set('', 'default');
}

/**
 * Whether to store an empty key as it was given. A form sends one only to show that a row is new,
 * but typed code may do so because the model requires the field.
 */
function keepsEmptyKey(plan: Plan, item: Draft, key: string, id: unknown): boolean {
  return (
    plan.isTyped &&
    lacksKey(plan, item.parent as Draft, idOf(item, key)) &&
    !refusalOf(step(item.access, key), id)
  );
}

export function planNewItem(
  plan: Plan,
  list: Draft,
  item: Draft,
  given: GivenItem,
  keys: NewKeys,
): void {
  const { value, fields, path } = given;
  const { key } = list.access;
  const id = key === undefined ? undefined : givenId(given, key, list);
  const bringsKey = key !== undefined && !lacksKey(plan, list, id);
  if (bringsKey) claimGivenKey(plan, item, id, [...path, key], keys);
  if (!fields) return planReplacement(plan, item, value, path);

  const scratch =
    scratchFromDefault(item, path, plan.edit.actor) ??
    (item.access.refusal ? undefined : scratchFor(item, {}));
  if (!scratch) return report(plan, issueFor('partlyWritableItem', path));
  const takesDefaultKey = key !== undefined && !bringsKey;
  if (takesDefaultKey && !keepsEmptyKey(plan, scratch, key, id)) fields[key] = undefined;
  planInsideNew(plan, () => planFields(plan, scratch, fields, path));
  // If the body is already refused, its keys do not matter.
  if (takesDefaultKey && plan.issues.length === 0) {
    const made = idOf(scratch, key);
    if (!lacksKey(plan, list, made)) claimDefaultKey(plan, scratch, made, path, keys);
    else if (made === '' && fields[key] === undefined)
      claimBlankKey(plan, scratch, key, path, keys);
  }
  plan.writes.push(() => adopt(item, scratch));
}
