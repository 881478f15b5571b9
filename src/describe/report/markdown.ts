// Markdown as Prettier would leave it, so that formatting a snapshot does not change it.

const WIDE =
  /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60\uffe0-\uffe6]/gu;
const COMBINING = /[\u0300-\u036f]/g;

/** Nothing in a code span is markup. The text must be one line. */
export function code(text: string): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  let fence = '`';
  while (runs.includes(fence)) fence += '`';
  const padding = text.startsWith('`') || text.endsWith('`') ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function widthOf(text: string): number {
  return [...text.replace(COMBINING, '').replace(WIDE, '  ')].length;
}

export function table(header: string[], rows: string[][]): string {
  // A pipe ends a cell even inside a code span.
  const lines = [header, ...rows].map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  const widths = header.map((_, column) =>
    lines.reduce((widest, line) => Math.max(widest, widthOf(line[column] ?? '')), 3),
  );
  const lineOf = (cells: string[]): string => {
    const padded = widths.map((width, column) => {
      const cell = cells[column] ?? '';
      return cell + ' '.repeat(width - widthOf(cell));
    });
    return `| ${padded.join(' | ')} |`;
  };
  const [first, ...others] = lines.map(lineOf);
  return [first, lineOf(widths.map((width) => '-'.repeat(width))), ...others].join('\n');
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');
}
