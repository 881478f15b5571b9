import type { IssueCode } from '../types/issue.js';
import { isLookalike } from './spelling.js';
import type { Rule, Table } from './table.js';

/** What is left of the table at one value, for the held contexts. Twin of `Access`. */
export interface Access {
  allow: Rule[];
  deny: Rule[];
  /** The rules that reach a held context through `extends`, by a route with no blocker's owner. */
  reaching: (rules: Rule[], blockers: Rule[]) => Rule[];
  /** Why the value may not be replaced whole; nothing if it may. */
  refusal?: IssueCode;
  /** Keyed by what the table names. All other keys share a step, so input cannot make this grow. */
  steps?: Map<string | undefined, Access>;
  other?: Access;
}

/** A rule whose path is used up covers the value and all under it. */
function covers(rule: Rule): boolean {
  return !rule.path.length;
}

/** The access to the model itself. Twin of `AccessOf`. */
export function resolve(table: Table, held: string[]): Access {
  const reaching: Access['reaching'] = (rules, blockers) => {
    const reached = new Set<string>();
    const visit = (name: string): void => {
      if (reached.has(name) || blockers.some((rule) => rule.owner === name)) return;
      reached.add(name);
      table.parents.get(name)?.forEach(visit);
    };
    held.forEach(visit);
    return rules.filter((rule) => reached.has(rule.owner));
  };
  return advance({ ...table, reaching }, '*');
}

export function isNamed(access: Access, key?: string): boolean {
  return access.allow.some((rule) => rule.path[0] === key);
}

/** Steps through `key`, or through every key at once if there is none. */
function advance(access: Access, key?: string): Access {
  const { reaching } = access;
  let refusal: IssueCode | undefined = 'forbidden';
  const rest = ({ owner, path }: Rule, matchesAll?: boolean): Rule | never[] =>
    matchesAll || !path.length || path[0] === '*' || path[0] === key
      ? { owner, path: path.slice(1) }
      : [];
  const deny = reaching(access.deny, []).flatMap((rule) => {
    if (!key || !isLookalike(key, rule) || isNamed(access, key)) return rest(rule, !key);
    refusal = 'lookalike-key';
    return { ...rule, path: [] };
  });
  const allow = reaching(
    access.allow.flatMap((rule) => rest(rule)),
    deny.filter(covers),
  );
  if (allow.length) {
    refusal = reaching(allow, deny).some(covers) ? undefined : 'partly-writable';
  }
  return { reaching, allow, deny, refusal };
}

/** The access to one member of a value. Twin of `Step`. */
export function step(access: Access, key: string): Access {
  if (key === '__proto__') return { ...access, refusal: 'unsafe-key' };
  if (access.refusal !== 'partly-writable') return access;
  return (access.steps ??= namedSteps(access)).get(key) ?? unnamedStep(access, key);
}

function namedSteps(access: Access): Map<string | undefined, Access> {
  return new Map(
    [...access.allow, ...access.deny].map(({ path: [name] }) => [name, advance(access, name)]),
  );
}

function unnamedStep(access: Access, key: string): Access {
  const other = (access.other ??= advance(access, '*'));
  return other.allow.length && access.deny.some((rule) => isLookalike(key, rule))
    ? advance(access, key)
    : other;
}

/** Why the path may not be replaced whole. A `*` asks about every key. Twin of `IsWhole`. */
export function refusalAt(access: Access, path: string[]): IssueCode | undefined {
  for (const key of path) {
    if (!key) return 'forbidden';
    access =
      key === '*' && access.refusal === 'partly-writable' ? advance(access) : step(access, key);
  }
  return access.refusal;
}
