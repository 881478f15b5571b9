// The keys of a list's items. They stay unique, and one that is stored stays with its item.
import type { Issue } from '../../types/input/issue.js';
import { step, type Access } from '../access/access.js';
import { issueFor } from '../input/issues.js';
import { holderOf, idText, isBareId, isMergeTarget, read } from '../objects/index.js';
import { isAbsent, isData, isObject } from '../shape/values.js';
import type { Draft, ListKeys } from './draft.js';
import { itemsOf } from './items.js';

/** The key field of an object that has no draft. */
export function idIn(item: unknown, key: string, access: Access): unknown {
  if (isBareId(item)) return item;
  return isMergeTarget(item) ? read(holderOf(item, access), key) : undefined;
}

/** The key field of an object, with its pending writes. */
export function idOf(item: Draft, key: string): unknown {
  const pending = item.inner?.get(key);
  return pending ? pending.current : idIn(item.current, key, item.access);
}

/**
 * A key in the form in which keys are compared. A body cannot name an item by a boolean, but two
 * items still may not share one.
 */
export function keyText(id: unknown): string | undefined {
  return typeof id === 'boolean' ? String(id) : idText(id);
}

function countKey({ taken }: ListKeys, id: unknown, change: number): void {
  const text = keyText(id);
  if (text !== undefined) taken.set(text, (taken.get(text) ?? 0) + change);
}

/** Computed on first use and then updated by each write, so that a loop of `add` is linear. */
function keysOf(list: Draft, key: string): ListKeys {
  if (list.keys) return list.keys;
  const keys: ListKeys = { taken: new Map(), stored: new Set() };
  for (const item of itemsOf(list)) countKey(keys, idOf(item, key), 1);
  for (const [index, item] of Array.isArray(list.before) ? list.before.entries() : []) {
    keys.stored.add(keyText(idIn(item, key, step(list.access, String(index)))));
  }
  return (list.keys = keys);
}

function indexItem(byKey: Map<string, Draft | null>, item: Draft, id: unknown): void {
  const text = idText(id);
  if (text !== undefined) byKey.set(text, byKey.has(text) ? null : item);
}

/** Kept up to date as the key counts are, so that a loop of partial bodies is linear. */
export function itemsByKey(list: Draft, key: string): Map<string, Draft | null> {
  if (list.byKey) return list.byKey;
  const byKey = new Map<string, Draft | null>();
  for (const item of itemsOf(list)) indexItem(byKey, item, idOf(item, key));
  return (list.byKey = byKey);
}

/** Updates what the list knows of its keys when the item's key changes from `old` to `id`. */
export function recountKey(list: Draft, item: Draft, old: unknown, id: unknown): void {
  const text = idText(old);
  // If the old key was shared, the index does not know which items still have it.
  if (text !== undefined && list.byKey?.get(text) === null) list.byKey = undefined;
  if (text !== undefined) list.byKey?.delete(text);
  if (list.byKey) indexItem(list.byKey, item, id);
  if (!list.keys) return;
  countKey(list.keys, old, -1);
  countKey(list.keys, id, 1);
}

export function isStoredKey(list: Draft, text: string): boolean {
  return keysOf(list, list.access.key as string).stored.has(text);
}

export function isTakenKey(list: Draft, text: string): boolean {
  return !!keysOf(list, list.access.key as string).taken.get(text);
}

/** Forms send `''` or `null` for the key of a new row. */
export function isNoKey(list: Draft, id: unknown): boolean {
  return isAbsent(id) || (id === '' && !isStoredKey(list, ''));
}

/** Why the item may not take this new key, or `undefined` if it may. */
export function obstacleToKey(
  list: Draft,
  item: Draft,
  id: unknown,
  path: string[],
): Issue | undefined {
  const key = list.access.key as string;
  const text = keyText(id);
  if (text === undefined || isNoKey(list, id)) return undefined;
  if (isTakenKey(list, text)) return issueFor('repeatedItem', path);
  // Otherwise one item's protected fields would be saved under another item's key.
  const isAnothers =
    isStoredKey(list, text) && text !== keyText(idIn(item.before, key, item.access));
  return isAnothers && item.access.refusal ? issueFor('keyOfAnother', path) : undefined;
}

/** The path of a duplicate key in any keyed list inside the value. */
export function repeatedKeyIn(
  value: unknown,
  access: Access,
  mayRepeat?: (id: unknown, item: unknown) => boolean,
): string[] | undefined {
  if (!isObject(value) || !access.layout.some((entry) => entry.key)) return undefined;
  const { key } = access;
  const holder = holderOf(value, access);
  const seen = new Set<string>();
  for (const name of Object.keys(value)) {
    const [member, inner] = [isData(value) ? value[name] : read(holder, name), step(access, name)];
    const id = key !== undefined && Array.isArray(value) ? idIn(member, key, inner) : undefined;
    const text = keyText(id);
    if (text && seen.has(text) && !mayRepeat?.(id, member)) return [name, key as string];
    if (text) seen.add(text);
    const found = repeatedKeyIn(member, inner, mayRepeat);
    if (found) return [name, ...found];
  }
  return undefined;
}

/** The issue for a duplicate key inside a value that is written whole, if there is one. */
export function obstacleInKeys(value: unknown, access: Access, path: string[]): Issue | undefined {
  const repeated = repeatedKeyIn(value, access);
  return repeated && issueFor('repeatedItem', [...path, ...repeated]);
}
