import { execFileSync } from 'node:child_process';

/** Generates the client of a schema, whose path is relative to this folder. */
export function generateClient(schema: string): void {
  // Generating needs no schema engine, but Prisma downloads one unless it is told of a file.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  const command = [
    'node_modules/prisma/build/index.js',
    'generate',
    '--no-hints',
    '--schema',
    schema,
  ];
  execFileSync(process.execPath, command, {
    cwd: import.meta.dirname,
    env: { ...process.env, ...offline },
    stdio: 'pipe',
  });
}
