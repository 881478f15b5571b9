// The tables of paths by contexts. What states have in common is said once.
import type { Access } from '../../access/access.js';
import type { StateName } from '../../table/states.js';
import type { Table } from '../../table/table.js';
import { isGuarded } from '../guarded.js';
import { code, listed, table as markdownTable } from './markdown.js';
import { rowsOf, type Row } from './rows.js';
import { nameText, pathText } from './text.js';

export interface InState {
  state: StateName;
  /** One for each context. */
  access: Access[];
  withoutMutators: Access[];
}

/** States that have the same rows. */
interface Group {
  states: StateName[];
  rows: Row[];
}

export const OTHER_STATES = 'any other state';

export function stateText(state: StateName): string {
  return state === undefined ? OTHER_STATES : code(nameText(state));
}

function groupsOf({ states }: Table, all: InState[]): Group[] {
  const groups = new Map<string, Group>();
  for (const { state, access, withoutMutators } of all) {
    // The state field has a section of its own.
    const rows = rowsOf(access, withoutMutators).filter(
      ({ path }) => path.length > 1 || path[0] !== states?.field,
    );
    const key = JSON.stringify(rows);
    groups.set(key, { states: [...(groups.get(key)?.states ?? []), state], rows });
  }
  return [...groups.values()];
}

function hasRow(rows: Row[]): (row: Row) => boolean {
  const texts = new Set(rows.map((row) => JSON.stringify(row)));
  return (row) => texts.has(JSON.stringify(row));
}

function headingOfShared(sharing: Group[], left: Group | undefined): string {
  if (!left) return '## In every state';
  return left.states.includes(undefined)
    ? `## In ${listed(sharing.flatMap(({ states }) => states).map(stateText))}`
    : `## In every state but ${listed(left.states.map(stateText))}`;
}

export function stateSections(
  table: Table,
  contexts: string[],
  all: InState[],
): { blocks: string[]; rows: Row[] } {
  const groups = groupsOf(table, all);
  const allRows = groups.flatMap(({ rows }) => rows);
  const header = ['Path', ...contexts.map(nameText).map(code)];
  const lineOf = ({ path, cells }: Row): string[] => [
    code(pathText(path)) + (isGuarded(table, path) ? ' (guarded)' : ''),
    ...cells,
  ];
  const tableOf = (rows: Row[]): string =>
    rows.length > 0
      ? markdownTable(header, rows.map(lineOf))
      : `No ${table.states ? 'field other than the state' : 'field'} may be written.`;
  if (groups.length === 1) {
    const heading = table.states ? ['## In every state'] : [];
    return { blocks: [...heading, tableOf(allRows)], rows: allRows };
  }

  // A state with no writable field is left out here, or no row would be common to all states.
  const sharing = groups.filter(({ rows }) => rows.length > 0);
  const empty = groups.find(({ rows }) => rows.length === 0);
  const shared =
    sharing.length > 1
      ? sharing.map(({ rows }) => rows).reduce((common, rows) => common.filter(hasRow(rows)))
      : [];
  const isShared = hasRow(shared);
  const sections = [...sharing, ...(empty ? [empty] : [])].flatMap((group) => {
    const names = listed(group.states.map(stateText));
    if (shared.length === 0 || group === empty) return [`## In ${names}`, tableOf(group.rows)];
    const own = group.rows.filter((row) => !isShared(row));
    return [`### Also in ${names}`, own.length > 0 ? tableOf(own) : 'Nothing more.'];
  });
  const first = shared.length > 0 ? [headingOfShared(sharing, empty), tableOf(shared)] : [];
  return { blocks: [...first, ...sections], rows: allRows };
}
