const MAX_KEPT = 500;

/**
 * A least-recently-used cache, which compares arguments by their JSON. It is for results that are
 * too costly to discard all at once, as `memoize` does when it is full.
 */
export function cacheRecent<Given, Result>(
  compute: (given: Given) => Result,
): (given: Given) => Result {
  const kept = new Map<string, Result>();
  return (given) => {
    const key = JSON.stringify(given);
    const result = kept.get(key) ?? compute(given);
    // A map lists its keys in the order of insertion, so the first is the least recently used.
    kept.delete(key);
    kept.set(key, result);
    if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value as string);
    return result;
  };
}
