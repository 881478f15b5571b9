import type { Path } from '../shape/paths.js';
import { parseLayout, type Layout } from './layout.js';
import { expectKeys, expectKnown, expectObject, expectPaths, expectStrings } from './mistakes.js';

/** One path of an `allow`, a `deny` or a `resize`, with the context that lists it. */
export interface Rule {
  context: string;
  /** Relative to the value in question: at `address`, the rule `address.city` is `['city']`. */
  path: Path;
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
  parents: Map<string, string[]>;
  allows: Rule[];
  /** What is immutable is here once for each context. */
  denies: Rule[];
  resizes: Rule[];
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

function expectNoCycle(parents: Table['parents']): void {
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
  expectKeys(options, 'an option', ['immutable', 'mutators', 'keys', 'defaults']);
  const immutable = expectPaths(options.immutable, 'immutable');
  const mutators = parseMutators(options.mutators);
  const layout = parseLayout(options.keys, options.defaults);

  const names = Object.keys(contexts);
  const table: Table = {
    parents: new Map(),
    allows: [],
    denies: [],
    resizes: [],
    mutators,
    layout,
  };
  for (const context of names) {
    const rules = expectObject(contexts[context], `The context ${context}`, `{ allow: ['name'] }`);
    expectKeys(rules, `a rule that ${context} can have`, ['allow', 'deny', 'extends', 'resize']);
    const toRule = (path: Path): Rule => ({ context, path });
    table.allows.push(...expectPaths(rules.allow, `${context}.allow`).map(toRule));
    table.denies.push(...[...expectPaths(rules.deny, `${context}.deny`), ...immutable].map(toRule));
    table.resizes.push(...expectPaths(rules.resize, `${context}.resize`).map(toRule));

    const parents = expectStrings(rules.extends, `${context}.extends`);
    for (const parent of parents) expectKnown(parent, `a context for ${context} to extend`, names);
    table.parents.set(context, parents);
  }
  expectNoCycle(table.parents);
  return table;
}
