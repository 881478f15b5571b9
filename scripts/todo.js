// Type-checks examples/todo, which checks its pin too, and runs it. It needs no package but this one.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runCompiler, writeProject } from './compile.js';

const example = join(root, 'examples/todo');
/** @type {Record<string, string>} */
const files = {};
for (const name of readdirSync(example)) files[name] = readFileSync(join(example, name), 'utf8');
const folder = writeProject(files, { noEmit: false, types: ['node'] });
try {
  const { errors } = runCompiler('6.0', folder);
  for (const { file, line, message } of errors) {
    console.error(`examples/todo/${file}:${line} ${message}`);
  }
  if (errors.length > 0) process.exitCode = 1;
  else execFileSync(process.execPath, ['main.js'], { cwd: folder, stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
