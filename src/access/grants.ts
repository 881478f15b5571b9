// The rules that apply to one value, for the held contexts: those given to `for`. The types pair
// each `allow` with the denies that apply to it. Repeated diamond inheritance makes exponentially
// many such pairs, so here the rules stay in flat lists. The `extends` graph is walked to see
// whether a deny lies between an allow and a held context.
import { WILDCARD, type Path } from '../shape/paths.js';
import {
  isWildcard,
  type ContextId,
  type Deny,
  type Placed,
  type Rule,
  type Rules,
} from '../table/rules.js';
import type { Table } from '../table/table.js';
import { isLookalike } from './lookalikes.js';

/** The issue codes that the table alone can give. */
export type Refusal = 'forbidden' | 'partly-writable' | 'lookalike-key' | 'unsafe-key';

export interface Lineage {
  held: readonly string[];
  parents: Table['parents'];
}

/** The types represent this as a union of `Grant`. */
export interface Granted extends Rules {
  lineage: Lineage;
  /** Why the value may not be replaced whole, or `undefined` if it may. */
  refusal: Refusal | undefined;
}

/** Used in place of a key, it gives the grants that all keys have in common. */
export const EVERY_KEY = Symbol('every key');
export type Key = string | typeof EVERY_KEY;

/** A rule with an empty path applies to the value itself and to everything inside it. */
export function covers({ path }: { path: Path }): boolean {
  return path.length === 0;
}

/** The first segment of each rule's path. */
export function namesIn(rules: Placed[]): string[] {
  return rules.flatMap(({ path }) => path[0] ?? []);
}

/** The keys that a `*` is limited to, or skips. */
export function namesBehindWildcards(rules: Placed[]): string[] {
  return rules.filter(isWildcard).flatMap(({ only = [], except = [] }) => [...only].concat(except));
}

/** Denying every item of a list leaves nothing to add or remove. */
function coversEveryItem({ path }: Rule): boolean {
  return path.length === 1 && path[0] === WILDCARD;
}

/**
 * The rules that a held context has or inherits. Inheritance stops at a context that has a blocker.
 */
export function reaching<Each extends Rule>(
  lineage: Lineage,
  rules: Each[],
  blockers: Rule[] = [],
): Each[] {
  const blocked = new Set(blockers.map((rule) => rule.context));
  const reached = new Set<ContextId>();
  const visit = (context: ContextId): void => {
    if (reached.has(context) || blocked.has(context)) return;
    reached.add(context);
    lineage.parents.get(context)?.forEach(visit);
  };
  lineage.held.forEach(visit);
  return rules.filter((rule) => reached.has(rule.context));
}

/**
 * Drops the rules that a deny cancels, and decides whether the value may be replaced. The types do
 * the same in `GrantOf`.
 */
export function grantsOf(given: Omit<Granted, 'refusal'>): Granted {
  const { lineage } = given;
  const denies = reaching(lineage, given.denies);
  const covering = denies.filter(covers);
  const allows = reaching(lineage, given.allows, covering);
  const againstResizing = denies.filter((rule) => !rule.isForValues);
  const blockers = againstResizing.filter(covers);
  const resizes = [
    ...reaching(
      lineage,
      given.resizes.filter((rule) => !covers(rule)),
      blockers,
    ),
    ...reaching(lineage, given.resizes.filter(covers), [
      ...blockers,
      ...againstResizing.filter(coversEveryItem),
    ]),
  ];
  const choices = reaching(lineage, given.choices, covering);
  const isWhole = reaching(lineage, allows, denies).some(covers);
  const hasGrants = allows.length + resizes.length > 0 || !choices.every(covers);
  const refusal = hasGrants ? 'partly-writable' : 'forbidden';
  return { lineage, allows, denies, resizes, choices, refusal: isWhole ? undefined : refusal };
}

/** Denies the paths to each held context. The types do the same in `DenyAlso`. */
export function denyAlso(grants: Granted, paths: Path[]): Granted {
  const added = grants.lineage.held.flatMap((context) =>
    paths.map((path): Deny => ({ context, path, isForDetour: true })),
  );
  return grantsOf({ ...grants, denies: [...grants.denies, ...added] });
}

/** Whether every member has the same grants as the value itself. */
export function isUniform({ refusal, allows, choices }: Granted): boolean {
  return refusal !== 'partly-writable' && allows.every(covers) && choices.length === 0;
}

/** Whether replacing the value would erase something that the deny protects. */
export type IsAtStake = (deny: Deny) => boolean;

/**
 * The values that `to` or `values` lists for the value itself, except those that a deny rules out.
 */
export function targetsOf({ lineage, choices, denies }: Granted, isAtStake: IsAtStake): unknown[] {
  const own = choices.filter(covers);
  if (own.length === 0) return [];
  const blockers = denies.filter(
    (deny) => !deny.isForValues && !deny.isForDetour && isAtStake(deny),
  );
  return reaching(lineage, own, blockers).flatMap(({ values }) => values);
}

export function allowsByName({ allows, resizes, choices }: Granted, key: string): boolean {
  const names = ({ path }: Rule): boolean => path[0] === key;
  return key !== WILDCARD && (allows.some(names) || resizes.some(names) || choices.some(names));
}

/** Whether a granting `*` stands for the key because the option `fields` lists it. */
export function isListedField({ allows, resizes, choices }: Granted, key: string): boolean {
  return [...allows, ...resizes, ...choices].some(
    (rule) => isWildcard(rule) && rule.only?.has(key),
  );
}

function goesThrough({ path, only, except }: Placed, key: Key): boolean {
  if (path[0] !== WILDCARD) return path[0] === key;
  return key !== except && (!only || (key !== EVERY_KEY && only.has(key)));
}

/**
 * The paths that go on through the key, without that segment. The types do the same in `Through`
 * and `Tails`.
 */
export function stepPaths<Entry extends Placed>(entries: Entry[], key: Key): Entry[] {
  return entries.filter((entry) => goesThrough(entry, key)).map(tailOf);
}

function tailOf<Entry extends Placed>(entry: Entry): Entry {
  return {
    ...entry,
    path: entry.path.slice(1),
    isNested: true,
    isPastWildcard: entry.isPastWildcard || isWildcard(entry),
    only: undefined,
    except: undefined,
  };
}

/** An `allow` or a `deny` that covers a value covers its members too. */
function stepRules<Each extends Rule>(rules: Each[], key: Key): Each[] {
  return [...rules.filter(covers), ...stepPaths(rules, key)];
}

/** The grants at one member. The types do the same in `StepGrants`. */
export function stepGrants(grants: Granted, key: Key): Granted {
  const isUnnamed = key !== EVERY_KEY && !allowsByName(grants, key);
  const resembled = grants.denies.filter((rule) => isUnnamed && isLookalike(key, rule));
  const met = key === EVERY_KEY ? grants.denies.map(tailOf) : stepRules(grants.denies, key);
  const next = grantsOf({
    lineage: grants.lineage,
    allows: stepRules(grants.allows, key),
    // A key that could be read as a denied one is denied with all under it.
    denies: [...met, ...resembled.map(({ context }) => ({ context, path: [] }))],
    resizes: stepPaths(grants.resizes, key).map((rule) => ({
      ...rule,
      objectLists: stepPaths(rule.objectLists, key),
    })),
    choices: stepPaths(grants.choices, key),
  });
  const isForItsSpelling = next.refusal === 'forbidden' && resembled.length > 0;
  return isForItsSpelling ? { ...next, refusal: 'lookalike-key' } : next;
}
