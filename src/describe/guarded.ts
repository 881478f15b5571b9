import { WILDCARD, type Path } from '../shape/paths.js';
import type { Table } from '../table/table.js';

/** Whether a guard watches the path, something above it or something inside it. */
export function isGuarded({ guards }: Table, path: Path): boolean {
  const meets = (key: string, index: number): boolean =>
    key === WILDCARD || [key, WILDCARD, undefined].includes(path[index]);
  return guards.some((guard) => guard.path.every(meets));
}
