import { join } from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { Linter } from 'eslint';
import oldParser from '@typescript-eslint/parser';
import typescript from 'typescript-eslint';
import { afterAll, describe, expect, it, test } from 'vitest';
import writableBy from 'writable-by/eslint';
import { casesFolder } from './reports.js';

Object.assign(RuleTester, { afterAll, describe, it });

const parserOptions = {
  project: 'tsconfig.json',
  tsconfigRootDir: casesFolder,
  // Under CI the parser would read the file once, and not see each case's text.
  disallowAutomaticSingleRunInference: true,
};
const filename = 'writes.test-d.ts';
const header = `import { clerk, type Bill } from './builders.js'; import { member, Member, order, promote, raw, row, some } from './models.js';\n`;

const valid = (code: string) => ({ name: code, filename, code: header + code });

/** `spot` is the part of the code that is underlined. */
function invalid(code: string, spot: string, messageId: string, data: Record<string, string>) {
  const column = code.lastIndexOf(spot) + 1;
  const error = { messageId, data, line: 2, column, endColumn: column + spot.length };
  return { ...valid(code), errors: [error] };
}

new RuleTester({ languageOptions: { parser: typescript.parser, parserOptions } }).run(
  'no-escape',
  writableBy.rules['no-escape'] as any,
  {
    valid: ['promote(raw)', 'promote({ ...row })', `Object.assign(row, { name: '' })`].map(valid),
    invalid: [
      invalid('promote((row))', 'row', 'writableThere', { field: 'role', type: 'Row' }),
      invalid('order.billing = order.address', 'order.address', 'storedThere', {
        field: 'address.zip',
      }),
      invalid('order.seen as Set<string>', 'order.seen', 'callableThere', {
        field: 'seen.add',
        type: 'Set<string>',
      }),
      invalid('Object.assign(row, raw)', 'Object.assign(row, raw)', 'writtenBy', {
        field: 'role',
        writer: 'Object.assign',
      }),
      invalid('order.flags[raw.name] = true', 'order.flags[raw.name]', 'writtenByKey', {
        field: 'flags.paid',
      }),
      invalid(`(row as any).role = ''`, '(row as any).role', 'lostLock', { field: 'role' }),
      invalid('if (member instanceof Member) member.promote()', 'member.promote', 'lostMethod', {
        field: 'promote',
      }),
      invalid(
        '(bill: Bill, body: Bill) => clerk.edit({ ...bill, ...body })',
        'body',
        'mergedRecord',
        { field: 'id' },
      ),
      invalid(
        '(bill: Bill) => [(bill.total = 0), clerk.edit(bill)]',
        'bill.total = 0',
        'writtenBesideBuilder',
        { field: 'total' },
      ),
      invalid(`(): typeof row => ({ ...row, role: '' })`, `role: ''`, 'replacedInCopy', {
        field: 'role',
      }),
    ],
  },
);

function messagesWith(languageOptions: Linter.LanguageOptions): string[] {
  const config = [writableBy.configs.recommended as Linter.Config, { languageOptions }];
  return new Linter({ cwd: casesFolder })
    .verify('', config, join(casesFolder, filename))
    .map(({ message }) => message);
}

test.each([
  ["ESLint's parser", {}],
  ['no project', { parser: typescript.parser }],
])('with %s, it says how to turn on type information', (_, languageOptions) => {
  expect(messagesWith(languageOptions)).toEqual([expect.stringContaining('projectService')]);
});

test('it says so when the parser has another version of TypeScript', () => {
  expect(messagesWith({ parser: oldParser, parserOptions })).toEqual([
    expect.stringContaining('Install one version'),
  ]);
});
