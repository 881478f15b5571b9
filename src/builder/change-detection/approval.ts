// A guard permits one old value to become one new value. Either can be mutated afterwards, so an
// approval keeps snapshots of both, and counts only while they still match.
import { isSame } from '../../objects/index.js';
import { isObject } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { checksOf, type Check, type GuardCall } from '../guards/checks.js';
import { currentValues } from './current-values.js';
import { snapshotTaker } from './snapshot.js';

/** For each change that was checked, the values that it overwrites and writes, with snapshots. */
export type Approval = Map<string, unknown[]>;

/**
 * The key of a change in an approval. It includes the new value, since a removed item and a new one
 * can have the same path.
 */
function nameOf(check: Check): string {
  return JSON.stringify(
    check.kind === 'call' ? [check.path, isObject(check.after) || String(check.after)] : check,
  );
}

function overwritten({ before, draft }: GuardCall): unknown[] {
  return draft ? currentValues(draft, before).map(([, now]) => now) : [before];
}

export function approvalOf(checks: Check[]): Approval {
  const [snapshotOld, snapshotNew] = [snapshotTaker(), snapshotTaker()];
  const changes: Approval = new Map();
  for (const check of checks) {
    const change = nameOf(check);
    // Several guards may check one change.
    if (changes.has(change)) continue;
    const [old, next] = check.kind === 'call' ? [overwritten(check), [check.after]] : [[], []];
    changes.set(change, [...old, ...snapshotOld(old), ...snapshotNew(next)]);
  }
  return changes;
}

/** Whether each of the checks was approved, for the values that it has now. */
export function isApproved(approval: Approval, checks: Check[], edit: Edit): boolean {
  let again: Approval | undefined;
  // Some getters make a new instance on each call, so a difference counts only if a second read,
  // straight after the first, gives the same value.
  const isSteady = (change: string, at: number, now: unknown): boolean =>
    isSame(now, (again ??= approvalOf(checksOf(edit))).get(change)?.[at]);
  return [...approvalOf(checks)].every(([change, values]) => {
    const old = approval.get(change);
    return old && values.every((now, at) => isSame(old[at], now) || !isSteady(change, at, now));
  });
}
