// A pin of `Grants` as a user's CI and editor see it.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { compile, root, versions, writeProject } from '../../scripts/compile.js';
import { editors, type Editor } from '../support/editors.js';

const shared = `
declare class Invoice {
  status: 'draft' | 'sent';
  note: string;
  total: number;
  priority: 'low' | 'high';
  payer: { name: string; iban: string };
  lines: string[];
  approve(): void;
}`;

const rules = `{
  clerk: { allow: ['note', 'payer'], deny: ['payer.iban'], append: ['lines'], when: { draft: { to: ['sent'] } } },
  intern: { values: { priority: ['low'] } },
  admin: { allow: ['*'], deny: ['lines', 'payer', 'priority'] },
}`;
const options = `state: 'status', mutators: { approve: ['total'] }`;

/** The same table as a type, and as a model. */
const tables = {
  type: `import type { Grants, Model } from 'writable-by'; ${shared}
    type Invoices = Model<Invoice, ${rules}, { ${options}, guarded: { total: true } }>;`,
  model: `import { model, type Grants } from 'writable-by'; ${shared}
    const Invoices = model<Invoice>().contexts(${rules}, { ${options} }).guards({ total: () => true });
    type Invoices = typeof Invoices;`,
};

const sentences = [
  'status may be draft',
  'status may be sent',
  'clerk writes note',
  'clerk writes payer.name',
  'clerk appends to lines',
  'clerk sets status to sent while draft',
  'intern sets priority to low',
  'admin writes note',
  'admin writes total',
  'admin calls approve',
  'total is guarded',
];
const pinOf = (keys: string[]) =>
  `\nexport const permissions: Grants<Invoices> = {${keys.map((key) => `'${key}': true`).join()}};`;

/** What changes, the text that is replaced and its replacement, and the sentence in the error. */
// prettier-ignore
const widenings: [string, string | RegExp, string, string][] = [
  ['another allow', `intern: {`, `intern: { allow: ['note'],`, 'intern writes note'],
  ['a new field under *', 'total: number;', 'total: number; credit: number;', 'admin writes credit'],
  ['a new field beside a nested deny', 'iban: string', 'iban: string; vip: boolean', 'clerk writes payer.vip'],
  ['a new transition', `['sent'] }`, `['sent'] }, sent: { to: ['draft'] }`, 'clerk sets status to draft while sent'],
  ['a new listed value', `['low']`, `['low', 'high']`, 'intern sets priority to high'],
  ['append turned into resize', 'append:', 'resize:', 'clerk appends to lines'],
  ['a new state', `'draft' | 'sent'`, `'draft' | 'sent' | 'paid'`, 'status may be paid'],
  ['a new context', 'intern: {', `robot: { when: { draft: { to: ['sent'] } } }, intern: {`, 'robot sets status to sent while draft'],
  ['a dropped guard', /, guarded: .*? \}|\.guards\(.*\)/, '', 'total is guarded'],
  ['a dropped mutator', `approve: ['total']`, '', 'admin calls approve'],
  ['a widened mutator', `approve: ['total']`, `approve: ['note']`, 'clerk calls approve'],
];

const files = Object.fromEntries(
  Object.entries(tables).flatMap(([kind, table]) => [
    [`${kind}-unchanged.test-d.ts`, table + pinOf(sentences)],
    ...widenings.map(([, from, to], index) => [
      `${kind}-${index}.test-d.ts`,
      table.replace(from, to) + pinOf(sentences),
    ]),
  ]),
);

const installed = Object.fromEntries(
  ['package.json', 'dist/index.d.ts', 'dist/index.d.cts'].map((name) => [
    `node_modules/writable-by/${name}`,
    readFileSync(join(root, name), 'utf8'),
  ]),
);

function run(runner: string, ...parameters: string[]): string {
  const folder = writeProject({
    ...installed,
    ...files,
    'package.json': JSON.stringify({ type: 'module' }),
    'vitest.config.js': 'export default { test: { passWithNoTests: true } };',
    'models.ts': 'export {};',
  });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { status, stdout, stderr } = spawnSync(
    join(root, 'node_modules/.bin', runner),
    parameters,
    {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1' },
    },
  );
  expect(status).not.toBe(0);
  return stdout + stderr;
}

/** Each runner gives its output in parts, one for each file that fails. */
const runners: Record<string, () => string[]> = {
  ...Object.fromEntries(
    versions.map((version) => [
      `tsc ${version}`,
      () => compile(version, files).errors.map(({ file, message }) => `${file} ${message}`),
    ]),
  ),
  tsd: () => run('tsd', '--typings', 'models.ts', '--files', '*.test-d.ts').split('\n\n'),
  vitest: () => run('vitest', 'run', '--typecheck.only').split(' FAIL ').slice(1),
};

test.each(Object.keys(runners))('%s fails on each change, and quotes the sentence', (runner) => {
  const failures = runners[runner]();
  for (const kind of Object.keys(tables)) {
    expect(failures.join()).not.toContain(`${kind}-unchanged.test-d.ts:`);
    expect(failures.filter((text) => text.trim().startsWith(`${kind}-unchanged`))).toEqual([]);
    for (const [index, [change, , , sentence]] of widenings.entries()) {
      const failure = failures.find((text) => text.includes(`${kind}-${index}.test-d.ts`));
      // The pin's own text is printed too, so the sentence has to stand where the fault is named.
      const named = new RegExp(`(Property|and) ["']+${sentence}["']* (is missing|does not exist)`);
      expect(failure, `${change}, in a ${kind}`).toMatch(named);
    }
  }
});

test.each(versions)(
  'with noErrorTruncation, %s prints each sentence for an empty pin',
  (version) => {
    const main = { 'main.ts': tables.type + pinOf([]) };
    const [{ message }] = compile(version, main, { noErrorTruncation: true }).errors;
    const printed = [...message.matchAll(/"([^"]+)": true/g)].map(([, sentence]) => sentence);
    expect(printed.toSorted()).toEqual(sentences.toSorted());
  },
);

describe.each(Object.keys(editors))('the editor of TypeScript %s', (version) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await editors[version]();
  });
  afterAll(() => editor.close());

  test.each(Object.entries(tables))('completes the missing sentences of a %s', async (_, table) => {
    const text = table + pinOf(sentences.slice(2)).replace(/};$/, ', };');
    editor.setText(text);
    const labels = await editor.completions(text.length - 2);
    expect(labels.map((label) => label.slice(1, -1)).toSorted()).toEqual(sentences.slice(0, 2));
  });

  test.each([
    ['a whole pin', tables.type, []],
    ['a whole pin of a model', tables.model, []],
    ['the rest of a pin', tables.type, sentences.slice(1)],
  ])('"Add missing properties" writes %s, where the editor has it', async (_, table, given) => {
    const text = table + pinOf(given);
    editor.setText(text);
    const fixed = await editor.quickFix(text.indexOf('permissions'), 'Add missing properties');
    // The manual says that 7.1 lacks this fix. If that changes, so must the manual.
    if (version === '7.1') return expect(fixed).toBeUndefined();
    expect(compile('6.0', { 'main.ts': fixed! }).errors).toEqual([]);
  });
});
