import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, runCompiler } from '../../scripts/compile.js';
import { casesFolder, expected, lint, reported } from './reports.js';

test.each(['5.4', '7.1'] as const)('the cases compile on %s', (version) => {
  expect(runCompiler(version, casesFolder).errors).toEqual([]);
});

test.each([
  ['plain models', casesFolder, undefined],
  ['real libraries', join(root, 'test/libraries/types'), 'lint*.test-d.ts'],
])('on %s, the rule reports the marked lines and no others', async (_, folder, files) => {
  const results = await lint(folder, files);
  expect(expected(results)).not.toEqual([]);
  expect(reported(results)).toEqual(expected(results));
});
