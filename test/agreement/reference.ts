// The Rules table, written down as directly as possible. It shares nothing with the package.

export const STATES = ['s1', 's2', 's3'];

export interface StateRules {
  allow?: string[];
  deny?: string[];
  resize?: string[];
  to?: string[];
}

export interface Rules extends StateRules {
  extends?: string[];
  when?: Record<string, StateRules>;
}

export interface Policy {
  table: Record<string, Rules>;
  options: { immutable: string[]; state?: 'status' };
}

interface Grant {
  kind: 'allow' | 'resize' | 'to';
  /** A path, or for `to` a state. */
  subject: string;
  denies: string[];
}

function grantsOf(policy: Policy, name: string, state: string): Grant[] {
  const rules = policy.table[name];
  const listed = (kind: keyof StateRules) => [
    ...(rules[kind] ?? []),
    ...(rules.when?.[state]?.[kind] ?? []),
  ];
  const own = (['allow', 'resize', 'to'] as const).flatMap((kind) =>
    listed(kind).map((subject) => ({ kind, subject, denies: policy.options.immutable })),
  );
  const inherited = (rules.extends ?? []).flatMap((parent) => grantsOf(policy, parent, state));
  return [...own, ...inherited].map((grant) => ({
    ...grant,
    denies: [...grant.denies, ...listed('deny')],
  }));
}

/** Whether the rule and the path agree as far as both go. */
function overlaps(rule: string, path: string[]): boolean {
  return rule
    .split('.')
    .every((segment, index) => index >= path.length || segment === '*' || segment === path[index]);
}

const covers = (rule: string, path: string[]) =>
  rule.split('.').length <= path.length && overlaps(rule, path);

export interface Write {
  path: string[];
  /** The value for the state field. */
  target?: string;
  /** Whether it removes an item from the list at the path. */
  resizes?: boolean;
}

export interface PlainPolicy {
  table: Policy['table'];
  immutable: string[];
}

export function mayReplace(
  { table, immutable }: PlainPolicy,
  held: string[],
  path: string[],
): boolean {
  return permits({ table, options: { immutable } }, held, '', { path });
}

export function permits(
  policy: Policy,
  held: string[],
  state: string,
  { path, target, resizes }: Write,
): boolean {
  return held
    .flatMap((name) => grantsOf(policy, name, state))
    .some(({ kind, subject, denies }) => {
      if (kind === 'to') return subject === target && !denies.some((deny) => covers(deny, path));
      const isUndenied = !denies.some((deny) => overlaps(deny, path));
      if (kind === 'allow')
        return (
          covers(subject, path) && isUndenied && (path[0] !== 'status' || subject === 'status')
        );
      const isThisList = covers(subject, path) && subject.split('.').length === path.length;
      return !!resizes && isThisList && !denies.some((deny) => covers(deny, [...path, 'any item']));
    });
}
