// What a `*` at the top level needs before it can meet a request body. The run-time check cannot
// see the model's type, so the option `fields` has to say what the `*` stands for.
import { groupBy } from '../shape/group-by.js';
import { WILDCARD } from '../shape/paths.js';
import { allRules } from '../table/all-rules.js';
import { isWildcard } from '../table/rules.js';
import { allStates } from '../table/states.js';
import type { Table } from '../table/table.js';
import { accessOf } from './access-of.js';
import {
  isAllowedByName,
  isClosed,
  isDeniedWhole,
  protectedNames,
  step,
  type Access,
} from './access.js';
import { namesIn } from './grants.js';
import { areLinked, rootOf } from './links.js';

function inEachState(table: Table, held: readonly string[]): Access[] {
  return allStates(table.states).map((state) => accessOf(table, held, [state]));
}

function hasWildcard(table: Table): boolean {
  const { allows, resizes, choices } = allRules(table);
  return [...allows, ...resizes, ...choices].some(isWildcard);
}

function grantsSomething(access: Access): boolean {
  return !isClosed(access) || access.listed.length > 0;
}

/** Whether the contexts could write a top-level key that the table does not know. */
export function lacksFields(table: Table, held: readonly string[]): boolean {
  if (table.fields || table.takesAnyField || !hasWildcard(table)) return false;
  return inEachState(table, held).some((access) => grantsSomething(step(access, WILDCARD)));
}

export function needsFields(held: readonly string[]): TypeError {
  return new TypeError(
    `Context "${String(held)}" has a * at the top level, so it needs the option fields to say what that covers, such as { fields: ['name'] }. For a model with an index signature, write { fields: ['*'] }.`,
  );
}

/** Throws where a `*` covers a relation whose foreign key is protected, or the other way round. */
export function expectLinksNamed(table: Table): void {
  const fields = [...(table.fields ?? [])];
  if (fields.length === 0) return;
  const byRoot = groupBy(fields, rootOf);
  const linkedTo = (name: string): string[] =>
    (byRoot.get(rootOf(name)) ?? []).filter((field) => areLinked(name, field));
  // Most tables have no such pair, and need no look at each context.
  const { denies, choices } = allRules(table);
  const named = namesIn([...denies, ...choices, ...table.layout]);
  if (!named.some((name) => linkedTo(name).length > 0)) return;
  for (const context of [...table.parents.keys()].map(String)) {
    for (const access of inEachState(table, [context])) {
      for (const name of protectedNames(access)) {
        const field = linkedTo(name).find((each) => isWayRound(access, each, name));
        if (field === undefined) continue;
        throw new TypeError(
          `The * of ${context} covers "${field}", which could change the protected "${name}". Name "${field}" in deny or in allow, or take it out of fields.`,
        );
      }
    }
  }
}

function isWayRound(access: Access, field: string, name: string): boolean {
  return (
    isDeniedWhole(access, name) &&
    !isClosed(step(access, field)) &&
    !isDeniedWhole(access, field) &&
    !isAllowedByName(access, field)
  );
}
