// The state of a record: which field stores it, and what each state adds to the table.
import { isAbsent, isScalar, kindOf } from '../shape/values.js';
import { expectKeys, expectObject, expectPaths } from './mistakes.js';
import { deniedToAll, expectScalars, parseRules, type Rules, type TopLevel } from './rules.js';

export interface States {
  field: string;
  /** What `when` and `frozen` add to the table, by the state as they spell it. */
  when: Map<string, Partial<Rules>[]>;
}

/** The record's state is unknown, so only what every state permits is permitted. */
export const ANY_STATE = Symbol('any state');

/** A state by its name. `undefined` stands for all the states that the table does not name. */
export type StateName = string | undefined;

function expectStates(states: States | undefined, subject: string): States {
  if (states) return states;
  throw new TypeError(`${subject} needs the option state, such as { state: 'status' }.`);
}

function addRules({ when }: States, state: string, rules: Partial<Rules>): void {
  when.set(state, [...(when.get(state) ?? []), rules]);
}

export function addWhen(
  given: States | undefined,
  context: string,
  when: unknown,
  top: TopLevel,
): void {
  if (when === undefined) return;
  const states = expectStates(given, `${context}.when`);
  const byState = expectObject(when, `${context}.when`, `{ draft: { allow: ['title'] } }`);
  for (const [state, entry] of Object.entries(byState)) {
    const place = `${context}.when.${state}`;
    const lists = expectObject(entry, place, `{ allow: ['title'] }`);
    const kinds = ['allow', 'deny', 'resize', 'append', 'values', 'to'];
    expectKeys(lists, `a rule that ${place} can have`, kinds);
    const rules = parseRules(context, lists, place, top);
    const { to = [] } = lists;
    const values = expectScalars(to, `${place}.to`, `states, such as ['sent']`);
    if (values.length > 0) rules.choices.push({ context, path: [states.field], values });
    addRules(states, state, rules);
  }
}

export function addFrozen(given: States | undefined, contexts: string[], frozen: unknown): void {
  if (frozen === undefined) return;
  const states = expectStates(given, 'frozen');
  for (const [state, list] of Object.entries(expectObject(frozen, 'frozen', `{ closed: ['*'] }`))) {
    const paths = expectPaths(list, `frozen.${state}`);
    addRules(states, state, deniedToAll(contexts, paths, states.field));
  }
}

/** Whether a value that the table does not name could stand for a state that it does name. */
function mayBeNamedState({ when }: States, value: unknown): boolean {
  const named = [...when.keys()].filter((state) => state !== 'null');
  if (named.length === 0 || kindOf(value) === 'Date') return false;
  // A driver may give a boolean as 0 or 1, which must not slip past the denies of either.
  const isBoolean = named.every((state) => state === 'true' || state === 'false');
  return isBoolean ? typeof value !== 'boolean' : !isScalar(value);
}

/**
 * The state of a record whose state field has this value. An absent one may not have been loaded.
 */
export function stateOf(states: States, value: unknown): StateName | typeof ANY_STATE {
  if (isScalar(value) && states.when.has(String(value))) return String(value);
  return isAbsent(value) || mayBeNamedState(states, value) ? ANY_STATE : undefined;
}

/** Each state that has rules of its own, and `undefined` for the others. */
export function allStates(states: States | undefined): StateName[] {
  return [undefined, ...(states?.when.keys() ?? [])];
}
