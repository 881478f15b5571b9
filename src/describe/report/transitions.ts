// Who may change the state field, as a table and as a diagram.
import { step, type Access } from '../../access/access.js';
import type { Table } from '../../table/table.js';
import { diagram, type Arrow } from './diagram.js';
import { code, table as markdownTable } from './markdown.js';
import { valuesText } from './rows.js';
import { OTHER_STATES, stateText, type InState } from './states.js';
import { nameText, valueText } from './text.js';

const EVERY_STATE = 'any state';

/** The brackets set a phrase apart from a state, which is quoted if it starts with one. */
function nodeOf(state: unknown): string {
  if (state === undefined) return `(${OTHER_STATES})`;
  const text = nameText(typeof state === 'string' ? state : valueText(state));
  return text.startsWith('(') ? `"${text}"` : text;
}

function targetNodes({ refusal, targets }: Access): string[] {
  return refusal ? targets.map(nodeOf).sort() : [`(${EVERY_STATE})`];
}

function arrowsFrom(
  { state, access }: Pick<InState, 'state' | 'access'>,
  contexts: string[],
): Arrow[] {
  const targets = access.map(targetNodes);
  return [...new Set(targets.flat())].map((to) => ({
    from: nodeOf(state),
    to,
    contexts: contexts.filter((_, column) => targets[column]?.includes(to)).map(nameText),
  }));
}

export function transitionsSection(
  { states }: Table,
  contexts: string[],
  all: InState[],
): string[] {
  if (!states) return [];
  const atField = all.map(({ state, access }) => ({
    state,
    access: access.map((root) => step(root, states.field)),
  }));
  const heading = `## Changes of ${code(nameText(states.field))}`;
  const arrows = atField.flatMap((each) => arrowsFrom(each, contexts));
  if (arrows.length === 0) return [heading, 'The state may not be changed.'];
  const rows = atField.map(({ state, access }) => [
    stateText(state),
    ...access.map(({ refusal, targets }) =>
      refusal ? (targets.length > 0 ? `to ${valuesText(targets)}` : '') : `to ${EVERY_STATE}`,
    ),
  ]);
  const header = ['From', ...contexts.map(nameText).map(code)];
  return [heading, markdownTable(header, rows), diagram(arrows)];
}
