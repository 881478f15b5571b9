// Assigning data to its view must not follow relations through a whole schema.
import { describe, expect, test } from 'vitest';
import {
  assigned,
  bigSchemas,
  foreignTypes,
  librariesFolder,
  withPlatformTypes,
} from '../../bench/big-schemas.js';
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

describe.each(Object.entries(foreignTypes))('a locked %s', (_, text) => {
  test.each(versions)('is read with under 500,000 instantiations on %s', (version) => {
    const result = compile(version, { 'main.ts': text }, withPlatformTypes, librariesFolder);
    expect(result.errors).toEqual([]);
    expect(result.instantiations).toBeLessThan(500_000);
  });
});

test('a locked element cannot be written', () => {
  const uses = (context: string) => `export const ${context}Writes = (data: Data) => {
    const { held } = ${context === 'raw' ? 'data' : 'author(data)'};
    held.id = 'x';
    held.style.color = 'red';
    held.classList.add('x');
    held.parentElement!.remove();
    held.children[0].setAttribute('id', 'x');
  };`;
  const errorsOf = (context: string) =>
    compile(
      '7.1',
      { 'main.ts': foreignTypes.element + uses(context) },
      withPlatformTypes,
      librariesFolder,
    ).errors;
  expect(errorsOf('raw')).toEqual([]);
  expect(new Set(errorsOf('view').map(({ line }) => line)).size).toBe(5);
});
