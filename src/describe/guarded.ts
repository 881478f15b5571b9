import { overlap, type Path } from '../shape/paths.js';
import type { Table } from '../table/table.js';

/** Whether a guard watches the path, something above it or something inside it. */
export function isGuarded({ guards }: Table, path: Path): boolean {
  return guards.some((guard) => overlap(guard.path, path));
}
