import { groupBy } from '../shape/group-by.js';
import { WILDCARD } from '../shape/paths.js';
import { fold } from '../shape/spelling.js';
import type { Placed } from '../table/rules.js';

/** What starts a path into a JSON column: `settings:plan`, `settings->plan`. */
const INTO_JSON = /:|->+/;

function segmentsIn(key: string): string[] {
  return key.split(/[.[\]]+/);
}

/** The column that `users.role` or `users.settings:plan` names. */
function columnOf(key: string): string | undefined {
  return key.split(INTO_JSON)[0]?.split('.').at(-1);
}

/**
 * Whether `key` is a lookalike: not the protected path itself, but something that a database or a
 * path library could read as it. It may differ in case, underscores or spaces, spell the path in
 * one key, start with a table's name, or be an operator. The types do the same in `Lookalikes`.
 */
export function isLookalike(key: string, { path, isNested }: Placed): boolean {
  if (key === path[0]) return false;
  // The operators of MongoDB and of Parse.
  if (key.startsWith('$') || key === '__op') return true;
  // Against the path `*.secret`, it is the second segment of the key "a.secret" that counts.
  const position = path.findIndex((segment) => segment !== WILDCARD);
  const name = path[position];
  if (name === undefined) return false;
  const [given, denied] = [fold(key), fold(name)];
  // A quick exit for most keys.
  if (!given.includes(denied)) return false;
  const segments = segmentsIn(given);
  return (
    segments[position] === denied ||
    segments.flatMap((segment) => segment.split(INTO_JSON))[position] === denied ||
    (position === 0 && !isNested && columnOf(given) === denied)
  );
}

/** Whether a key is a lookalike of any of the paths. */
export function lookalikeTest(rules: Placed[]): (key: string) => boolean {
  const byName = groupBy(rules, ({ path }) => fold(path[0] ?? ''));
  return (key) => {
    // A key that starts with a letter and has no punctuation can only resemble a path's first name.
    const candidates = /^[a-z]\w*$/i.test(key) ? (byName.get(fold(key)) ?? []) : rules;
    return candidates.some((rule) => isLookalike(key, rule));
  };
}
