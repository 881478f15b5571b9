// The code that the manual recommends must give no report.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root, writeProject } from '../../scripts/compile.js';
import { blocksOf, RECIPES, sources } from '../docs/manual.js';
import { lint, reported } from './reports.js';

// This page needs a generated client, so test/generated lints it.
const STORES = 'docs/stores.md';

test.each([
  ['the manual', sources.filter((path) => ![RECIPES, STORES].includes(path)), 'examples'],
  ['the recipes', [RECIPES], 'test/libraries'],
])('the rule is silent on the blocks of %s', async (_, paths, packages) => {
  const files = blocksOf(paths);
  const options = { types: ['node'], experimentalDecorators: true };
  const folder = writeProject(files, options, join(root, packages));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const results = await lint(folder, '**/*.ts');
  expect(results).toHaveLength(Object.keys(files).length);
  expect(reported(results)).toEqual([]);
});
