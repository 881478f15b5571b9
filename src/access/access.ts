import type { IssueCode } from '../../types/input/issue.js';
import { isLookalike, stem } from '../shape/spelling.js';
import type { Rule, Table } from '../table/table.js';

/** What is left of the table at one value, for the held contexts. Twin of `Access`. */
export interface Access {
  grants: Rule[];
  denials: Rule[];
  /** The rules that reach a held context through `extends`, by a route with no blocker's owner. */
  reaching: (rules: Rule[], blockers: Rule[]) => Rule[];
  /** Why the value may not be replaced whole; nothing if it may. */
  refusal?: IssueCode;
  /** Keyed by what the table names. All other keys share a step, so input cannot make this grow. */
  steps?: Map<string | undefined, Access>;
  other?: Access;
}

/** A rule whose path is used up covers the value and all under it. */
const covers = (rule: Rule): boolean => !rule.rest.length;

/** The access to the model itself. Twin of `AccessOf`. */
export const accessOf = (table: Table, held: string[]): Access => {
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
  const access = advance({ ...table, reaching }, '*');
  // `apply` would call a setter that `mutators` forbids, so its field is denied with it.
  for (const { owner: method, rest } of table.methods) {
    if (method[0] === 's' && refusalAt({ ...access }, rest.slice(1))) {
      for (const owner of held) access.denials.push({ owner, rest: [stem(method)] });
    }
  }
  return access;
};

export const isNamed = (access: Access, key?: string): boolean =>
  access.grants.some((rule) => rule.rest[0] === key);

/** Steps through `key`, or through every key at once if there is none. */
const advance = (access: Access, key?: string): Access => {
  const { reaching } = access;
  let refusal: IssueCode | undefined = 'forbidden';
  const shift = ({ owner, rest }: Rule, matchesAll?: boolean): Rule | never[] =>
    matchesAll || !rest.length || rest[0] === '*' || rest[0] === key
      ? { owner, rest: rest.slice(1) }
      : [];
  const denials = reaching(access.denials, []).flatMap((rule) => {
    if (!key || !isLookalike(key, rule) || isNamed(access, key)) return shift(rule, !key);
    refusal = 'lookalike-key';
    return { ...rule, rest: [] };
  });
  const grants = reaching(
    access.grants.flatMap((rule) => shift(rule)),
    denials.filter(covers),
  );
  if (grants.length) {
    refusal = reaching(grants, denials).some(covers) ? undefined : 'partly-writable';
  }
  return { reaching, grants, denials, refusal };
};

/** The access to one member of a value. Twin of `Step`. */
export const step = (access: Access, key: string): Access => {
  if (key === '__proto__') return { ...access, refusal: 'unsafe-key' };
  if (access.refusal !== 'partly-writable') return access;
  return (access.steps ??= namedSteps(access)).get(key) ?? unnamedStep(access, key);
};

const namedSteps = (access: Access): Map<string | undefined, Access> =>
  new Map(
    [...access.grants, ...access.denials].map(({ rest }) => [rest[0], advance(access, rest[0])]),
  );

const unnamedStep = (access: Access, key: string): Access => {
  const other = (access.other ??= advance(access, '*'));
  return other.grants.length && access.denials.some((rule) => isLookalike(key, rule))
    ? advance(access, key)
    : other;
};

/** Why the path may not be replaced whole. A `*` asks about every key. Twin of `IsWhole`. */
export const refusalAt = (access: Access, path: string[]): IssueCode | undefined => {
  for (const key of path) {
    if (!key) return 'forbidden';
    access =
      key === '*' && access.refusal === 'partly-writable' ? advance(access) : step(access, key);
  }
  return access.refusal;
};
