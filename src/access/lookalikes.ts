import { groupBy } from '../shape/group-by.js';
import { WILDCARD } from '../shape/paths.js';
import { fold } from '../shape/spelling.js';
import type { Placed } from '../table/rules.js';
import { areLinked, rootOf } from './links.js';

/** Whether the key is the name, or a path into it: `plan.x`, `plan[0]`, `plan:x` or `plan->x`. */
function startsPath(key: string, name: string): boolean {
  return key.startsWith(name) && /^($|[.[\]:]|->)/.test(key.slice(name.length));
}

/** The column that `users.role` or `users.settings:plan` names. */
function columnOf(key: string): string | undefined {
  return key.split(/:|->/)[0]?.split('.').at(-1);
}

/** Whether the key spells out a rule that starts with `*`, as `a.secret` does for `*.secret`. */
function spellsPast(key: string, { path }: Placed): boolean {
  const position = path.findIndex((segment) => segment !== WILDCARD);
  return position > 0 && key.split(/[.[\]]+/)[position] === path[position];
}

/**
 * Whether `key` is a lookalike: not the protected path itself, but something that a database could
 * read as it. That is an operator such as `$set`, or a path in one key. Among the fields of the
 * record, which become columns, it is also another spelling. In nested data, which may be a related
 * row, it is the relation of a foreign key or the reverse. The types know only the spellings and
 * the operators, in `Lookalikes`.
 */
export function isLookalike(key: string, rule: Placed): boolean {
  const { path, isNested } = rule;
  const [name] = path;
  if (key === name) return false;
  if (key.startsWith('$') || (isNested ? key.startsWith('__') : key === '__op')) return true;
  if (name === undefined) return false;
  if (name === WILDCARD) return spellsPast(key, rule);
  if (isNested && path.length === 1 && areLinked(key, name)) return true;
  if (isNested) return startsPath(key.replace(/^\[/, ''), name);
  return startsPath(fold(key), fold(name)) || columnOf(fold(key)) === fold(name);
}

/** Whether a key is a lookalike of any of the paths. */
export function lookalikeTest(rules: Placed[]): (key: string) => boolean {
  const byRoot = groupBy(rules, ({ path }) => rootOf(path[0] ?? ''));
  return (key) => {
    // A key that starts with a letter and has no punctuation can only resemble a path's first name.
    const candidates = /^[a-z]\w*$/i.test(key) ? (byRoot.get(rootOf(key)) ?? []) : rules;
    return candidates.some((rule) => isLookalike(key, rule));
  };
}
