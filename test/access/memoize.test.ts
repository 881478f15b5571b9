import { expect, test, vi } from 'vitest';
import { memoize } from '../../src/shape/memoize.js';

function computationsFor(keys: string[]): number {
  const compute = vi.fn(() => false);
  keys.forEach(memoize(compute));
  return compute.mock.calls.length;
}

test('a repeated key is worked out once', () => {
  expect(computationsFor(['a', 'b', 'a', 'b'])).toBe(2);
});

test('input cannot make the cache grow, by the number of its keys or by their length', () => {
  const flood = Array.from({ length: 300 }, (_, index) => `key${index}`);
  expect(computationsFor(['a', ...flood, 'a'])).toBe(302);
  expect(computationsFor(['a'.repeat(101), 'a'.repeat(101)])).toBe(2);
});
