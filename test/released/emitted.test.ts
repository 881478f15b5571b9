// `emitted` has the declarations that TypeScript 6.0 wrote for `package` with each release installed.
// Users have published such files, so they are never edited, and the calls have to hold on each.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, versions } from '../../scripts/compile.js';

const read = (...path: string[]) => readFileSync(join(import.meta.dirname, ...path), 'utf8');
const list = (...path: string[]) => readdirSync(join(import.meta.dirname, ...path));

/** As a `.d.ts`, a file would be skipped with the libraries, and its own errors would not show. */
const files = list('emitted').flatMap((release) =>
  list('emitted', release).flatMap((file) => {
    const name = file.replace('.d.ts', '');
    return [
      [`${release}/${name}.ts`, read('emitted', release, file)],
      [`${release}/${name}.test-d.ts`, read('package', `${name}.test-d.ts`)],
    ];
  }),
);

test.each(versions)('emitted declarations keep their meaning on %s', (version) => {
  expect(compile(version, Object.fromEntries(files)).errors).toEqual([]);
});
