// Assigning data to its view must not follow relations through a whole schema.
import { expect, test } from 'vitest';
import { assigned, bigSchemas, librariesFolder } from '../../bench/big-schemas.js';
import { circular } from '../../bench/workloads.js';
import { compile, versions } from '../../scripts/compile.js';

const files = {
  ...Object.fromEntries(
    Object.entries(bigSchemas).map(([name, schema]) => [`${name}.ts`, assigned(schema)]),
  ),
  'interfaces.ts': circular({ models: 80 }),
};

test.each(versions)('data is assignable to its view on %s', (version) => {
  expect(compile(version, files, {}, librariesFolder).errors).toEqual([]);
});
