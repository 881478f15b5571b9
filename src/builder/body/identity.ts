// Whether an object in a body is about the stored object, or refers to another one.
import { idKeysOf, idText, isBareId, isMergeTarget, isSameId, read } from '../../objects/index.js';
import type { Draft } from '../draft.js';

/** The keys that say which object this is. Plain data has none but what `keys` gives it. */
function identifyingKeys({ access, current, parent }: Draft): string[] {
  if (!parent || !isMergeTarget(current)) return [];
  const named = access.key ?? (Array.isArray(parent.current) ? parent.access.key : undefined);
  if (named !== undefined) return [named];
  return idKeysOf(current);
}

function storedId(draft: Draft, key: string): unknown {
  if (isBareId(draft.current)) return draft.current;
  const pending = draft.inner?.get(key);
  return pending ? pending.current : read(draft, key);
}

export function isOwnId(draft: Draft, key: string, value: unknown): boolean {
  return identifyingKeys(draft).includes(key) && isSameId(value, storedId(draft, key));
}

/** The key by which the fields refer to another object than the stored one, if they do. */
export function keyOfAnother(draft: Draft, fields: Map<string, unknown>): string | undefined {
  return identifyingKeys(draft).find(
    (key) => fields.has(key) && !isOwnId(draft, key, fields.get(key)),
  );
}

/** The items that have a key, by its text. Of two with one key, the first. */
export function itemsByKey(items: Draft[], key: string): Map<string, Draft> {
  const byKey = new Map<string, Draft>();
  for (const item of items) {
    const text = isMergeTarget(item.current) ? idText(storedId(item, key)) : undefined;
    if (text !== undefined && !byKey.has(text)) byKey.set(text, item);
  }
  return byKey;
}
