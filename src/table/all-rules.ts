import type { Path } from '../shape/paths.js';
import { joinRules, type Rules } from './rules.js';
import type { Table } from './table.js';

/** The rules of every context, in every state. */
export function allRules({ rules, states }: Table): Rules {
  return joinRules([rules, ...[...(states?.when.values() ?? [])].flat()]);
}

export function rulePaths(table: Table): Path[] {
  const { allows, denies, resizes, choices } = allRules(table);
  return [...allows, ...denies, ...resizes, ...choices].map(({ path }) => path);
}
