// The one walk of a body beside the record. Each step gets a value's draft and its path in the body.
import { isClosed, refusalOf, step } from '../../access/access.js';
import { permitted } from '../../input/check.js';
import {
  isAssociation,
  isMergeTarget,
  isReadAsFields,
  restoreEchoes,
} from '../../objects/index.js';
import { issueFor, refused } from '../../input/issues.js';
import { fieldsOf, refuse, report } from '../../input/reading.js';
import { isAbsent, isData, type Members } from '../../shape/values.js';
import { scratchFromDefault } from '../defaults.js';
import { adopt, replace, scratchFor, type Draft } from '../draft.js';
import { isOwnId, keyOfAnother } from './identity.js';
import { locate, obstacleToReplacing } from '../locate.js';
import { withoutEchoes } from './echoes.js';
import { planList } from './lists.js';
import type { Plan } from './plan.js';

export type Fields = Map<string, unknown>;

export function planReplacement(plan: Plan, draft: Draft, value: unknown, path: string[]): void {
  const obstacle = obstacleToReplacing(draft, value, path);
  if (obstacle) return report(plan, obstacle);
  const copy = isData(value) ? permitted(value, draft.access, path, plan) : value;
  const next = plan.ignoresUnchanged ? restoreEchoes(copy, draft.before) : copy;
  plan.writes.push(() => replace(draft, next));
}

/**
 * Plans a new object or list, which starts as its default, or else as `empty` where all of it may be
 * written. It gives `false` if there is no such start.
 */
export function planNew(
  plan: Plan,
  draft: Draft,
  empty: object,
  path: string[],
  fill: (scratch: Draft) => void,
): boolean {
  const isWhole = !obstacleToReplacing(draft, empty, path);
  if (!isWhole && !draft.access.refusal) return false;
  const scratch =
    scratchFromDefault(draft, path) ?? (isWhole ? scratchFor(draft, empty) : undefined);
  if (!scratch) return false;
  const planned = plan.writes.length;
  fill(scratch);
  // Without a write inside, there is no permission to create it.
  if (isWhole || plan.writes.length > planned) plan.writes.push(() => adopt(draft, scratch));
  return true;
}

export function planFields(plan: Plan, draft: Draft, fields: Fields, path: string[]): void {
  for (const [key, value] of plan.ignoresUnchanged ? withoutEchoes(draft, fields) : fields) {
    planMember(plan, draft, key, value, [...path, key]);
  }
}

/** Fields that are about the stored object. Naming it by its key is no write. */
export function planInto(plan: Plan, draft: Draft, fields: Fields, path: string[]): void {
  const others = [...fields].filter(([key, value]) => !isOwnId(draft, key, value));
  planFields(plan, draft, new Map(others), path);
}

/** Fields that take the place of what is stored, or of nothing. */
function planAnother(plan: Plan, draft: Draft, fields: Fields, path: string[]): void {
  const fill = (scratch: Draft): void => planFields(plan, scratch, fields, path);
  const hasLayout = draft.access.layout.length > 0;
  if (hasLayout && !draft.access.refusal && planNew(plan, draft, {}, path, fill)) return;
  // The copy counts these fields again.
  plan.valuesLeft += fields.size;
  planReplacement(plan, draft, Object.fromEntries(fields), path);
}

function planObject(plan: Plan, draft: Draft, part: Members, path: string[]): void {
  const fields = fieldsOf(part, path, plan);
  const otherKey = keyOfAnother(draft, fields);
  if (otherKey !== undefined) {
    const { refusal } = step(draft.access, otherKey);
    return refusal
      ? refuse(plan, refusal, [...path, otherKey])
      : planAnother(plan, draft, fields, path);
  }
  if (isMergeTarget(draft.current)) return planInto(plan, draft, fields, path);
  if (!draft.access.refusal) return planAnother(plan, draft, fields, path);
  const fill = (parent: Draft): void => planFields(plan, parent, fields, path);
  // With nothing to write into, each field gets its issue.
  if (!isAbsent(draft.current) || !planNew(plan, draft, {}, path, fill)) fill(draft);
}

export function planValue(plan: Plan, draft: Draft, value: unknown, path: string[]): void {
  const { refusal, key, makeDefault } = draft.access;
  const setting = {
    isInDto: plan.isInDto,
    mustMerge: !!refusal,
    hasLayout: !!(key ?? makeDefault),
    stored: draft.current,
  };
  if (Array.isArray(value)) planList(plan, draft, value, path);
  else if (!isReadAsFields(value, setting)) planReplacement(plan, draft, value, path);
  // A closed object is entered only to find what differs in it.
  else if (isClosed(draft.access) && !(plan.ignoresUnchanged && isMergeTarget(draft.current)))
    planReplacement(plan, draft, value, path);
  else planObject(plan, draft, value, path);
}

function planMember(plan: Plan, parent: Draft, key: string, value: unknown, path: string[]): void {
  const access = step(parent.access, key);
  const refusal = isClosed(access) ? refusalOf(access, value) : undefined;
  if (refusal && !plan.ignoresUnchanged)
    return report(plan, refused(refusal, access.targets, path));
  // Merged by index, a list would become an object for a context that may replace it.
  if (Array.isArray(parent.current)) return refuse(plan, refusal ?? 'partly-writable', path);
  const located = locate(parent, key, value, path);
  if (!located.ok) return refusal ? refuse(plan, refusal, path) : report(plan, located.issue);
  if (isAssociation(parent.current, key) && !refusal)
    return report(plan, issueFor('association', path));
  planValue(plan, located.draft, value, path);
}
