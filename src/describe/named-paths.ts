import { WILDCARD, type Path } from '../shape/paths.js';
import { joinRules } from '../table/rules.js';
import type { Table } from '../table/table.js';

/** The paths that a table spells out, for any context in any state. Twin of `NamedPaths`. */
export function namedPaths({ rules, states, layout }: Table): Path[] {
  const inStates = [...(states?.when.values() ?? [])].flat();
  const { allows, denies, resizes, choices } = joinRules([rules, ...inStates]);
  return [...allows, ...denies, ...resizes, ...choices, ...layout]
    .map(({ path }) => path)
    .filter((path) => path.length > 1 || path[0] !== WILDCARD);
}

/** The paths that the table takes for lists, even where a record has none. */
export function resizedPaths({ rules, states }: Table): Path[] {
  const inStates = [...(states?.when.values() ?? [])].flat();
  return joinRules([rules, ...inStates]).resizes.map(({ path }) => path);
}
