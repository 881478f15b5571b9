import { WILDCARD, type Path } from '../shape/paths.js';
import { allRules, rulePaths } from '../table/all-rules.js';
import type { Table } from '../table/table.js';

/**
 * The paths that a table spells out, for any context in any state. The types do the same in
 * `NamedPaths`.
 */
export function namedPaths(table: Table): Path[] {
  return [...rulePaths(table), ...table.layout.map(({ path }) => path)].filter(
    (path) => path.length > 1 || path[0] !== WILDCARD,
  );
}

/** The paths that the table takes for lists, even where a record has none. */
export function resizedPaths(table: Table): Path[] {
  return allRules(table).resizes.map(({ path }) => path);
}
