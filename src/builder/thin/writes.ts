// The writes that may start from a default. One that throws leaves the builder as it was.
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

/** Follows the path from `depth` on, and gives `write` the draft at its end. */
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
      // The new parent is put in place only after the write into it has worked.
      const started = draftOf('', made);
      writeAt(started, path, depth, defaultAt, write, value);
      return replace(draft, valueAfter(started));
    }
    draft = enter(draft, path[depth] as string, path);
  }
  write(draft, value);
}

/** Objects merge at each depth, other values replace, and `undefined` is skipped. */
function merge(draft: ThinDraft, patch: unknown, path: string[], defaultAt: DefaultAt): void {
  if (!hasFields(patch)) return replace(draft, patch);
  if (!hasFields(draft.current)) replace(draft, defaultAt(path));
  if (!isPlain(patch)) {
    // Its type may list only some of the fields, and the rest of the default would be lost.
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
