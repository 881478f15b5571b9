// The Rules table, written down as directly as possible. It shares nothing with the package.

export interface Rules {
  allow?: string[];
  deny?: string[];
  extends?: string[];
}

export interface Policy {
  table: Record<string, Rules>;
  immutable: string[];
}

interface Grant {
  allow: string;
  denies: string[];
}

function grantsOf(policy: Policy, name: string): Grant[] {
  const { allow = [], deny = [], extends: parents = [] } = policy.table[name];
  const own = allow.map((path) => ({ allow: path, denies: policy.immutable }));
  const inherited = parents.flatMap((parent) => grantsOf(policy, parent));
  return [...own, ...inherited].map((grant) => ({ ...grant, denies: [...grant.denies, ...deny] }));
}

/** Whether the rule and the path agree as far as both go. */
function overlaps(rule: string, path: string[]): boolean {
  return rule
    .split('.')
    .every((segment, index) => index >= path.length || segment === '*' || segment === path[index]);
}

export function mayReplace(policy: Policy, held: string[], path: string[]): boolean {
  return held
    .flatMap((name) => grantsOf(policy, name))
    .some(
      ({ allow, denies }) =>
        allow.split('.').length <= path.length &&
        overlaps(allow, path) &&
        !denies.some((deny) => overlaps(deny, path)),
    );
}
