// Node loads the CommonJS build however it is asked, so that there is one `WriteDeniedError`. The
// declarations are CommonJS too, so that there is one set of types. Bundlers get the ES module.
import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

/**
 * Writes the ES modules that hand on a CommonJS build, given the names that it exports.
 * @type {(sourcesFor: (names: string[]) => Record<string, string>) => import('rolldown').Plugin}
 */
const moduleWrappers = (sourcesFor) => ({
  name: 'module-wrappers',
  generateBundle(_, bundle) {
    const names = Object.values(bundle).flatMap((file) => ('exports' in file ? file.exports : []));
    for (const [fileName, source] of Object.entries(sourcesFor(names))) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
});

const mainWrappers = moduleWrappers((names) => ({
  'node.js': `export { ${names.join(', ')} } from './index.cjs';\n`,
  'index.d.ts': `export * from './index.cjs';\n`,
}));

// The thin entry declares nothing of its own, so both entries have the same types.
const thinWrappers = moduleWrappers((names) => {
  const declarations = `export { ${names.join(', ')} } from './index.cjs';\n`;
  return { 'thin.d.ts': declarations, 'thin.d.cts': declarations };
});

const pluginWrapper = `import plugin from './eslint.cjs';\nexport default plugin;\n`;
const pluginWrappers = moduleWrappers(() => ({
  'eslint.js': pluginWrapper,
  'eslint.d.ts': pluginWrapper,
}));

const input = 'src/index.ts';
const thinInput = 'src/thin.ts';
// The lint rule runs only in Node, so it has the CommonJS build alone.
const plugin = { input: { eslint: 'src/eslint/index.ts' }, external: ['eslint', 'typescript'] };
const output = { dir: 'dist', comments: { jsdoc: false } };
// Outside strict mode, a write to a read-only property would be dropped without an error.
const commonJs = /** @type {const} */ ({
  format: 'cjs',
  strict: true,
  entryFileNames: '[name].cjs',
});

export default defineConfig([
  // A bundler drops an unused file whole, but keeps what a file in use might do on loading. So the ES
  // module keeps its files, and `thinBuilder` brings nothing of `model`.
  {
    input: [input, thinInput],
    // An inlined constant leaves a bare import behind, which esbuild warns of.
    optimization: { inlineConst: false },
    output: { ...output, preserveModules: true, cleanDir: true },
  },
  { input, plugins: [mainWrappers], output: { ...output, ...commonJs } },
  // Metro gets this one, since it holds only what the thin builder uses of each file.
  { input: thinInput, plugins: [thinWrappers], output: { ...output, ...commonJs } },
  // type-fest is a dev dependency, so the few helpers in use are inlined into the declarations.
  {
    input,
    plugins: [dts({ emitDtsOnly: true })],
    checks: { bundlerTimings: false },
    output: { dir: 'dist', entryFileNames: '[name].cjs' },
  },
  {
    ...plugin,
    plugins: [pluginWrappers],
    output: { ...output, format: 'cjs', entryFileNames: '[name].cjs' },
  },
  {
    ...plugin,
    plugins: [dts({ emitDtsOnly: true, cjsDefault: true })],
    checks: { bundlerTimings: false },
    output: { dir: 'dist', entryFileNames: '[name].cjs' },
  },
]);
