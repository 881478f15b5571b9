import type { Issue } from '../../types/input/issue.js';
import { refusalAt } from '../access/access.js';
import { issue } from '../input/issues.js';
import { WILDCARD } from '../shape/paths.js';
import { replace, type Draft } from './draft.js';
import { locate, obstacleToReplacing } from './locate.js';

/** Replaces the value at the path, or gives the issues and writes nothing. Twin of `SetPath`. */
export function set(root: Draft, path: string[], value: unknown): Issue[] {
  const refusal = refusalAt(root.access, path);
  if (refusal) return [issue(refusal, path)];
  let draft = root;
  for (const key of path) {
    if (key === WILDCARD) return [issue('absent-parent', path)];
    const located = locate(draft, key, value, path);
    if (!located.ok) return [located.issue];
    draft = located.draft;
  }
  const obstacle = obstacleToReplacing(draft, value, path);
  if (obstacle) return [obstacle];
  replace(draft, value);
  return [];
}
