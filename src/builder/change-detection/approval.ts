// A guard permits one old value to become one new value. Either can be mutated afterwards, so an
// approval keeps snapshots of both, and counts only while they still match.
import { isObject } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { checksOf, type Check, type GuardCall } from '../guards/checks.js';
import { currentValues } from './current-values.js';
import { seemsUnchanged } from './second-reading.js';
import { snapshotsOf } from './snapshot.js';

export interface Approval {
  /** For each change that was checked, the values that it overwrites and writes, with snapshots. */
  changes: Map<string, unknown[]>;
  /** Whether private fields were read too. Their getters may load data, so only `verify` runs them. */
  runsGetters: boolean;
}

function overwritten({ before, draft }: GuardCall): unknown[] {
  return draft ? currentValues(draft, before).map(([, now]) => now) : [before];
}

export function approvalOf(
  checks: Check[],
  { runsGetters }: Pick<Approval, 'runsGetters'>,
): Approval {
  const changes = checks.map((check): [string, unknown[]] => {
    if (check.kind === 'refusal') return [JSON.stringify(check.issue), []];
    const { path, after } = check;
    const old = overwritten(check);
    const snapshots = [old, [after]].flatMap((values) => snapshotsOf(values, runsGetters));
    return [JSON.stringify([path, isObject(after) || String(after)]), [...old, ...snapshots]];
  });
  return { changes: new Map(changes), runsGetters };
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
