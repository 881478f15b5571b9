import { WILDCARD, type Path } from '../shape/paths.js';
import { parseLayout, type Layout } from './layout.js';
import {
  contextName,
  expectField,
  expectKeys,
  expectKnown,
  expectObject,
  expectPath,
  expectPaths,
  expectStrings,
} from './mistakes.js';
import { deniedToAll, joinRules, parseRules, type ContextId, type Rules } from './rules.js';
import { addFrozen, addWhen, type States } from './states.js';

const OPTIONS = ['immutable', 'mutators', 'state', 'frozen', 'fields', 'keys', 'defaults'];
const RULES = ['allow', 'deny', 'extends', 'resize', 'append', 'values', 'when'];

export interface GuardEntry {
  path: Path;
  test: (change: object) => unknown;
  /** The rule that it enforces, as the user worded it. */
  sentence?: string;
}

/** A method, with the paths that it writes. */
export interface Mutator {
  /** The path of the object that has the method; empty for the model itself. */
  owner: Path;
  method: string;
  paths: Path[];
}

export interface Table {
  /** Each context, in the order of the table, with those that it extends. */
  parents: Map<ContextId, ContextId[]>;
  /** What is immutable is denied here once for each context. */
  rules: Rules;
  states: States | undefined;
  mutators: Mutator[];
  layout: Layout;
  /** The top-level keys that a `*` covers, if the option `fields` lists them. */
  fields: ReadonlySet<string> | undefined;
  /** Whether `fields` is `['*']`, so that the record is read as nested data is. */
  takesAnyField: boolean;
  guards: GuardEntry[];
}

function parseMutators(mutators: unknown): Mutator[] {
  const methods = expectObject(mutators ?? {}, 'mutators', `{ promote: ['role'] }`);
  return Object.entries(methods).map(([entry, list]) => {
    const owner = [...expectPath(entry, 'mutators')];
    const method = owner.pop() as string;
    return { owner, method, paths: expectPaths(list, `mutators.${entry}`) };
  });
}

function parseFields(fields: unknown): Set<string> | undefined {
  if (fields === undefined) return undefined;
  if (Array.isArray(fields)) return new Set(expectStrings(fields, 'fields'));
  return new Set(Object.keys(expectObject(fields, 'fields', `a zod shape, or else a list`)));
}

function expectNoCycle(parents: Map<string, string[]>): void {
  const cleared = new Set<string>();
  const visit = (context: string, trail: string[]): void => {
    if (trail.includes(context)) {
      const cycle = [...trail, context].join(' -> ');
      throw new TypeError(`Contexts extend each other in a cycle: ${cycle}. Remove one link.`);
    }
    if (cleared.has(context)) return;
    for (const parent of parents.get(context) ?? []) visit(parent, [...trail, context]);
    cleared.add(context);
  };
  for (const context of parents.keys()) visit(context, []);
}

/** Checks and copies what the user wrote. The types do the same in `CheckedTable`. */
export function parseTable(givenContexts: unknown, givenOptions: unknown = {}): Table {
  const contexts = expectObject(givenContexts, 'The table', `{ admin: { allow: ['*'] } }`);
  const options = expectObject(givenOptions, 'The second argument', `{ immutable: ['id'] }`);
  expectKeys(options, 'an option', OPTIONS);
  const stateField =
    options.state === undefined ? undefined : expectField(options.state, 'state', 'status');
  const states: States | undefined =
    stateField === undefined ? undefined : { field: stateField, when: new Map() };
  const fields = parseFields(options.fields);
  const takesAnyField = !!fields?.has(WILDCARD);
  const top = { fields: takesAnyField ? undefined : fields, stateField };
  const immutable = expectPaths(options.immutable, 'immutable');
  const mutators = parseMutators(options.mutators);
  const layout = parseLayout(options.keys, options.defaults, stateField);

  const names = Object.keys(contexts);
  const parents = new Map<string, string[]>();
  const listed = names.map((context) => {
    const lists = expectObject(contexts[context], `The context ${context}`, `{ allow: ['name'] }`);
    expectKeys(lists, `a rule that ${context} can have`, RULES);
    const given = Array.isArray(lists.extends) ? lists.extends.map(contextName) : lists.extends;
    const extended = expectStrings(given, `${context}.extends`);
    for (const parent of extended) expectKnown(parent, `a context for ${context} to extend`, names);
    parents.set(context, extended);
    addWhen(states, context, lists.when, top);
    return parseRules(context, lists, context, top);
  });
  expectNoCycle(parents);
  addFrozen(states, names, options.frozen);
  const rules = joinRules([...listed, deniedToAll(names, immutable)]);
  return {
    parents,
    rules,
    states,
    mutators,
    layout,
    fields: top.fields,
    takesAnyField,
    guards: [],
  };
}
