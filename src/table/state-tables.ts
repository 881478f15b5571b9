// A table with `when` is turned into one ordinary table for each state. In those, a list of values
// becomes a grant together with a deny, so that `extends` and `deny` apply to it without extra
// code.
import { isWildcard, joinRules, type Choice, type Rule } from './rules.js';
import type { StateName } from './states.js';
import type { Table } from './table.js';

/**
 * A list of values overrides what its context grants at that path. So those grants, and the
 * context's parents, move into an internal parent context, which denies the path. The types do the
 * same in `Layered`.
 */
function withValues(table: Table, added: Choice[]): Table {
  const stateField = table.states?.field;
  const parents = new Map(table.parents);
  const layers = new Map<Rule['context'], symbol>();
  const denies = [...table.rules.denies];
  // A `to` adds to the other grants of the state field.
  for (const { context, path, only } of added.filter(({ path }) => path[0] !== stateField)) {
    const layer = layers.get(context) ?? Symbol();
    layers.set(context, layer);
    parents.set(layer, table.parents.get(context) ?? []).set(context, [layer]);
    denies.push({ context: layer, path, only, except: stateField, isForValues: true });
  }
  const moved = <Each extends Rule>(rule: Each): Each => ({
    ...rule,
    context: layers.get(rule.context) ?? rule.context,
  });
  const allows = table.rules.allows.map(moved);
  const choices = [
    ...table.rules.choices.map(moved),
    ...added.filter(({ values }) => values.length > 0),
  ];
  return { ...table, parents, rules: { ...table.rules, allows, denies, choices } };
}

/**
 * A wildcard never covers the state field. So the wildcards of each context move into a parent of
 * their own, which denies that field. The types do the same in `ReserveState`.
 */
function reserveState(table: Table, field: string): Table {
  const parents = new Map(table.parents);
  const denies = [...table.rules.denies];
  const moved = <Each extends Rule>(rule: Each): Each => {
    if (!isWildcard(rule)) return rule;
    const context = Symbol();
    parents.set(rule.context, [...(parents.get(rule.context) ?? []), context]);
    denies.push({ context, path: [field] });
    return { ...rule, context };
  };
  const [allows, choices] = [table.rules.allows.map(moved), table.rules.choices.map(moved)];
  return { ...table, parents, rules: { ...table.rules, allows, denies, choices } };
}

/** The ordinary table of one state. The types do the same in `RulesWhen`. */
export function tableIn(table: Table, state: StateName): Table {
  const added = joinRules((state !== undefined && table.states?.when.get(state)) || []);
  const joined = { ...table, rules: { ...joinRules([table.rules, added]), choices: [] } };
  const layered = [table.rules.choices, added.choices].reduce(withValues, joined);
  return table.states ? reserveState(layered, table.states.field) : layered;
}
