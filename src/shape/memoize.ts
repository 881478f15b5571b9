const MAX_KEPT = 256;
const MAX_KEY_LENGTH = 100;

/**
 * Caches a function's results. The keys may come from untrusted input, so memory is bounded: a long
 * key is not cached, and a full cache is cleared.
 */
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

/** Caches a function's result for as long as its argument lives. */
export function memoizeWeakly<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const kept = new WeakMap<Key, Value>();
  return (key) => (kept.has(key) ? kept : kept.set(key, compute(key))).get(key) as Value;
}
