import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile, runCompiler, writeProject } from '../../scripts/compile.js';
import * as after from '../types-only/after.js';
import * as before from '../types-only/before.js';

const source = readFileSync(new URL('../types-only/after.ts', import.meta.url), 'utf8');

test('both versions do the same permitted writes', () => {
  const [old, current] = [new before.Article(), new after.Article()];
  before.submitForm(old, 'Tea');
  before.importRanking(old, 3);
  after.submitForm(current, 'Tea');
  after.importRanking(current, 3);
  expect([old.describe(), current.describe()]).toEqual(['Tea (3)', 'Tea (3)']);
});

test('the mistake that used to throw no longer compiles', () => {
  expect(() => new before.Article().setRanking(1, 'public')).toThrow('public may not set ranking');
  const mistaken = source.replace(
    'article.setTitle(title);',
    'article.setTitle(title).setRanking(1);',
  );
  expect(compile('6.0', { 'after.ts': mistaken }).errors.map(({ message }) => message)).toEqual([
    expect.stringContaining(`Property 'setRanking' does not exist`),
  ]);
});

test('the output JavaScript does not mention the package', () => {
  const folder = writeProject(
    { 'after.ts': source },
    { noEmit: false, verbatimModuleSyntax: true },
  );
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(runCompiler('6.0', folder).errors).toEqual([]);
  const output = readFileSync(join(folder, 'after.js'), 'utf8');
  expect(output).toContain('class Article');
  expect(output).not.toContain('writable-by');
});
