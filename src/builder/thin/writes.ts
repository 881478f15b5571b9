// The writes that may create a parent or an item from a default. If one throws, the builder is
// unchanged.
import {
  hasFields,
  isAbsent,
  isPlain,
  MAX_DEPTH,
  shallowCopy,
  symbolsIn,
  type Members,
} from '../../shape/values.js';
import type { Defaults } from './defaults.js';
import {
  cannotWrite,
  draftOf,
  enter,
  itemsOf,
  replace,
  valueAfter,
  type Keys,
  type ThinDraft,
} from './drafts.js';

/** Follows the path from index `depth` on, and calls `write` with the draft at its end. */
export function writeAt(
  draft: ThinDraft,
  path: Keys,
  depth: number,
  defaults: Defaults,
  write: (draft: ThinDraft, value: unknown) => void,
  value?: unknown,
): void {
  for (; depth < path.length; depth++) {
    const made = isAbsent(draft.current) && defaults.at(path.slice(0, depth));
    if (made) {
      // The new parent is attached only after the write into it has succeeded.
      const started = draftOf('', made);
      writeAt(started, path, depth, defaults, write, value);
      return replace(draft, valueAfter(started));
    }
    draft = enter(draft, String(path[depth]), path);
  }
  write(draft, value);
}

/** No path names a symbol key, so its value replaces the default's without a draft of its own. */
function withSymbols(stored: Members, patch: Members): Members {
  const symbols = symbolsIn(patch);
  if (symbols.length === 0) return stored;
  const copy = shallowCopy(stored);
  for (const symbol of symbols) copy[symbol] = patch[symbol];
  return copy;
}

/**
 * An object is merged over a default, at every depth, and `undefined` is skipped. Any other value
 * is stored as it is, so it may be cyclic.
 */
function merge(draft: ThinDraft, patch: unknown, path: Keys, defaults: Defaults): void {
  if (!hasFields(patch)) return replace(draft, patch);
  if (!hasFields(draft.current)) {
    if (!defaults.reach(path)) return replace(draft, patch);
    replace(draft, defaults.at(path));
  }
  if (!isPlain(patch)) {
    // A class instance cannot be merged. It may have only some of the fields, so storing it whole
    // would lose the rest of the default.
    if (isPlain(draft.current)) throw cannotWrite(path, 'a class instance cannot be copied');
    return replace(draft, patch);
  }
  if (path.length > MAX_DEPTH) throw cannotWrite(path, 'the item and its default are cyclic');
  draft.current ??= {};
  if (isPlain(draft.current)) draft.current = withSymbols(draft.current, patch);
  for (const [key, value] of Object.entries(patch)) {
    if (value !== undefined) merge(enter(draft, key, path), value, [...path, key], defaults);
  }
}

export function append(list: ThinDraft, value: unknown, path: Keys, defaults: Defaults): void {
  const stored = list.current ?? defaults.at(path);
  if (!Array.isArray(stored)) throw cannotWrite(path, 'there is no list');
  const itemPath = [...path, (list.items ?? stored).length];
  const item = draftOf('', defaults.at(itemPath));
  if (item.current) merge(item, value, itemPath, defaults);
  else replace(item, value);
  if (isAbsent(list.current)) replace(list, stored);
  itemsOf(list).push(item);
}

export type ItemTest = (item: unknown, index: number) => unknown;

/** The test sees each item with its pending writes. An absent list has nothing to remove. */
export function removeItems(list: ThinDraft, test: ItemTest, path: Keys): void {
  if (isAbsent(list.current)) return;
  if (!Array.isArray(list.current)) throw cannotWrite(path, 'there is no list');
  list.items = itemsOf(list).filter((item, index) => !test(valueAfter(item), index));
}
