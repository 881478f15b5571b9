// The rules that are left at one value. The types pair each `allow` with the denies that apply to
// it. Stacked diamonds in `extends` make exponentially many such pairs, so here the rules stay flat,
// and the `extends` graph is walked to see which deny stands between an allow and a held context.
import { WILDCARD } from '../shape/paths.js';
import type { Rule, Table } from '../table/table.js';
import { isLookalike } from './lookalikes.js';

/** The issue codes that the table alone can give. */
export type Refusal = 'forbidden' | 'partly-writable' | 'lookalike-key' | 'unsafe-key';

export interface Lineage {
  held: readonly string[];
  parents: Table['parents'];
}

/** Twin of a union of `Grant`. */
export interface Grants {
  lineage: Lineage;
  allows: Rule[];
  denies: Rule[];
  /** Why the value may not be replaced whole; nothing if it may. */
  refusal: Refusal | undefined;
}

/** As a key, it asks about all keys at once. */
export const EVERY_KEY = Symbol('every key');
export type Key = string | typeof EVERY_KEY;

/** A rule whose path is used up covers the value and all under it. */
export function covers(rule: Rule): boolean {
  return rule.path.length === 0;
}

/** The rules that reach a held context through `extends`, past no context that has a blocker. */
function reaching(lineage: Lineage, rules: Rule[], blockers: Rule[] = []): Rule[] {
  const blocked = new Set(blockers.map((rule) => rule.context));
  const reached = new Set<string>();
  const visit = (context: string): void => {
    if (reached.has(context) || blocked.has(context)) return;
    reached.add(context);
    lineage.parents.get(context)?.forEach(visit);
  };
  lineage.held.forEach(visit);
  return rules.filter((rule) => reached.has(rule.context));
}

/** Drops the rules that no longer count, and gives the verdict on the value. Twin of `GrantOf`. */
export function grantsOf(lineage: Lineage, allAllows: Rule[], allDenies: Rule[]): Grants {
  const denies = reaching(lineage, allDenies);
  const allows = reaching(lineage, allAllows, denies.filter(covers));
  const isWhole = reaching(lineage, allows, denies).some(covers);
  const refusal = allows.length > 0 ? 'partly-writable' : 'forbidden';
  return { lineage, allows, denies, refusal: isWhole ? undefined : refusal };
}

export function allowsByName(grants: Grants, key: string): boolean {
  return grants.allows.some((rule) => rule.path[0] === key);
}

/** Twin of `Through`. */
function leadsThrough(rule: Rule, key: Key): boolean {
  return covers(rule) || rule.path[0] === WILDCARD || rule.path[0] === key;
}

/** Twin of `Tails`. */
function tailOf(rule: Rule): Rule {
  return { ...rule, path: rule.path.slice(1) };
}

/** The grants at one member. Twin of `StepGrants`. */
export function stepGrants(grants: Grants, key: Key): Grants {
  const isUnnamed = key !== EVERY_KEY && !allowsByName(grants, key);
  const resembled = grants.denies.filter((rule) => isUnnamed && isLookalike(key, rule.path));
  const met = grants.denies.filter((rule) => key === EVERY_KEY || leadsThrough(rule, key));

  const allows = grants.allows.filter((rule) => leadsThrough(rule, key)).map(tailOf);
  // A key that could be read as a denied one is denied with all under it.
  const denies = [...met.map(tailOf), ...resembled.map((rule) => ({ ...rule, path: [] }))];
  const next = grantsOf(grants.lineage, allows, denies);
  const isForItsSpelling = next.refusal === 'forbidden' && resembled.length > 0;
  return isForItsSpelling ? { ...next, refusal: 'lookalike-key' } : next;
}
