import { overlap, WILDCARD, type Path } from '../shape/paths.js';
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

/**
 * The objects that an `allow` covers but for a protected part. No rule names their other fields,
 * though those are writable.
 */
export function partlyCoveredPaths(table: Table): Path[] {
  const { allows, denies, choices } = allRules(table);
  const isCovered = (parent: Path): boolean =>
    allows.some(
      ({ path }) =>
        overlap(path, parent) && ['', WILDCARD].includes(path.slice(parent.length).join('.')),
    );
  const parents = [...denies, ...choices].flatMap(({ path }) =>
    path.flatMap((key, depth) => (depth > 0 && key !== WILDCARD ? [path.slice(0, depth)] : [])),
  );
  return [...new Map(parents.map((path) => [path.join('.'), path])).values()].filter(isCovered);
}

/** The paths that the table takes for lists, even where a record has none. */
export function resizedPaths(table: Table): Path[] {
  return allRules(table).resizes.map(({ path }) => path);
}
