// A body is first planned and then written, so that a refusal leaves the builder as it was.
import type { Issue } from '../../../types/input/issue.js';
import { failureOf, isFaultOfInput, MAX_VALUES, type Reading } from '../../input/reading.js';
import { isPlain } from '../../shape/values.js';
import type { Edit } from '../edit.js';

export interface BodyOptions {
  ignoreUnchanged?: unknown;
  partialLists?: unknown;
  mergePatch?: unknown;
}

/**
 * `add` and `merge` take typed values from the program's own code, and `accept` takes any input.
 */
export type BodyMethod = 'accept' | 'merge' | 'add';

export interface Plan extends Reading {
  edit: Edit;
  writes: (() => void)[];
  ignoresUnchanged: boolean;
  isMergePatch: boolean;
  method: BodyMethod;
}

/** Runs the writes that `walk` plans, unless it finds an issue. */
export function carryOut(
  edit: Edit,
  method: BodyMethod,
  input: unknown,
  options: BodyOptions | undefined,
  walk: (plan: Plan) => void,
): Issue[] {
  let plan: Plan;
  try {
    plan = {
      issues: [],
      valuesLeft: MAX_VALUES,
      isInDto: !isPlain(input),
      hasPartialLists: options?.partialLists === true,
      isChecking: false,
      edit,
      writes: [],
      ignoresUnchanged: options?.ignoreUnchanged === true,
      isMergePatch: options?.mergePatch === true,
      method,
    };
    walk(plan);
  } catch (error) {
    // An error from the record or from a default is a bug in the program, so it is rethrown.
    if (!isFaultOfInput(error, input)) throw error;
    return [failureOf(error)];
  }
  if (plan.issues.length === 0) for (const write of plan.writes) write();
  return plan.issues;
}
