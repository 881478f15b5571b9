import { WILDCARD, type Path } from '../shape/paths.js';
import { fold } from '../shape/spelling.js';

/**
 * Whether a database or a path library could read `key` as the denied path without its being that:
 * by case, underscores or spaces, as a dotted path, or as an operator. Twin of `Lookalikes`.
 */
export function isLookalike(key: string, denied: Path): boolean {
  if (key === denied[0]) return false;
  if (key.startsWith('$')) return true;
  // Against `*.secret`, the key "a.secret" is judged by its second segment.
  const position = denied.findIndex((segment) => segment !== WILDCARD);
  const name = denied[position];
  return name !== undefined && fold(key).split(/[.[\]]+/)[position] === fold(name);
}
