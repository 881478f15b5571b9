import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import writableBy from 'writable-by/eslint';
import { projects } from './scripts/projects.js';

/** @type {(project: string) => import('eslint').Linter.Config} */
const typedBy = (project) => ({
  languageOptions: { parserOptions: { project, tsconfigRootDir: import.meta.dirname } },
});

/** @type {(...names: string[]) => Record<string, 'off'>} */
const off = (...names) =>
  Object.fromEntries(names.map((name) => [`@typescript-eslint/${name}`, 'off']));

const unsafeAny = ['argument', 'assignment', 'call', 'member-access', 'return'].map(
  (use) => `no-unsafe-${use}`,
);

/** The stages, lowest first. A folder imports from itself and from the stages before it. */
const stages = ['shape', 'table', 'access', 'objects', 'view', 'input', 'builder', 'describe'];

/** The public surface comes last. Of the stages only `describe` imports it, as it is given a model. */
const surface = ['index', 'thin', 'model', 'context', 'restrict'];
/** @type {Record<string, string[]>} */
const surfaceFor = { describe: ['model', 'context'] };

/** @type {(files: string, regex: string, message: string) => import('eslint').Linter.Config} */
const refuseImports = (files, regex, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const oneWayImports = [
  ...['src', 'types'].flatMap((side) =>
    stages.map((stage, index) => {
      const granted = surfaceFor[stage] ?? [];
      const folders = [...stages.slice(index + 1), 'eslint', ...(side === 'types' ? ['src'] : [])];
      const files = surface.filter((name) => !granted.includes(name));
      const targets = [
        ...folders.map((name) => `${name}/`),
        ...files.map((name) => `${name}\\.js`),
      ];
      return refuseImports(
        `${side}/${stage}/**`,
        `^(\\.\\./)+(types/)?(${targets.join('|')})`,
        `${side}/${stage} may import only from: ${[...stages.slice(0, index + 1), ...granted].join(', ')}.`,
      );
    }),
  ),
  refuseImports('types/*.ts', '^\\.\\./src/', 'The types import nothing from src.'),
  refuseImports('src/*.ts', '^\\./eslint/', 'The main entry imports nothing of the lint rule.'),
  refuseImports(
    'src/eslint/**',
    `^(\\.\\./)+(${['types', ...stages].join('/|')}/|(${surface.join('|')})\\.js)`,
    'The lint rule imports nothing of the library.',
  ),
];

export default defineConfig(
  // The lint rule's cases are bad code on purpose.
  globalIgnores(['dist', '**/.scratch', 'test/lint/types']),
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  typedBy('test/tsconfig.json'),
  projects.map(({ folders, tsconfig }) => ({
    ...typedBy(tsconfig),
    files: folders.map((folder) => `${folder}/**`),
  })),
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: {
        console: 'readonly',
        performance: 'readonly',
        process: 'readonly',
        URL: 'readonly',
      },
    },
  },
  {
    files: ['src/**', 'bench/**', 'examples/{demo,front-end,http-api,todo,types-only}/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  oneWayImports,
  {
    // The package's own rule, from the build, must have nothing to say about ordinary code.
    ...writableBy.configs.recommended,
    files: ['test-d/ordinary-code.test-d.ts', 'examples/**/*.ts'],
  },
  {
    // These name `{}`, `any`, `Function` and `Object` in order to tell them from other types.
    files: ['types/**', 'test-d/**'],
    rules: off(
      'no-empty-object-type',
      'no-explicit-any',
      'no-unsafe-function-type',
      'no-wrapper-object-types',
    ),
  },
  {
    // This one is shipped. An expected error would fail for the users of a compiler that gave none.
    files: ['types/context.ts'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
    },
  },
  {
    // Tests act as JavaScript callers do, and a refused line has no type.
    files: ['test/**', 'test-d/**'],
    rules: off('no-explicit-any', ...unsafeAny),
  },
  {
    // A type test is never run.
    files: ['**/*.test-d.ts', 'test-d/**'],
    rules: {
      ...off('no-unused-vars', 'no-unused-expressions', 'unbound-method'),
      'no-self-assign': 'off',
      'no-unused-private-class-members': 'off',
    },
  },
  {
    // A refusal is explained by the positive twin beside it.
    files: ['**/*.test-d.ts', 'test-d/**'],
    rules: { '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }] },
  },
);
