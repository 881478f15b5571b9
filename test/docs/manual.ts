// The TypeScript blocks of the manual and of the doc comments, for the tests that compile, lint or run them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../scripts/compile.js';
import { codeBlocks } from '../support/code-blocks.js';

export const read = (path: string) => readFileSync(join(root, path), 'utf8');
const filesIn = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(md|ts)$/.test(name))
    .map((name) => `${folder}/${name}`);
const withoutStars = (source: string) => source.replace(/^ *\* ?/gm, '');

export const RECIPES = 'docs/recipes.md';
export const pages = ['README.md', 'CHANGELOG.md', 'examples/README.md', ...filesIn('docs')];
export const sources = [...pages, ...filesIn('src'), ...filesIn('types')];

/** Each block as a file, in a folder that has the name of its page. */
export function blocksOf(paths: string[]): Record<string, string> {
  return Object.fromEntries(
    paths.flatMap((path) =>
      codeBlocks(path.endsWith('.md') ? read(path) : withoutStars(read(path))).map(
        ({ name, code }, index) => [`${path}/${name ?? `block${index + 1}.ts`}`, code],
      ),
    ),
  );
}

interface Place {
  file: string;
  line: number;
}

/** A line that ends in `// error: some text` must give an error with that text, and no other may. */
export function expectMarkedErrors(files: Record<string, string>, errors: Place[]): void {
  const expected = Object.entries(files).flatMap(([file, code]) =>
    code.split('\n').flatMap((text, index) => {
      const words = /\/\/ error: (.+)/.exec(text)?.[1];
      return words ? [{ file, line: index + 1, message: expect.stringContaining(words) }] : [];
    }),
  );
  const byPlace = (left: Place, right: Place) =>
    left.file.localeCompare(right.file) || left.line - right.line;
  expect(errors.toSorted(byPlace)).toMatchObject(expected.toSorted(byPlace));
}
