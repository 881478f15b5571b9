import type { Path } from '../shape/paths.js';
import { parseLayout, type Layout } from './layout.js';
import { expectKeys, expectKnown, expectObject, expectPaths, expectStrings } from './mistakes.js';
import { joinRules, parseRules, type ContextId, type Rules } from './rules.js';
import { addWhen, parseStates, type States } from './states.js';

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
}

function parseMutators(mutators: unknown): Mutator[] {
  const methods = expectObject(mutators ?? {}, 'mutators', `{ promote: ['role'] }`);
  return Object.entries(methods).map(([entry, list]) => {
    const owner = entry.split('.');
    const method = owner.pop() as string;
    return { owner, method, paths: expectPaths(list, `mutators.${entry}`) };
  });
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

/** Checks and copies what the user wrote. Twin of `CheckedTable`. */
export function parseTable(givenContexts: unknown, givenOptions: unknown = {}): Table {
  const contexts = expectObject(givenContexts, 'The table', `{ admin: { allow: ['*'] } }`);
  const options = expectObject(givenOptions, 'The second argument', `{ immutable: ['id'] }`);
  expectKeys(options, 'an option', ['immutable', 'mutators', 'state', 'keys', 'defaults']);
  const immutable = expectPaths(options.immutable, 'immutable');
  const mutators = parseMutators(options.mutators);
  const states = parseStates(options.state);
  const layout = parseLayout(options.keys, options.defaults, states?.field);

  const names = Object.keys(contexts);
  const parents = new Map<string, string[]>();
  const rules = names.flatMap((context) => {
    const lists = expectObject(contexts[context], `The context ${context}`, `{ allow: ['name'] }`);
    expectKeys(lists, `a rule that ${context} can have`, [
      'allow',
      'deny',
      'extends',
      'resize',
      'when',
    ]);
    const extended = expectStrings(lists.extends, `${context}.extends`);
    for (const parent of extended) expectKnown(parent, `a context for ${context} to extend`, names);
    parents.set(context, extended);
    addWhen(states, context, lists.when);
    return [
      parseRules(context, lists, context),
      { denies: immutable.map((path) => ({ context, path })) },
    ];
  });
  expectNoCycle(parents);
  return { parents, rules: joinRules(rules), states, mutators, layout };
}
