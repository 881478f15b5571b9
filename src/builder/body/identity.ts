// Whether an object in a body is about the stored object, or refers to another one.
import { fieldIn, type Fields } from '../../input/reading.js';
import { holdsPlain, idKeysOf, isMergeTarget, isSameId } from '../../objects/index.js';
import type { Draft } from '../draft.js';
import { idOf } from '../keys.js';

/** The keys that say which object this is. Plain data has none but what `keys` gives it. */
function identifyingKeys(draft: Draft): string[] {
  const { access, current, parent } = draft;
  const isPlain = holdsPlain(draft);
  if (!parent || !(isPlain || isMergeTarget(current))) return [];
  const named = access.key ?? (Array.isArray(parent.current) ? parent.access.key : undefined);
  if (named !== undefined) return [named];
  return isPlain ? [] : idKeysOf(current);
}

/**
 * Drops the key from the fields if it is the stored one, since it then only identifies the object.
 */
export function dropOwnId(draft: Draft, fields: Fields): void {
  for (const key of identifyingKeys(draft)) {
    if (isSameId(fieldIn(fields, key), idOf(draft, key))) fields[key] = undefined;
  }
}

/** The key by which the fields refer to another object than the stored one, if they do. */
export function keyOfAnother(draft: Draft, fields: Fields): string | undefined {
  return identifyingKeys(draft).find(
    (key) =>
      fieldIn(fields, key) !== undefined && !isSameId(fieldIn(fields, key), idOf(draft, key)),
  );
}
