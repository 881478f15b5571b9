// A body is first planned and then written, so that a refusal leaves the builder as it was.
import type { Issue } from '../../../types/input/issue.js';
import { failureOf, newReading, type Reading } from '../../input/reading.js';
import { DefaultFailed } from '../defaults.js';

export interface Plan extends Reading {
  writes: (() => void)[];
  ignoresUnchanged: boolean;
}

/** Runs the writes that `walk` plans, unless it finds an issue. */
export function carryOut(
  input: unknown,
  ignoresUnchanged: boolean,
  walk: (plan: Plan) => void,
): Issue[] {
  let plan: Plan;
  try {
    plan = { ...newReading(input), writes: [], ignoresUnchanged };
    walk(plan);
  } catch (error) {
    if (error instanceof DefaultFailed) throw error;
    return [failureOf(error)];
  }
  if (plan.issues.length === 0) for (const write of plan.writes) write();
  return plan.issues;
}
