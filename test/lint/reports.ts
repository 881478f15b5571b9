import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ESLint, type Linter } from 'eslint';
import typescript from 'typescript-eslint';
import writableBy from 'writable-by/eslint';

export const casesFolder = join(import.meta.dirname, 'types');

/** Lints the files of the project in a folder with this rule alone. */
export function lint(folder: string, files = '*.{ts,tsx}'): Promise<ESLint.LintResult[]> {
  const parserOptions = { project: 'tsconfig.json', tsconfigRootDir: folder };
  const overrideConfig = [
    { languageOptions: { parser: typescript.parser, parserOptions } },
    writableBy.configs.recommended as Linter.Config,
  ];
  return new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig }).lintFiles(files);
}

/** Each report, as its place and the field that it names. */
export function reported(results: ESLint.LintResult[]): string[] {
  return results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, message }) =>
        `${basename(filePath)}:${line} ${/"(.*?)"/.exec(message)?.[1] ?? message}`,
    ),
  );
}

/** The same, from the comments `// reported: field` in those files. */
export function expected(results: ESLint.LintResult[]): string[] {
  return results.flatMap(({ filePath }) =>
    readFileSync(filePath, 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const field = /^ *(?:\/\/|<!--) reported: (\S+)/.exec(text)?.[1];
        return field ? [`${basename(filePath)}:${index + 2} ${field}`] : [];
      }),
  );
}
