const MAX_KEPT = 500;

/**
 * Remembers the results for the arguments that were used last, which it compares by their JSON.
 * It is for results that are too costly to drop all at once, as `memoize` does.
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
