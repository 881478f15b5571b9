import { groupBy } from '../shape/group-by.js';
import { WILDCARD } from '../shape/paths.js';
import { fold } from '../shape/spelling.js';
import type { Placed } from '../table/rules.js';

/**
 * Whether `key` is a lookalike: not the protected path itself, but something that a database could
 * read as it. That is an operator such as `$set`, or a path in one key. Among the fields of the
 * record, which become columns, it is also another spelling. The types do the same in `Lookalikes`.
 */
export function isLookalike(key: string, { path: [name], isNested }: Placed): boolean {
  if (key === name) return false;
  if (key.startsWith('$') || (isNested ? key.startsWith('__') : key === '__op')) return true;
  if (name === undefined || name === WILDCARD) return false;
  const [given, denied] = isNested ? [key, name] : [fold(key), fold(name)];
  return (
    given.startsWith(denied) &&
    (isNested ? /^[.[]/ : /^($|[.[\]])/).test(given.slice(denied.length))
  );
}

/** Whether a key is a lookalike of any of the paths. */
export function lookalikeTest(rules: Placed[]): (key: string) => boolean {
  const byName = groupBy(rules, ({ path }) => fold(path[0] ?? ''));
  return (key) => {
    // A key that starts with a letter and has no punctuation can only be a spelling of a name.
    const candidates = /^[a-z]\w*$/i.test(key) ? (byName.get(fold(key)) ?? []) : rules;
    return candidates.some((rule) => isLookalike(key, rule));
  };
}
