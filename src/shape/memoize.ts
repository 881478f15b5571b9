const MAX_KEPT = 256;
const MAX_KEY_LENGTH = 100;

/** Input may choose the keys, so a long one is not kept, and a full cache starts again. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const kept = new Map<Key, Value>();
  return (key) => {
    let value = kept.get(key);
    if (value !== undefined) return value;
    value = compute(key);
    if (kept.size === MAX_KEPT) kept.clear();
    if (typeof key !== 'string' || key.length <= MAX_KEY_LENGTH) kept.set(key, value);
    return value;
  };
}
