// The source and the type tests on the fastest compiler, for the inner loop.
import { join } from 'node:path';
import { root, runCompiler } from './compile.js';

for (const folder of ['.', 'test-d']) {
  for (const { file, line, message } of runCompiler('7.1', join(root, folder)).errors) {
    console.error(`${join(folder, file)}:${line} ${message}`);
    process.exitCode = 1;
  }
}
