import type { Linter, Rule } from 'eslint';
import ts from 'typescript';
import manifest from '../../package.json' with { type: 'json' };
import { noEscape } from './no-escape.js';

// TypeScript 7 has no compiler API. No other module may use `ts` while it loads, or it would crash
// before this check could explain the problem.
if (!ts.SyntaxKind) {
  throw new Error(
    `writable-by/eslint needs TypeScript 5.4 to 6, and found ${ts.version}, which lacks the compiler API that it calls. Run "npm install --save-dev typescript@6".`,
  );
}

interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: { 'no-escape': Rule.RuleModule };
  configs: { recommended: Linter.Config };
}

/**
 * An ESLint plugin whose one rule, `writable-by/no-escape`, reports the writes that get round a
 * view or a builder. It needs typescript-eslint's parser, with type information.
 *
 * @example
 * ```js
 * import typescript from 'typescript-eslint';
 * import writableBy from 'writable-by/eslint';
 *
 * export default [
 *   {
 *     ...writableBy.configs.recommended,
 *     languageOptions: { parser: typescript.parser, parserOptions: { projectService: true } },
 *   },
 * ];
 * ```
 */
const plugin: Plugin = {
  meta: { name: 'writable-by', namespace: 'writable-by', version: manifest.version },
  rules: { 'no-escape': noEscape },
  configs: { recommended: {} },
};

// ESLint rejects two different objects under one plugin name, so the config must refer to the
// exported plugin itself.
plugin.configs.recommended = {
  name: 'writable-by/recommended',
  files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
  // These hold no code, and those in a build folder belong to no project that the parser could find.
  ignores: ['**/*.d.ts', '**/*.d.mts', '**/*.d.cts'],
  plugins: { 'writable-by': plugin },
  rules: { 'writable-by/no-escape': 'error' },
};

export default plugin;
