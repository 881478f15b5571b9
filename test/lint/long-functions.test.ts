// Following a variable must not take twice as long for each further assignment to it.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeProject } from '../../scripts/compile.js';
import { casesFolder, expected, lint, reported } from './reports.js';

const repeated = (statement: string) => `${statement}\n`.repeat(60);

const program = `import { clerk, type Bill, type Body } from './builders.js';
  import { row, type RowView } from './models.js';
  export function reduce(): RowView {
    // reported: role
    let next = { ...row, role: '' };
    ${repeated(`next = { ...next, name: '' };`)}
    return next;
  }
  export function update(bill: Bill, body: Body) {
    // reported: status
    bill = { ...bill, ...body };
    ${repeated('bill = { ...bill };')}
    let edit = clerk.edit(bill);
    ${repeated(`edit = edit.setNote('');`)}
    return edit.build();
  }
  export function sign(bill: Bill) {
    let edit = clerk.edit(bill);
    ${repeated(`edit = edit.setNote('');`)}
    // reported: status
    bill.status = 'signed';
    return edit.build();
  }`;

test('a variable is followed through many assignments', async () => {
  const models = ['builders.ts', 'models.ts'].map((name) => [
    name,
    readFileSync(join(casesFolder, name), 'utf8'),
  ]);
  const files = { ...Object.fromEntries(models), 'main.ts': program };
  const folder = writeProject(files, {}, import.meta.dirname);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const results = await lint(folder, 'main.ts');
  expect(expected(results)).toHaveLength(3);
  expect(reported(results)).toEqual(expected(results));
});
