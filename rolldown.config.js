import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

// A user's minifier cannot know that these properties never leave the package, so the build
// shortens them. The runtime tests use the built package, and would notice a public name here.
const internalProperties =
  /^(access|before|current|denials|failure|found|grants|inner|key|methods|other|owner|parents?|reaching|refusal|rest|room|steps|written)$/;

export default defineConfig([
  {
    input: 'src/index.ts',
    output: {
      dir: 'dist',
      comments: { jsdoc: false },
      minify: {
        mangleProps: { include: internalProperties },
        mangle: false,
        compress: false,
        codegen: { removeWhitespace: false },
      },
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
