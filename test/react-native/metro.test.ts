// Bundles an app with Metro, which does no tree shaking, and runs the bundle.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import Metro from 'metro';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root, writeProject } from '../../scripts/compile.js';

const app = writeProject({ 'package.json': '{ "name": "app" }' }, {}, import.meta.dirname);
for (const name of ['package.json', 'dist', 'thin']) {
  cpSync(join(root, name), join(app, 'node_modules/writable-by', name), { recursive: true });
}
afterAll(() => rmSync(app, { recursive: true }));

const use = `globalThis.result = JSON.stringify(
  thinBuilder()({ name: 'Ada', tags: ['a'] }).setName('Grace').add('tags', 'b').remove('tags.0').build(),
);`;
const entries = {
  empty: '',
  main: `import { thinBuilder } from 'writable-by'; ${use}`,
  thin: `import { thinBuilder } from 'writable-by/thin'; ${use}`,
  required: `const { thinBuilder } = require('writable-by/thin'); ${use}`,
};
type Entry = keyof typeof entries;
for (const [name, code] of Object.entries(entries)) writeFileSync(join(app, `${name}.js`), code);

/** A release build, with the resolver and the transformer that React Native configures. */
async function bundle(entry: Entry, readsExports: boolean): Promise<string> {
  const { resolve } = createRequire(import.meta.url);
  const config = Metro.mergeConfig(await Metro.loadConfig({ cwd: app }), {
    projectRoot: app,
    watchFolders: [app, join(import.meta.dirname, 'node_modules')],
    cacheStores: [],
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: {
      useWatchman: false,
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['react-native'],
      unstable_enablePackageExports: readsExports,
    },
    transformer: { babelTransformerPath: resolve('@react-native/metro-babel-transformer') },
  });
  const options = { entry: `${entry}.js`, platform: 'ios', dev: false, minify: true };
  return (await Metro.runBuild(config, options)).code;
}

describe.each([
  ['with package exports', true],
  ['without them, as before Metro 0.82', false],
])('%s', (label, readsExports) => {
  const bundles = {} as Record<Entry, string>;
  beforeAll(async () => {
    for (const entry of Object.keys(entries) as Entry[]) {
      bundles[entry] = await bundle(entry, readsExports);
    }
  });
  const gzipped = (entry: Entry) => gzipSync(bundles[entry], { level: 9 }).length;
  const costOf = (entry: Entry) => gzipped(entry) - gzipped('empty');

  test.each(['main', 'thin', 'required'] as const)('the bundle of %s runs', (entry) => {
    const globals: { result?: string } = {};
    runInNewContext(bundles[entry], globals);
    expect(globals.result).toBe('{"name":"Grace","tags":["b"]}');
  });

  test.each(['thin', 'required'] as const)('%s brings nothing of the full builder', (entry) => {
    console.info(`${label}: ${entry} adds ${costOf(entry)} bytes, and main ${costOf('main')}`);
    expect(bundles.main).toContain('WriteDeniedError');
    expect(bundles[entry]).not.toContain('WriteDeniedError');
    expect(costOf(entry)).toBeLessThan(5_500);
  });
});
