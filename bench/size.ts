// What a consumer's bundle gets from the package.
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { root } from '../scripts/compile.js';

/** `source` is TypeScript, and imports packages as a file in that folder of the repository would. */
export async function bundle(
  source: string,
  folder = '',
): Promise<{ code: string; gzipped: number }> {
  const entry = `${root}${folder}consumer.ts`;
  const inMemory = {
    name: 'consumer',
    resolveId: (id: string) => (id === entry ? id : null),
    load: (id: string) => (id === entry ? source : null),
  };
  const build = await rolldown({ input: entry, plugins: [inMemory], platform: 'browser' });
  const { output } = await build.generate({ minify: true, comments: false });
  const { code } = output[0];
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}
