import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCompiler, versions } from '../../scripts/compile.js';

test.each(versions)('the type tests of real libraries pass on %s', (version) => {
  expect(runCompiler(version, join(import.meta.dirname, 'types')).errors).toEqual([]);
});
