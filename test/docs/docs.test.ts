// Compiles every TypeScript block of the manual and of the doc comments. A line that ends in
// `// error: some text` must give an error with that text, and no other line may give one.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compile, root } from '../../scripts/compile.js';
import { blocksOf, expectMarkedErrors, pages, read, RECIPES, sources } from './manual.js';

test('no block is missed', () => {
  const fences = sources.flatMap((path) => read(path).match(/```(?:ts|typescript)\b/g) ?? []);
  expect(Object.keys(blocksOf(sources))).toHaveLength(fences.length);
});

test.each(['6.0', '7.1'] as const)('the blocks compile as shown on %s', (version) => {
  // These two import ORMs, so test/libraries and test/generated compile them.
  const files = blocksOf(sources.filter((path) => ![RECIPES, 'docs/stores.md'].includes(path)));
  // The examples package has the validators that some blocks import.
  const { errors } = compile(version, files, { types: ['node'] }, join(root, 'examples'));
  expectMarkedErrors(files, errors);
});

test('the exports are the documented ones, each with a doc comment and an example', () => {
  const path = join(root, 'dist/index.d.cts');
  const program = ts.createProgram([path], { noLib: true });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(path)!)!,
  );

  const page = read('docs/api.md');
  const [forDeclarations] = /^Errors and emitted declarations also name[^.]*/m.exec(page)!;
  const documented = [
    ...page.slice(page.indexOf('## Exports')).matchAll(/^\| `(\w+)[<(`]/gm),
    ...forDeclarations.matchAll(/`(\w+)`/g),
  ];
  expect(exported.map(({ name }) => name).toSorted()).toEqual(
    documented.map(([, name]) => name).toSorted(),
  );
  for (const alias of exported) {
    const symbol = checker.getAliasedSymbol(alias);
    // The bundler renames a type that clashes with a parameter, and errors would show `Model$1`.
    expect(symbol.name).toBe(alias.name);
    expect(ts.displayPartsToString(symbol.getDocumentationComment(checker)), alias.name).not.toBe(
      '',
    );
    const example = symbol.getJsDocTags(checker).find(({ name }) => name === 'example');
    expect(ts.displayPartsToString(example?.text), alias.name).toContain('```ts');
  }
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(join(root, target))) return true;
      return (
        anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', '\\W+')}\\W*$`, 'im').test(read(target))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
