// What a consumer's bundle gets from the package.
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { rolldown } from 'rolldown';
import { root } from '../scripts/compile.js';

export interface Bundle {
  code: string;
  gzipped: number;
}

function measured(code: string): Bundle {
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}

/** `source` is TypeScript, and imports packages as a file in that folder of the repository would. */
export async function bundle(source: string, folder = ''): Promise<Bundle> {
  const entry = `${root}${folder}consumer.ts`;
  const inMemory = {
    name: 'consumer',
    resolveId: (id: string) => (id === entry ? id : null),
    load: (id: string) => (id === entry ? source : null),
  };
  const build = await rolldown({ input: entry, plugins: [inMemory], platform: 'browser' });
  const { output } = await build.generate({ minify: true, comments: false });
  return measured(output[0].code);
}

/** The same with esbuild, which drops less from a file than rolldown does. */
export async function bundleWithEsbuild(source: string, folder = ''): Promise<Bundle> {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: source, loader: 'ts', resolveDir: `${root}${folder}` },
    bundle: true,
    format: 'esm',
    minify: true,
    legalComments: 'none',
    write: false,
  });
  return measured(outputFiles.map(({ text }) => text).join(''));
}
