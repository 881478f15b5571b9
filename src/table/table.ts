import { quote } from '../input/issues.js';
import { hasFields, type Members } from '../shape/values.js';

/** One path of an `allow` or a `deny`, with the context that lists it. */
export interface Rule {
  owner: string;
  /** The segments still ahead. In a table, an extra first one stands for the model itself. */
  rest: string[];
}

export interface Table {
  parents: Map<string, string[]>;
  grants: Rule[];
  denials: Rule[];
  /** The paths of `mutators`, each owned by its method. */
  methods: Rule[];
}

export const expectKnown = (what: string, name: unknown, known: unknown[]): void => {
  if (!known.includes(name)) {
    throw new TypeError(`Unknown ${what} ${quote([String(name)])}: use ${known.join(', ')}`);
  }
};

export const expectObject = (value: unknown, place: string, keys?: string[]): Members => {
  if (!hasFields(value)) throw new TypeError(`${place} is not an object`);
  if (keys) for (const key in value) expectKnown(`${place} key`, key, keys);
  return value;
};

const parseList = (place: string, list: unknown = []): string[] => {
  if (!Array.isArray(list) || list.some((item) => typeof item !== 'string')) {
    throw new TypeError(`${place} is not a list of strings`);
  }
  return [...(list as string[])];
};

const parseRules = (place: string, kind: string, lists: Members, owner = place): Rule[] =>
  parseList(`${place}.${kind}`, lists[kind]).map((text) => {
    const rest = ['*', ...text.split('.')];
    if (rest.includes('')) {
      throw new TypeError(`${place}.${kind} has an empty segment in "${text}"`);
    }
    return { owner, rest };
  });

/** Checks and copies what the user wrote. Twin of `CheckedTable`. */
export const parseTable = (contexts: unknown, options: unknown = {}): Table => {
  const table: Table = { parents: new Map(), grants: [], denials: [], methods: [] };
  const entries = expectObject(contexts, 'table');
  const names = Object.keys(entries);
  const shared = expectObject(options, 'options', ['immutable', 'mutators']);
  const mutators = shared.mutators as Members;
  for (const method in mutators)
    table.methods.push(...parseRules('mutators', method, mutators, method));

  const visit = (name: string, trail: string[]): void => {
    if (trail.includes(name))
      throw new TypeError(`Cycle in extends: ${[...trail, name].join(' -> ')}`);
    if (table.parents.has(name)) return;
    const lists = expectObject(entries[name], name, ['allow', 'deny', 'extends']);
    const parents = parseList(`${name}.extends`, lists.extends);
    table.parents.set(name, parents);
    table.grants.push(...parseRules(name, 'allow', lists));
    table.denials.push(
      ...parseRules(name, 'deny', lists),
      ...parseRules(name, 'immutable', shared),
    );
    for (const parent of parents) {
      expectKnown(`${name}.extends`, parent, names);
      visit(parent, [...trail, name]);
    }
  };
  for (const name of names) visit(name, []);
  return table;
};
