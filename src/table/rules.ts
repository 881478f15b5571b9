// The lists of a context, or of one of its states, as rules.
import { WILDCARD, type Path } from '../shape/paths.js';
import type { Members } from '../shape/values.js';
import { expectPaths } from './mistakes.js';

/** A symbol stands for the wildcards of a context: see `reserveState`. */
export type ContextId = string | symbol;

/** One path of an `allow`, a `deny` or a `resize`, with the context that lists it. */
export interface Rule {
  context: ContextId;
  /** Relative to the value in question: at `address`, the rule `address.city` is `['city']`. */
  path: Path;
}

/** One value of a `to`. Its path is that of the state field. */
export interface Transition extends Rule {
  target: unknown;
}

export interface Rules {
  allows: Rule[];
  denies: Rule[];
  resizes: Rule[];
  transitions: Transition[];
}

export function parseRules(context: string, lists: Members, place: string): Rules {
  const rulesOf = (kind: string): Rule[] =>
    expectPaths(lists[kind], `${place}.${kind}`).map((path) => ({ context, path }));
  return {
    allows: rulesOf('allow'),
    denies: rulesOf('deny'),
    resizes: rulesOf('resize'),
    transitions: [],
  };
}

export function joinRules(all: Partial<Rules>[]): Rules {
  return {
    allows: all.flatMap((rules) => rules.allows ?? []),
    denies: all.flatMap((rules) => rules.denies ?? []),
    resizes: all.flatMap((rules) => rules.resizes ?? []),
    transitions: all.flatMap((rules) => rules.transitions ?? []),
  };
}

export function isWildcard({ path }: Rule): boolean {
  return path[0] === WILDCARD;
}
