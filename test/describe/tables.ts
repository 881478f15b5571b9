// Random tables for one model, each as a list of small edits, so that one can be added or left out.
import { WriteDeniedError } from 'writable-by';
import { untyped } from '../support/fixtures.js';
import type { Random } from './random.js';

export const CONTEXTS = ['one', 'two', 'three'];
export const NAMED_STATES = ['open', 'done', null];
export const LISTED = ['low', 'high', null, 1];
export const LISTS = ['tags', 'lines'];

const SCALARS = ['title', 'team', 'teamId', 'tags.*', 'address.city', 'address.zip', 'lines.*.qty'];
export const PATHS = [...SCALARS, ...LISTS, 'address', 'lines.*', 'lines.*.id', 'status', 'extra'];
const WITH_WILDCARDS = [...PATHS, '*', '*', '*', '*.city', 'address.*'];

export function newRecord(status: unknown, isSparse = false): any {
  return {
    status,
    title: 'Old',
    team: 'Old',
    teamId: 'Old',
    tags: isSparse ? null : ['a', 'b'],
    address: isSparse ? null : { city: 'Old', zip: 'Old' },
    lines: [
      { id: 'a', qty: 'Old' },
      { id: 'b', qty: 'Old' },
    ],
  };
}

export interface Clause {
  kind: string;
  /** Where it goes, from `contexts`, `options` or `guards` on. */
  at: string[];
  /** The items of a list are added to those that are there. */
  value: unknown;
}

export function clauseFrom(random: Random): Clause {
  const context = random.pick(CONTEXTS);
  const state = String(random.pick(NAMED_STATES));
  const inState = ['contexts', context, 'when', state];
  const rules = random.chance(0.4) ? inState : ['contexts', context];
  const path = random.pick(WITH_WILDCARDS);
  const list = random.pick(LISTS);
  const made = random.pick(['lines.*', 'address', 'tags']);
  const defaults = { 'lines.*': { id: 'new', qty: 0 }, address: { city: '', zip: '' }, tags: [] };
  const allow = ['allow', [...rules, 'allow'], [path]] as const;
  const [kind, at, value] = random.pick<readonly [string, readonly string[], unknown]>([
    allow,
    allow,
    allow,
    allow,
    ['deny', [...rules, 'deny'], [path]],
    ['resize', [...rules, 'resize'], [list]],
    ['append', [...rules, 'append'], [list]],
    ['values', [...rules, 'values', random.pick(SCALARS)], random.some(LISTED, 0.4)],
    ['to', [...inState, 'to'], random.some(NAMED_STATES, 0.5)],
    [
      'extends',
      ['contexts', context, 'extends'],
      CONTEXTS.slice(0, CONTEXTS.indexOf(context)).slice(-1),
    ],
    ['immutable', ['options', 'immutable'], [random.pick(PATHS)]],
    ['frozen', ['options', 'frozen', state], [path]],
    ['fields', ['options', 'fields'], random.some(['title', 'address', ...LISTS], 0.6)],
    ['keys', ['options', 'keys', 'lines'], random.pick(['id', 'id', 'qty'])],
    ['defaults', ['options', 'defaults', made], () => structuredClone((defaults as any)[made])],
    ['mutators', ['options', 'mutators', 'setTitle'], [random.pick(['team', 'address.city'])]],
    ['guards', ['guards', random.pick(PATHS)], () => false],
  ]);
  return { kind, at: [...at], value };
}

export function tableOf(clauses: Clause[]): any {
  const contexts = Object.fromEntries(CONTEXTS.map((name) => [name, {}]));
  const table = { contexts, options: { state: 'status' }, guards: {} };
  for (const { at, value } of clauses) {
    const owner = at.slice(0, -1).reduce<any>((part, key) => (part[key] ??= {}), table);
    const key = at.at(-1)!;
    owner[key] = Array.isArray(value) ? [...(owner[key] ?? []), ...value] : value;
  }
  return table;
}

export function modelOf(clauses: Clause[]): any {
  const { contexts, options, guards } = tableOf(clauses);
  return untyped(contexts, options).guards(guards);
}

export function storyOf(clauses: Clause[]): string {
  return JSON.stringify(tableOf(clauses), (_, value) =>
    typeof value === 'function' ? '...' : value,
  );
}

/** What the call gives, or nothing if it is refused. */
export function unlessRefused<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof WriteDeniedError) return undefined;
    throw error;
  }
}
