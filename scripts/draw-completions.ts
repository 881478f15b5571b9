// The README's picture: what the language service offers after a dot, for two contexts side by side.
import { editors } from '../test/support/editors.js';

const setup = `import { model } from 'writable-by';
  declare const invoice: { status: 'draft' | 'sent' | 'paid'; customer: string; dueDate: Date; note: string; paymentRef: string };
  const Invoices = model<typeof invoice>().contexts(
    {
      clerk: { allow: ['note'], when: { draft: { allow: ['customer', 'dueDate'], to: ['sent'] } } },
      accountant: { when: { sent: { allow: ['paymentRef'], to: ['paid'] } } },
    },
    { state: 'status' },
  );`;
const callers = [`Invoices.for('clerk').in('draft')`, `Invoices.for('accountant').in('sent')`];

const [PANEL_WIDTH, MARGIN, LINE, CHARACTER] = [390, 20, 24, 8.43];
const TYPED = '.edit(invoice).set';

interface Offer {
  name: string;
  /** The type of its value, for a `setX`. */
  takes: string;
}

async function offersFor(caller: string): Promise<Offer[]> {
  const editor = await editors['6.0']();
  const code = `${setup}\n${caller}${TYPED}`;
  editor.setText(code);
  // As in an editor, the list is cut down to what starts with the typed letters.
  const names = (await editor.completions(code.length)).filter((name) => name.startsWith('set'));
  const offers = [];
  for (const name of names.toSorted()) {
    editor.setText(code + name.slice('set'.length));
    const hover = await editor.hover(code.length - 1);
    offers.push({ name, takes: /: \(value: (.*?)\) =>/.exec(hover)?.[1] ?? '' });
  }
  await editor.close();
  return offers;
}

function text(x: number, line: number, colour: string, content: string, anchor = 'start'): string {
  return `<text x="${x.toFixed(0)}" y="${MARGIN + 14 + line * LINE}" fill="${colour}" text-anchor="${anchor}">${content}</text>`;
}

function panel(caller: string, offers: Offer[], left: number, height: number): string[] {
  const [codeLeft, listLeft, listWidth] = [left + MARGIN, left + MARGIN + 14 * CHARACTER, 232];
  const coloured = caller.replace(/'\w+'/g, '<tspan fill="#ce9178">$&</tspan>');
  return [
    `<rect x="${left}" width="${PANEL_WIDTH}" height="${height}" rx="8" fill="#1e1e1e"/>`,
    text(codeLeft, 0, '#d4d4d4', coloured),
    text(codeLeft + 2 * CHARACTER, 1, '#d4d4d4', `${TYPED}|`),
    `<rect x="${listLeft.toFixed(0)}" y="${MARGIN + 2 * LINE - 4}" width="${listWidth}" height="${offers.length * LINE + 4}" rx="4" fill="#2b2b2d" stroke="#555"/>`,
    ...offers.flatMap(({ name, takes }, index) => [
      text(
        listLeft + 10,
        index + 2,
        '#e8e8e8',
        `<tspan fill="#4fc1ff">set</tspan>${name.slice('set'.length)}`,
      ),
      text(listLeft + listWidth - 10, index + 2, '#a8a8a8', takes, 'end'),
    ]),
  ];
}

export async function drawCompletions(): Promise<string> {
  const offers = await Promise.all(callers.map(offersFor));
  const height = 2 * MARGIN + (2 + Math.max(...offers.map(({ length }) => length))) * LINE;
  const width = callers.length * (PANEL_WIDTH + MARGIN) - MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">`,
    ...callers.flatMap((caller, index) =>
      panel(caller, offers[index], index * (PANEL_WIDTH + MARGIN), height),
    ),
    '</svg>\n',
  ].join('\n');
}
