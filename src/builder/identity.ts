// Whether an object in a body is about the stored object, or refers to another one.
import { isSameId } from '../shape/equality.js';
import { ID_KEYS, isInstance } from '../shape/instances.js';
import { isBson, isNestedPath } from '../shape/libraries.js';
import type { Draft } from './draft.js';
import { read } from './fields.js';

/** The keys that say which object this is. Plain data has none. */
export function identifyingKeys({ current, parent }: Draft): string[] {
  return parent && isInstance(current) && !isNestedPath(current) ? ID_KEYS : [];
}

/** A reference that is not loaded is stored as its bare id. */
function storedId(draft: Draft, key: string): unknown {
  return isBson(draft.current) ? draft.current : read(draft, key);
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
