// The state of a record: which field holds it, and what each state adds to the table.
import { expectField, expectKeys, expectObject } from './mistakes.js';
import { parseRules, type Rules } from './rules.js';

export type State = string | number | boolean;

export interface States {
  field: string;
  /** What each state adds to the table, by the state as `when` spells it. */
  when: Map<string, Rules[]>;
}

export function isState(value: unknown): value is State {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

export function parseStates(field: unknown): States | undefined {
  if (field === undefined) return undefined;
  return { field: expectField(field, 'state', 'status'), when: new Map() };
}

function expectTargets(list: unknown = [], place: string): State[] {
  if (Array.isArray(list) && list.every(isState)) return list;
  throw new TypeError(`${place} must be a list of states, such as ['sent'].`);
}

export function addWhen(states: States | undefined, context: string, when: unknown): void {
  if (when === undefined) return;
  if (!states) {
    throw new TypeError(`${context}.when needs the option state, such as { state: 'status' }.`);
  }
  const byState = expectObject(when, `${context}.when`, `{ draft: { allow: ['title'] } }`);
  for (const [state, given] of Object.entries(byState)) {
    const place = `${context}.when.${state}`;
    const lists = expectObject(given, place, `{ allow: ['title'] }`);
    expectKeys(lists, `a rule that ${place} can have`, ['allow', 'deny', 'resize', 'to']);
    const transitions = expectTargets(lists.to, `${place}.to`).map((target) => ({
      context,
      path: [states.field],
      target,
    }));
    const rules = { ...parseRules(context, lists, place), transitions };
    states.when.set(state, [...(states.when.get(state) ?? []), rules]);
  }
}

/** The states, as `tableIn` takes them, that a record may be in if its field holds this value. */
export function possibleStates(states: States | undefined, value: unknown): (string | undefined)[] {
  const named = [...(states?.when.keys() ?? [])];
  if (isState(value) && named.includes(String(value))) return [String(value)];
  // A driver may give a boolean as 0 or 1, which must not slip past the denies of either.
  const isBoolean = named.every((state) => state === 'true' || state === 'false');
  const isKnown = isBoolean ? typeof value === 'boolean' : isState(value);
  return isKnown ? [undefined] : [undefined, ...named];
}
