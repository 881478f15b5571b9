import { guardsOf, isAllowedByName, step, type Access } from '../access/access.js';
import { isLookalike } from '../access/lookalikes.js';
import { overlap, type Path } from '../shape/paths.js';
import type { Table } from '../table/table.js';

/** Whether a guard watches the path, something above it or something inside it. */
export function isGuarded({ guards }: Table, path: Path): boolean {
  return guards.some((guard) => overlap(guard.path, path));
}

/** Whether a key of the path could be read as a guarded one, as `teamId` beside a guarded `team`. */
export function resemblesGuarded(access: Access, [key, ...rest]: Path): boolean {
  if (key === undefined) return false;
  return (
    (!isAllowedByName(access, key) && guardsOf(access).some((guard) => isLookalike(key, guard))) ||
    resemblesGuarded(step(access, key), rest)
  );
}
