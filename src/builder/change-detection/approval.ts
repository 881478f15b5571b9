// A guard permits one old value to become one new value. Either can be mutated afterwards, so an
// approval keeps snapshots of both, and counts only while they still match.
import { isObject } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { checksOf, type Check, type GuardCall } from '../guards/checks.js';
import { currentValues } from './current-values.js';
import { seemsUnchanged } from './second-reading.js';
import { snapshotTaker } from './snapshot.js';

export interface Approval {
  /** For each change that was checked, the values that it overwrites and writes, with snapshots. */
  changes: Map<string, unknown[]>;
  /**
   * Whether private fields were read too. Their getters may load data, so only `verify` runs them.
   */
  runsGetters: boolean;
}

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

export function approvalOf(
  checks: Check[],
  { runsGetters }: Pick<Approval, 'runsGetters'>,
): Approval {
  const [snapshotOld, snapshotNew] = [snapshotTaker(runsGetters), snapshotTaker(runsGetters)];
  const changes: Approval['changes'] = new Map();
  for (const check of checks) {
    const change = nameOf(check);
    // Several guards may check one change.
    if (changes.has(change)) continue;
    const [old, next] = check.kind === 'call' ? [overwritten(check), [check.after]] : [[], []];
    changes.set(change, [...old, ...snapshotOld(old), ...snapshotNew(next)]);
  }
  return { changes, runsGetters };
}

/** Whether each of the checks was approved, for the values that it has now. */
export function isApproved(approval: Approval, checks: Check[], edit: Edit): boolean {
  let again: Approval | undefined;
  const readAgain = (change: string): unknown[] | undefined =>
    (again ??= approvalOf(checksOf(edit), approval)).changes.get(change);
  return [...approvalOf(checks, approval).changes].every(([change, values]) => {
    const old = approval.changes.get(change);
    return (
      old && values.every((now, at) => seemsUnchanged(old[at], now, () => readAgain(change)?.[at]))
    );
  });
}
