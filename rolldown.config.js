import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

export default defineConfig([
  {
    input: 'src/index.ts',
    output: {
      dir: 'dist',
      comments: { jsdoc: false },
    },
  },
  // type-fest is a dev dependency, so the few helpers in use are inlined into the declarations.
  {
    input: 'src/index.ts',
    plugins: [dts({ emitDtsOnly: true })],
    checks: { bundlerTimings: false },
    output: { dir: 'dist' },
  },
]);
