// What `.guards()` adds to a table.
import { overlap, type Path } from '../shape/paths.js';
import { stem } from '../shape/spelling.js';
import { isPlain } from '../shape/values.js';
import { expectObject, expectPath } from './mistakes.js';
import type { GuardEntry, Table } from './table.js';

/**
 * A guard cannot see what a setter does to a field of another name. So a setter that `mutators`
 * says writes a guarded path gets a guard that always refuses.
 */
function guardsOnSetters({ mutators }: Table, guarded: Path): GuardEntry[] {
  return mutators.flatMap(({ owner, method, paths }) => {
    const field = stem(method, 'set');
    if (field === undefined || !paths.some((path) => overlap(path, guarded))) return [];
    const path = [...owner, field];
    return overlap(path, guarded) ? [] : { path, test: () => false };
  });
}

export function withGuards(table: Table, given: unknown): Table {
  const byPath = expectObject(given, 'The argument of guards()', '{ size: (change) => ... }');
  const added = Object.entries(byPath).flatMap(([text, entry]) => {
    const path = expectPath(text, 'guards');
    const tests = Object.entries(isPlain(entry) ? entry : { '': entry });
    if (tests.length === 0 || tests.some(([, test]) => typeof test !== 'function')) {
      throw new TypeError(
        `guards.${text} must be a function that returns true to permit, or an object of them by sentence.`,
      );
    }
    const own = tests.map(([sentence, test]) => ({ path, test, sentence }) as GuardEntry);
    return [...own, ...guardsOnSetters(table, path)];
  });
  return {
    ...table,
    guards: [...table.guards, ...added],
    layout: [...table.layout, ...added.map(({ path }) => ({ path, isGuarded: true as const }))],
  };
}
