import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'examples/test/*.test.ts'],
    exclude: ['**/node_modules/**', '**/.scratch/**'],
    maxWorkers: '100%',
    // Many tests start a compiler or a package manager.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
