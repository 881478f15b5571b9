// Transitions as a Mermaid state diagram. All names go through `label`, and none becomes syntax.

/** Each end is the text of a state, or of a phrase that stands for several. */
export interface Arrow {
  from: string;
  to: string;
  contexts: string[];
}

/**
 * Mermaid reads labels as Markdown and HTML, and `direction LR` as a command wherever it stands.
 */
const SYNTAX = /[^\p{L}\p{N} _-]|(?<![\p{L}\p{N}])[_-]|[_-](?![\p{L}\p{N}])|(?<=direction) /giu;

function label(text: string): string {
  return text.replace(SYNTAX, (character) => `#${character.codePointAt(0)};`);
}

export function diagram(arrows: Arrow[]): string {
  const states = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))];
  // The prefix keeps a state such as `note` from being a keyword. The name makes a diff readable.
  const idOf = (state: string): string =>
    /^\w+$/.test(state) && !/direction$/i.test(state) ? `s_${state}` : `s${states.indexOf(state)}`;
  const lines = [
    'direction LR',
    ...states.map((state) => `state "${label(state)}" as ${idOf(state)}`),
    ...arrows.map(
      ({ from, to, contexts }) =>
        `${idOf(from)} --> ${idOf(to)}: ${contexts.map(label).join(', ')}`,
    ),
  ];
  return ['```mermaid', 'stateDiagram-v2', ...lines.map((line) => `  ${line}`), '```'].join('\n');
}
