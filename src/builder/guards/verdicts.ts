// Calls the guards, synchronously or awaiting each in turn, and turns their answers into issues.
import type { Issue } from '../../../types/input/issue.js';
import { refusedByGuard } from '../../input/issues.js';
import { disarm } from '../../objects/index.js';
import { quote } from '../../shape/paths.js';
import { isThenable, kindOf } from '../../shape/values.js';
import type { GuardEntry } from '../../table/table.js';
import type { Edit } from '../edit.js';
import type { Check, GuardCall } from './checks.js';

function needsVerify({ path }: GuardEntry): TypeError {
  return new TypeError(
    `The guard of ${quote(path)} is asynchronous. Await verify() after the last change to the builder or its record.`,
  );
}

function run({ guard: { test }, change }: GuardCall): unknown {
  return test(change);
}

function refusalsOf(checks: Check[], verdicts: unknown[]): Issue[] {
  const issues = checks.flatMap((check, index) => {
    if (check.kind === 'refusal') return check.issue;
    const verdict = verdicts[index];
    const words = (typeof verdict === 'string' && verdict) || check.guard.sentence;
    return verdict === true ? [] : refusedByGuard(words, check.path);
  });
  // Several guards may give the same issue for one place.
  return [...new Map(issues.map((each) => [JSON.stringify(each), each])).values()];
}

export function refusalsAtOnce(checks: Check[], { guards }: Edit): Issue[] {
  // This throws even if that guard would not run, so that a missing `verify` shows in the first
  // test.
  const waiting = guards.find(({ test }) => kindOf(test) === 'AsyncFunction');
  if (waiting) throw needsVerify(waiting);
  const verdicts = checks.map((check) => {
    if (check.kind === 'refusal') return false;
    const verdict = run(check);
    if (!isThenable(verdict)) return verdict;
    disarm(verdict);
    throw needsVerify(check.guard);
  });
  return refusalsOf(checks, verdicts);
}

export async function awaitRefusals(checks: Check[]): Promise<Issue[]> {
  const verdicts: unknown[] = [];
  for (const check of checks) verdicts.push(check.kind === 'call' && (await run(check)));
  return refusalsOf(checks, verdicts);
}
