// A body is first planned and then written, so that a refusal leaves the builder as it was.
import type { Issue } from '../../../types/input/issue.js';
import { failureOf, isFaultOfInput, MAX_VALUES, type Reading } from '../../input/reading.js';
import { isPlain } from '../../shape/values.js';
import type { Flags } from '../../table/mistakes.js';
import type { Edit } from '../edit.js';

export type BodyOptions = Flags<'ignoreUnchanged' | 'partialLists' | 'mergePatch'>;

/**
 * `add` and `merge` take typed values from the program's own code, and `accept` takes any input.
 */
export type BodyMethod = 'accept' | 'merge' | 'add';

export interface Plan extends Reading {
  edit: Edit;
  writes: (() => void)[];
  ignoresUnchanged: boolean;
  isMergePatch: boolean;
  /** Whether a keyed list loses the stored items that it leaves out. The call has to ask for that. */
  removesOmitted: boolean;
  /** Whether `accept` has guards to protect from values of another kind. */
  checksKinds: boolean;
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
      isTyped: method !== 'accept',
      hasPartialLists: options?.partialLists === true,
      isChecking: false,
      edit,
      writes: [],
      ignoresUnchanged: options?.ignoreUnchanged === true,
      isMergePatch: options?.mergePatch === true,
      removesOmitted: options?.partialLists === false,
      checksKinds: method === 'accept' && edit.guards.length > 0,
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

/** Plans the inside of a new value. The items that its default has are not stored ones. */
export function planInsideNew(plan: Plan, fill: () => void): void {
  const { removesOmitted } = plan;
  plan.removesOmitted = true;
  fill();
  plan.removesOmitted = removesOmitted;
}
