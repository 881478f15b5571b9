// Running a released program shows its results. This shows that its types hold too.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, versions } from '../../scripts/compile.js';

const programs = readdirSync(import.meta.dirname).filter((name) => /^[\da-f]{7}\./.test(name));

test.each(programs.flatMap((name) => versions.map((version) => [name, version] as const)))(
  '%s compiles on %s',
  (name, version) => {
    const text = readFileSync(join(import.meta.dirname, name), 'utf8');
    expect(compile(version, { [name]: text }, { types: ['node'] }).errors).toEqual([]);
  },
);
