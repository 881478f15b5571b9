// Lints each project in a process of its own. Their types together nearly fill Node's heap.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './compile.js';
import { projects } from './projects.js';

const eslint = join(root, 'node_modules/eslint/bin/eslint.js');
const eachProject = projects.map(({ folders }) => folders);
const everyOtherFile = eachProject.flat().map((folder) => `--ignore-pattern=${folder}/`);

for (const files of [...eachProject, everyOtherFile]) {
  const command = [eslint, '--max-warnings=0', ...process.argv.slice(2), ...files];
  const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
