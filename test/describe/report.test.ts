import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { format } from 'prettier';
import { describe, expect, test, vi } from 'vitest';
import { reportOf } from 'writable-by';
import { untyped } from '../support/fixtures.js';
import { Tickets } from './help-desk.js';

// Mermaid looks for a page as it loads. jsdom has no layout, so each box gets one size.
const { window } = new JSDOM('<body></body>', { pretendToBeVisual: true });
for (const name of ['window', 'document', 'CSSStyleSheet']) vi.stubGlobal(name, window[name]);
Object.assign(window.SVGElement.prototype, {
  getBBox: () => ({ x: 0, y: 0, width: 40, height: 20 }),
});
const { default: mermaid } = await import('mermaid');

function pageOf(report: string): DocumentFragment {
  return JSDOM.fragment(marked.parse(report, { async: false }));
}

function textsOf(page: ParentNode, selector: string): string[] {
  return [...page.querySelectorAll(selector)].map(({ textContent }) => textContent ?? '');
}

function tagsOf(page: ParentNode, selector = '*'): string[] {
  return [
    ...new Set([...page.querySelectorAll(selector)].map(({ localName }) => localName)),
  ].sort();
}

async function drawingOf(report: string): Promise<DocumentFragment> {
  const [source = ''] = textsOf(pageOf(report), '.language-mermaid');
  return JSDOM.fragment((await mermaid.render('drawing', source)).svg);
}

test('the report of the help desk', async () => {
  await expect(reportOf(Tickets)).toMatchFileSnapshot('snapshots/help-desk.md');
});

test('Mermaid draws each transition with those who may make it', async () => {
  const drawing = await drawingOf(reportOf(Tickets));
  expect(textsOf(drawing, '.nodeLabel')).toEqual(['open', 'solved', 'closed']);
  expect(textsOf(drawing, 'span.edgeLabel')).toEqual(['agent', 'agent', 'agent']);
});

test('a table without states is one table and its legend', () => {
  const page = pageOf(reportOf(untyped({ reader: {}, author: { allow: ['text'] } })));
  expect(textsOf(page, 'th, td')).toEqual(['Path', 'reader', 'author', 'text', '', '✓']);
  expect(tagsOf(page, 'h2, pre')).toEqual([]);
});

test('states with the same rules share a section, though they lead to different states', () => {
  const when = { a: { allow: ['x'], to: ['b'] }, b: { allow: ['x'], to: ['c'] }, c: {} };
  const page = pageOf(reportOf(untyped({ user: { when } }, { state: 'status' })));
  expect(textsOf(page, 'h2, h3')).toEqual([
    'In a and b',
    'In c and any other state',
    'Changes of status',
  ]);
});

test('a grant that a mutator withholds is struck out', () => {
  const table = { editor: { allow: ['title'] }, admin: { allow: ['title', 'slug'] } };
  const page = pageOf(reportOf(untyped(table, { mutators: { setTitle: ['title', 'slug'] } })));
  expect(page.querySelector('tbody')?.innerHTML).toMatch(
    /title.*<td><del>✓<\/del> withheld<\/td>\s*<td>✓<\/td>/s,
  );
});

test('what only shows on some records or to the compiler changes the report too', () => {
  const user = { allow: ['*'], deny: ['teamId'] };
  const guarded = untyped({ user }).guards({ team: () => true });
  const moving = (to: unknown[]) => untyped({ user: { when: { 0: { to } } } }, { state: 'step' });
  const models = [
    untyped({ user }),
    untyped({ user: { ...user, allow: ['*', 'team'] } }),
    untyped({ user, other: { allow: ['team'] } }),
    untyped({ user: { ...user, allow: ['*', 'team'] }, other: { allow: ['team'] } }),
    untyped({ user }, { fields: ['name'] }),
    untyped({ user: { allow: ['*'] } }, { fields: ['team'] }),
    untyped({ user }, { mutators: { promote: ['team'] } }),
    untyped({ user }, { mutators: { promote: ['teamId'] } }),
    untyped({ user: { ...user, deny: ['teamId', 'lines.0'] } }),
    untyped({ user: { ...user, deny: ['teamId', 'lines.1'] } }),
    guarded,
    guarded.guards({ team: () => true }),
    moving([1]),
    moving(['1']),
  ];
  expect(new Set(models.map(reportOf)).size).toBe(models.length);
});

test('a wrong argument is a TypeError that says what to pass', () => {
  for (const given of [{}, undefined, Tickets.for('agent')]) {
    expect(() => reportOf(given as any)).toThrow(/takes what model\(\)\.contexts\(\) returns/);
  }
});

describe.each(
  [
    ...['a|b', 'a\\|b', '"quoted"', "it's", '<b>bold</b>', '<img src=x>', '&amp;', '#35;', 'a\nb'],
    ...[
      '`',
      'a``b',
      '```',
      '**bold**',
      '_a_',
      '[a](b)',
      '# a',
      '- a',
      '1',
      ' a',
      'a  b',
      'a\u202eb',
    ],
    ...['a --> b', '[*]', 'a: b; c', '%% a', '%%{init: {}}%%', 'note', 'end', 'direction TB'],
    ...['style a:#f', '{ a }', '$$a$$', 'fa:fa-user', '<<fork>>', 'größe', '状態', '🎫'],
  ].map((name) => [name]),
)('the name %j', (name) => {
  const rules = { allow: [name], values: { listed: [name] }, to: [name, 'other'] };
  const options = { state: 'status', mutators: { [name]: [name] } };
  const report = reportOf(untyped({ [name]: { when: { [name]: rules } } }, options));
  /** A name that needs an escape is shown as a JSON string. */
  const isName = (text: string) =>
    text === name || (/^".*"$/.test(text) && JSON.parse(text) === name);

  test('stays text in Markdown, which Prettier leaves as it is', async () => {
    const page = pageOf(report);
    expect(tagsOf(page).join(' ')).toBe('code h1 h2 hr li p pre table tbody td th thead tr ul');
    expect(textsOf(page, 'h2 code, th code, td code').filter(isName)).toHaveLength(9);
    expect(await format(report, { parser: 'markdown' })).toBe(report);
  });

  test('stays text in Mermaid', async () => {
    const drawing = await drawingOf(report);
    const labels = textsOf(drawing, '.nodeLabel, span.edgeLabel').filter((text) => text !== '');
    expect(labels.map((text) => (isName(text) ? 'name' : text)).sort()).toEqual([
      'name',
      'name',
      'name',
      'other',
    ]);
    expect(tagsOf(drawing, 'foreignObject *')).toEqual(['div', 'p', 'span']);
  });
});
