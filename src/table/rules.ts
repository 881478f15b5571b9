// Parses `allow`, `deny` and the other lists of a context, or of one of its states, into rules.
import { WILDCARD, type Path } from '../shape/paths.js';
import { isScalar, type Members, type Scalar } from '../shape/values.js';
import { expectObject, expectPath, expectPaths } from './mistakes.js';

/**
 * A symbol is an internal context that the library inserts: see `withValues` and `reserveState`.
 */
export type ContextId = string | symbol;

/** A path from the table. It loses its first segment with each step into a value. */
export interface Placed {
  /** Relative to the value in question: at `address`, the rule `address.city` is `['city']`. */
  path: Path;
  /** Whether the value in question may have any key, as all but the record itself may. */
  isNested?: true;
  /** Whether a `*` led here, so that the rest of the path may be about other values. */
  isPastWildcard?: boolean;
  /** The option `fields`: a `*` at the top level stands for these keys only. */
  only?: ReadonlySet<string> | undefined;
  /** The state field, where a `*` at the top level skips it. */
  except?: string | undefined;
}

/** One path of a rule list, with the context that lists it. */
export interface Rule extends Placed {
  context: ContextId;
}

export interface Deny extends Rule {
  /** It only replaces a grant by a list of `values`, and so does not cancel a `resize`. */
  isForValues?: true;
  /**
   * It blocks one route to a value, such as a method or a second path. It does not protect the
   * value from being erased when its parent is replaced.
   */
  isForDetour?: true;
}

export interface Resize extends Rule {
  isAppendOnly: boolean;
  /** Those of its lists in whose items some context has a rule, and so which hold objects. */
  objectLists: Placed[];
}

/** An entry of `values`, or a `to`, whose path is that of the state field. */
export interface Choice extends Rule {
  values: Scalar[];
}

export interface Rules {
  allows: Rule[];
  denies: Deny[];
  resizes: Resize[];
  choices: Choice[];
}

/** What the options say about the top level, which each rule has to know. */
export interface TopLevel {
  fields: ReadonlySet<string> | undefined;
  stateField: string | undefined;
}

export function expectScalars(list: unknown, place: string, what: string): Scalar[] {
  if (Array.isArray(list) && list.every(isScalar)) return [...list];
  throw new TypeError(`${place} must be a list of ${what}.`);
}

function parseValues(context: string, given: unknown, place: string, top: TopLevel): Choice[] {
  const lists = expectObject(given, place, `{ priority: ['low'] }`);
  return Object.entries(lists).map(([text, list]) => {
    if (text === top.stateField) {
      throw new TypeError(`${place} cannot list the values of the state field. Use when and to.`);
    }
    const values = expectScalars(list, `${place}.${text}`, 'strings, numbers, booleans or null');
    return { context, path: expectPath(text, place), only: top.fields, values };
  });
}

export function parseRules(context: string, lists: Members, place: string, top: TopLevel): Rules {
  const pathsOf = (kind: string): Path[] => expectPaths(lists[kind], `${place}.${kind}`);
  const granted = (kind: string): Rule[] =>
    pathsOf(kind).map((path) => ({ context, path, only: top.fields }));
  const { values = {} } = lists;
  return {
    allows: granted('allow'),
    denies: pathsOf('deny').map((path) => ({ context, path })),
    resizes: ['resize', 'append'].flatMap((kind) =>
      granted(kind).map((rule) => ({ ...rule, isAppendOnly: kind === 'append', objectLists: [] })),
    ),
    choices: parseValues(context, values, `${place}.values`, top),
  };
}

/** The paths of `immutable` or `frozen`, denied to each context. */
export function deniedToAll(contexts: string[], paths: Path[], except?: string): Partial<Rules> {
  return {
    denies: contexts.flatMap((context) => paths.map((path) => ({ context, path, except }))),
  };
}

export function joinRules(all: Partial<Rules>[]): Rules {
  return {
    allows: all.flatMap((rules) => rules.allows ?? []),
    denies: all.flatMap((rules) => rules.denies ?? []),
    resizes: all.flatMap((rules) => rules.resizes ?? []),
    choices: all.flatMap((rules) => rules.choices ?? []),
  };
}

export function isWildcard({ path }: Placed): boolean {
  return path[0] === WILDCARD;
}
