// The writes that may create a parent or an item from a default. If one throws, the builder is
// unchanged.
import { hasFields, isAbsent, isPlain } from '../../shape/values.js';
import type { DefaultAt } from './defaults.js';
import {
  cannotWrite,
  draftOf,
  enter,
  itemsOf,
  replace,
  valueAfter,
  type ThinDraft,
} from './drafts.js';

/** Follows the path from index `depth` on, and calls `write` with the draft at its end. */
export function writeAt(
  draft: ThinDraft,
  path: readonly string[],
  depth: number,
  defaultAt: DefaultAt,
  write: (draft: ThinDraft, value: unknown) => void,
  value?: unknown,
): void {
  for (; depth < path.length; depth++) {
    const made = isAbsent(draft.current) && defaultAt(path.slice(0, depth));
    if (made) {
      // The new parent is attached only after the write into it has succeeded.
      const started = draftOf('', made);
      writeAt(started, path, depth, defaultAt, write, value);
      return replace(draft, valueAfter(started));
    }
    draft = enter(draft, path[depth] as string, path);
  }
  write(draft, value);
}

/** Objects are merged at every depth, other values are replaced, and `undefined` is skipped. */
function merge(draft: ThinDraft, patch: unknown, path: string[], defaultAt: DefaultAt): void {
  if (!hasFields(patch)) return replace(draft, patch);
  if (!hasFields(draft.current)) replace(draft, defaultAt(path));
  if (!isPlain(patch)) {
    // A class instance cannot be merged. It may have only some of the fields, so storing it whole
    // would lose the rest of the default.
    if (isPlain(draft.current)) throw cannotWrite(path, 'a class instance cannot be copied');
    return replace(draft, patch);
  }
  draft.current ??= {};
  for (const [key, value] of Object.entries(patch)) {
    if (value !== undefined) merge(enter(draft, key, path), value, [...path, key], defaultAt);
  }
}

export function append(
  list: ThinDraft,
  value: unknown,
  path: readonly string[],
  defaultAt: DefaultAt,
): void {
  const stored = list.current ?? defaultAt(path);
  if (!Array.isArray(stored)) throw cannotWrite(path, 'there is no list');
  const itemPath = [...path, String((list.items ?? stored).length)];
  const item = draftOf('', defaultAt(itemPath));
  if (item.current) merge(item, value, itemPath, defaultAt);
  else replace(item, value);
  if (isAbsent(list.current)) replace(list, stored);
  itemsOf(list).push(item);
}

export type ItemTest = (item: unknown, index: number) => unknown;

/** The test sees each item with its pending writes. An absent list has nothing to remove. */
export function removeItems(list: ThinDraft, test: ItemTest, path: readonly string[]): void {
  if (isAbsent(list.current)) return;
  if (!Array.isArray(list.current)) throw cannotWrite(path, 'there is no list');
  list.items = itemsOf(list).filter((item, index) => !test(valueAfter(item), index));
}
