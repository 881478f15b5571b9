import type { Linter, Rule } from 'eslint';
import { noEscape } from './no-escape.js';

interface Plugin {
  meta: { name: string };
  rules: { 'no-escape': Rule.RuleModule };
  configs: { recommended: Linter.Config };
}

/**
 * An ESLint plugin whose one rule, `writable-by/no-escape`, reports the writes that get round a view.
 * It needs typescript-eslint's parser, with type information.
 *
 * @example
 * ```js
 * import { defineConfig } from 'eslint/config';
 * import typescript from 'typescript-eslint';
 * import writableBy from 'writable-by/eslint';
 *
 * export default defineConfig(typescript.configs.base, writableBy.configs.recommended, {
 *   languageOptions: { parserOptions: { projectService: true } },
 * });
 * ```
 */
const plugin: Plugin = {
  meta: { name: 'writable-by' },
  rules: { 'no-escape': noEscape },
  configs: { recommended: {} },
};

// ESLint refuses two objects under one plugin name, so the config has to hold this very one.
plugin.configs.recommended = {
  name: 'writable-by/recommended',
  files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
  plugins: { 'writable-by': plugin },
  rules: { 'writable-by/no-escape': 'error' },
};

export default plugin;
