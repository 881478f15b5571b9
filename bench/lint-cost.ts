// What the lint rule adds to linting the 100 models with typescript-eslint's type-checked rules.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { writeProject } from '../scripts/compile.js';
import { median } from './timing.js';
import * as workloads from './workloads.js';

const RUNS = 5;

/** Each run is a process of its own, as on the command line, so that no type is known already. */
const runner = `import { ESLint } from 'eslint';
  import typescript from 'typescript-eslint';
  const added = process.argv[2] === 'with' ? [(await import('writable-by/eslint')).default.configs.recommended] : [];
  const parserOptions = { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname };
  const overrideConfig = [...typescript.configs.recommendedTypeChecked, ...added, { languageOptions: { parserOptions } }];
  const [{ messages }] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintFiles('main.ts');
  const reports = messages.filter(({ ruleId }) => ruleId === 'writable-by/no-escape').length;
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, reports }));`;

/** One write to report, which shows that the rule ran and that it passed all the rest. */
const escape = `
  export const escape = (view: Writable<typeof TableModel0, 'c0'>) => Object.assign(view, { id: '' });`;

function cpuSeconds(cwd: string, rule: 'with' | 'without'): number {
  const output = execFileSync(process.execPath, ['run.js', rule], { cwd, encoding: 'utf8' });
  const { seconds, reports } = JSON.parse(output) as { seconds: number; reports: number };
  assert.equal(reports, rule === 'with' ? 1 : 0);
  return seconds;
}

console.log(`\nlinting 100 models: CPU seconds without the rule, and with it (medians of ${RUNS})`);
for (const name of ['views', 'stateViews', 'builders'] as const) {
  const folder = writeProject({ 'main.ts': workloads[name]() + escape, 'run.js': runner });
  try {
    // The two take turns, so that drift hits both alike.
    const runs = Array.from({ length: RUNS }, () => [
      cpuSeconds(folder, 'without'),
      cpuSeconds(folder, 'with'),
    ]);
    const [before, after] = [0, 1].map((index) => median(runs.map((run) => run[index])));
    const figures = [
      before.toFixed(2),
      after.toFixed(2),
      `${((after / before - 1) * 100).toFixed(0)}%`,
    ];
    console.log(`  ${name.padEnd(18)}${figures.map((figure) => figure.padStart(10)).join('')}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
