// What the guide says about a table that is imported as a type.
import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundle, bundleWithEsbuild } from '../../bench/size.js';
import { compile, root, writeProject } from '../../scripts/compile.js';
import { blocksOf } from './manual.js';

const blocks = blocksOf(['docs/guide.md']);
const block = (name: string) => blocks[`docs/guide.md/${name}`];

test.each([bundle, bundleWithEsbuild])(
  'import type ships nothing of model(): %#',
  async (bundled) => {
    const folder = writeProject({ 'books.ts': block('books.ts') });
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const codeOf = async (source: string) =>
      (await bundled(source, `${relative(root, folder)}/`)).code;

    const typesOnly = await codeOf(`import type { Writable } from 'writable-by';
    import type { Books } from './books.js';
    export type View = Writable<typeof Books, 'editor'>;`);
    expect(typesOnly.replace('export{};', '').trim()).toBe('');
    expect(await codeOf(`export { Books } from './books.js';`)).toContain('publisher.verified');
  },
);

test('a new setter under a * fails the pin with the error that the guide quotes', () => {
  const { errors } = compile('7.1', {
    'accounts.ts': block('accounts.ts').replace(
      'promote():',
      'setCredit(credit: number) {} promote():',
    ),
    'permissions.ts': block('permissions.ts'),
  });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining(`Property '"admin writes credit"' is missing`),
  ]);
});
