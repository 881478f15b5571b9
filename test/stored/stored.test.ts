// Users check in the text of `reportOf` and the sentences of `Grants`, so both formats are fixed.
// Never edit `PERMISSIONS.md` or `pin.ts` to make these tests pass.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportOf } from 'writable-by';
import { compile, versions } from '../../scripts/compile.js';
import { Tickets } from './models.js';

const read = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');

test('a report that was checked in still matches', () => {
  expect(reportOf(Tickets)).toBe(read('PERMISSIONS.md'));
});

test.each(versions)('a pin that was checked in still compiles on %s', (version) => {
  const files = { 'models.ts': read('models.ts'), 'pin.ts': read('pin.ts') };
  expect(compile(version, files).errors).toEqual([]);
});
