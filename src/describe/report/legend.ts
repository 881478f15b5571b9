// How to read the tables. It explains only what they use.
import { WILDCARD } from '../../shape/paths.js';
import type { Table } from '../../table/table.js';
import { isWithheld, MARKS, type Row } from './rows.js';

export function legendFor({ states }: Table, rows: Row[]): string[] {
  const uses = (mark: string): boolean => rows.some(({ cells }) => cells.includes(mark));
  const hasWildcard = rows.some(({ path }) => path.includes(WILDCARD));
  const hasTopWildcard = rows.some(({ path }) => path[0] === WILDCARD);
  const lines = [
    uses(MARKS.named) && `${MARKS.named} may write the value, and all that is inside it.`,
    uses(MARKS.covered) && `${MARKS.covered} may write it all, by a \`*\` or by a path further up.`,
    uses(MARKS.denied) && `${MARKS.denied} is denied by a rule.`,
    rows.some(({ cells }) => cells.some(isWithheld)) &&
      'What is withheld is granted, but its method writes more than the context may.',
    hasWildcard && '`*` is each item of a list, or each key that no other row names.',
    hasTopWildcard && states && 'The state changes only as its own section says.',
    'What is not shown may not be written.',
    states && 'A record whose state is not known gets only what holds in all states.',
  ];
  return ['---', lines.flatMap((line) => (line ? `- ${line}` : [])).join('\n')];
}
