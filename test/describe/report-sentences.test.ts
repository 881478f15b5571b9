import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { reportOf } from 'writable-by';
import { untyped } from '../support/fixtures.js';

const permit = () => true;
const Plain = untyped({ user: { allow: ['*'] } }, { keys: { rows: 'id' } });

function notesOf(report: string): Element[][] {
  const page = JSDOM.fragment(marked.parse(report, { async: false }));
  const rows = page.querySelectorAll('table:last-of-type tbody tr');
  return [...rows].map((row) => [...row.children]);
}

test('each sentence has a row, whatever the order in the table', () => {
  const [first, second] = [{ 'A raise above 20% needs a senior': permit }, { Grows: permit }];
  const reportWith = (salary: object) =>
    reportOf(Plain.guards({ salary, rows: { 'Stay in order': permit } }).guards({ rows: permit }));
  const report = reportWith({ ...second, ...first });
  expect(notesOf(report).map((cells) => cells.map((cell) => cell.textContent))).toEqual([
    ['rows', 'Guard: Stay in order'],
    ['rows', 'A guard may refuse a change. Keyed by id.'],
    ['salary', 'Guard: A raise above 20% needs a senior'],
    ['salary', 'Guard: Grows'],
  ]);
  expect(reportWith({ ...first, ...second })).toBe(report);
});

test.each([
  'Is "open", isn\'t it? (Yes: and/or no.)',
  'Für Prüfer – 承認',
  '<img src=x> <!-- &amp;',
  '*a* _b_ ~~c~~ `d` $e$',
  '[a](b) ![c](d) www.example.com https://example.com a@example.com',
  'a | b \\| c \\',
  'one\n\n# two',
  ' padded  twice\u202e',
])('%j stays text', async (sentence) => {
  const report = reportOf(Plain.guards({ a: { [sentence]: permit } }));
  const [[, note], ...others] = notesOf(report);
  expect(others).toHaveLength(1);
  expect(note.querySelectorAll(':not(code)')).toHaveLength(0);
  const shown = note.textContent.slice('Guard: '.length);
  expect(shown.startsWith('"') ? JSON.parse(shown) : shown).toBe(sentence);
  expect(await format(report, { parser: 'markdown' })).toBe(report);
});
