// A table with `when` is a family of ordinary tables, one for each state.
import { isWildcard, joinRules, type Rule } from './rules.js';
import type { Table } from './table.js';

/**
 * A wildcard never covers the state field. So the wildcards of each context move into a parent of
 * their own, which denies that field. Twin of `ReserveState`.
 */
function reserveState(table: Table, field: string): Table {
  const parents = new Map(table.parents);
  const denies = [...table.rules.denies];
  const moved = (rule: Rule): Rule => {
    const context = Symbol();
    parents.set(rule.context, [...(parents.get(rule.context) ?? []), context]);
    denies.push({ context, path: [field] });
    return { context, path: rule.path };
  };
  const allows = table.rules.allows.map((rule) => (isWildcard(rule) ? moved(rule) : rule));
  return { ...table, parents, rules: { ...table.rules, allows, denies } };
}

/** The ordinary table of one state. `undefined` is any state that no `when` names. Twin of `TableIn`. */
export function tableIn(table: Table, state: string | undefined): Table {
  if (!table.states) return table;
  const added = state === undefined ? [] : (table.states.when.get(state) ?? []);
  return reserveState({ ...table, rules: joinRules([table.rules, ...added]) }, table.states.field);
}
