// Installs the packages that are kept out of the root, whose dev dependencies every git install pulls.
// Arguments name the folders to install. Without any, it installs all.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compile.js';

/** @param {string} path */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const testPackages = readdirSync(join(root, 'test'))
  .map((name) => `test/${name}`)
  .filter((name) => existsSync(join(root, name, 'package.json')));

const wanted = process.argv.slice(2);

for (const name of wanted.length > 0 ? wanted : [...testPackages, 'examples', 'bench']) {
  const cwd = join(root, name);
  const installed = changedAt(join(cwd, 'node_modules/.package-lock.json'));
  if (installed < changedAt(join(cwd, 'package-lock.json'))) {
    execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd, stdio: 'inherit' });
  }
}
