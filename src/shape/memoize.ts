const MAX_KEPT = 256;

/** Input may choose the keys, so a full cache starts again instead of growing. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const kept = new Map<Key, Value>();
  return (key) => {
    let value = kept.get(key);
    if (value === undefined) {
      if (kept.size === MAX_KEPT) kept.clear();
      kept.set(key, (value = compute(key)));
    }
    return value;
  };
}
