import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runCompiler } from '../../scripts/compile.js';

test('the examples and their type tests compile on 7.1', () => {
  expect(runCompiler('7.1', fileURLToPath(new URL('..', import.meta.url))).errors).toEqual([]);
});
