import { defineConfig } from 'vitest/config';

/** Each test of these runs once for each compiler: the current ones in `npm test`, the others later. */
const forEachCompiler = [
  'test/describe/types.test.ts',
  'test/stored/stored.test.ts',
  'test/tooling/versions.test.ts',
  'test/view/depth.test.ts',
];

/** Real libraries, editors, installs, and generated programs on each compiler. */
const wide = [
  'test/{generated,libraries,lint,react-native}/**/*.test.ts',
  'test/agreement/{compilers,grants,thin-builder,thin-lists,twins}.test.ts',
  'test/tooling/{budgets,editor,grants,thin-builder}.test.ts',
  'test/package.test.ts',
];

/** @type {(name: string, include: string[], exclude: string[], compilers?: string) => import('vitest/config').TestProjectConfiguration} */
const project = (name, include, exclude, compilers = '') => ({
  test: {
    name,
    include,
    exclude: ['**/node_modules/**', '**/.scratch/**', ...exclude],
    env: { COMPILERS: compilers },
    // Many tests start a compiler or a package manager.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      // This one takes whatever the lists leave, so that a new file is never dropped.
      project('core', ['test/**/*.test.ts', 'examples/test/*.test.ts'], wide, '6.0 7.1'),
      project('older', forEachCompiler, [], '5.4 5.9'),
      project('wide', wide, []),
    ],
  },
});
