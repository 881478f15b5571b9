// One walk of a body beside the record. It only plans, so that a refusal leaves all as it was.
import type { Issue } from '../../types/input/issue.js';
import { step } from '../access/access.js';
import { permitted } from '../input/check.js';
import { isReadAsFields } from '../input/dto.js';
import { issue, sourceIssue } from '../input/issues.js';
import {
  failureOf,
  fieldsOf,
  isBody,
  newReading,
  notABody,
  refuse,
  report,
  type Reading,
} from '../input/reading.js';
import { isMergeTarget } from '../shape/instances.js';
import { isPlain, type Members } from '../shape/values.js';
import { replace, type Draft } from './draft.js';
import { isOwnId, keyOfAnother } from './identity.js';
import { isAssociation, locate, obstacleToReplacing } from './locate.js';

interface Plan extends Reading {
  writes: (() => void)[];
}

function planReplacement(plan: Plan, draft: Draft, value: unknown, path: string[]): void {
  const obstacle = obstacleToReplacing(draft, value, path);
  if (obstacle) return report(plan, obstacle);
  const isCopied = Array.isArray(value) || isPlain(value);
  const copy = isCopied ? permitted(value as Members, draft.access, path, plan) : value;
  plan.writes.push(() => replace(draft, copy));
}

function planObject(plan: Plan, draft: Draft, part: Members, path: string[]): void {
  const fields = fieldsOf(part, path, plan);
  const otherKey = keyOfAnother(draft, fields);
  const keyRefusal = otherKey === undefined ? undefined : step(draft.access, otherKey).refusal;
  if (keyRefusal) return refuse(plan, keyRefusal, [...path, otherKey as string]);
  if (otherKey !== undefined || !(draft.access.refusal || isMergeTarget(draft.current))) {
    return planReplacement(plan, draft, Object.fromEntries(fields), path);
  }
  for (const [key, value] of fields) {
    if (!isOwnId(draft, key, value)) planMember(plan, draft, key, value, [...path, key]);
  }
}

function planMember(plan: Plan, parent: Draft, key: string, value: unknown, path: string[]): void {
  const { refusal } = step(parent.access, key);
  if (refusal && refusal !== 'partly-writable') return refuse(plan, refusal, path);
  // Merged by index, a list would become an object for a context that may replace it.
  if (Array.isArray(parent.current)) return report(plan, issue('partly-writable', path));
  const located = locate(parent, key, value, path);
  if (!located.ok) return report(plan, located.issue);
  const { draft } = located;
  if (isAssociation(draft)) return report(plan, sourceIssue('association', path));
  const setting = {
    isInDto: plan.isInDto,
    mustMerge: !!draft.access.refusal,
    stored: draft.current,
  };
  if (isReadAsFields(value, setting)) planObject(plan, draft, value, path);
  else planReplacement(plan, draft, value, path);
}

/** Writes all of the input, or gives the issues and writes nothing. Twin of `MergeArgument`. */
export function merge(root: Draft, input: unknown): Issue[] {
  let plan: Plan;
  try {
    if (!isBody(input)) return [notABody(input)];
    plan = { ...newReading(input), writes: [] };
    for (const [key, value] of fieldsOf(input, [], plan)) planMember(plan, root, key, value, [key]);
  } catch (error) {
    return [failureOf(error)];
  }
  if (plan.issues.length === 0) for (const write of plan.writes) write();
  return plan.issues;
}
