// Walks a body and the record together, and plans the writes. Each function gets the draft of a
// value and its path in the body.
import { isClosed, refusalOf, step, type Access } from '../../access/access.js';
import { permitted, reportRefusals } from '../../input/check.js';
import { DESTROY, dropDestroy } from '../../input/destroy.js';
import { issueFor, refused } from '../../input/issues.js';
import { countValue, fieldsOf, keysIn, refuse, report, type Fields } from '../../input/reading.js';
import {
  holdsPlain,
  isAssociation,
  isMergeTarget,
  restoreEchoes,
  treatmentOf,
  type Treatment,
} from '../../objects/index.js';
import { pathTo } from '../../shape/paths.js';
import { isAbsent, isData, isObject, type Members } from '../../shape/values.js';
import { scratchFromDefault, startsEmpty } from '../defaults.js';
import { adopt, erase, replace, scratchFor, type Draft } from '../draft.js';
import { obstacleInKeys } from '../keys.js';
import { locate, obstacleToReplacing } from '../locate.js';
import { withoutEchoes } from './echoes.js';
import { dropOwnId, keyOfAnother } from './identity.js';
import { keepsKinds } from './kinds.js';
import { isObjectForList, planList } from './lists.js';
import { planInsideNew, type Plan } from './plan.js';
import { planSymbols } from './symbols.js';

export function planReplacement(plan: Plan, draft: Draft, value: unknown, path: string[]): void {
  const obstacle = obstacleToReplacing(draft, value, path);
  if (obstacle) return report(plan, obstacle);
  const copy = isData(value) ? permitted(value, draft.access, path, plan) : value;
  const repeated = obstacleInKeys(copy, draft.access, path);
  if (repeated) return report(plan, repeated);
  const next = plan.ignoresUnchanged ? restoreEchoes(copy, draft.before) : copy;
  if (keepsKinds(plan, draft, next, path)) plan.writes.push(() => replace(draft, next));
}

/** What `null` means below the top level of a merge patch. */
function planRemoval(plan: Plan, draft: Draft, path: string[]): void {
  const { refusal, targets } = draft.access;
  const obstacle =
    refusal === 'partly-writable' || targets.length > 0
      ? issueFor('removing', path)
      : obstacleToReplacing(draft, undefined, path);
  if (obstacle) report(plan, obstacle);
  else plan.writes.push(() => erase(draft));
}

/**
 * Plans a new object or list. It starts as its default, or else as `empty` if the context may
 * create it so. The result is `false` if neither is possible.
 */
export function planNew(
  plan: Plan,
  draft: Draft,
  empty: object,
  path: string[],
  fill: (scratch: Draft) => void,
): boolean {
  const mayBeEmpty =
    !obstacleToReplacing(draft, empty, path) ||
    (Array.isArray(empty) && startsEmpty(plan.edit, draft));
  if (!mayBeEmpty && !draft.access.refusal) return false;
  const scratch =
    scratchFromDefault(draft, path, plan.edit.actor) ??
    (mayBeEmpty ? scratchFor(draft, empty) : undefined);
  if (!scratch) return false;
  const planned = plan.writes.length;
  planInsideNew(plan, () => fill(scratch));
  // Without a write inside, there is no permission to create it.
  if (mayBeEmpty || plan.writes.length > planned) plan.writes.push(() => adopt(draft, scratch));
  return true;
}

/** Merging such an object by index would store an object in place of the list. */
function refuseObjectForList(plan: Plan, { access }: Draft, fields: Fields, path: string[]): void {
  if (!access.refusal) return report(plan, issueFor('mustBeList', path));
  if (keysIn(fields).length > 0 && !reportRefusals(plan, fields, access, path))
    report(plan, issueFor('mustBeProtectedList', path));
}

export function planFields(plan: Plan, draft: Draft, fields: Fields, path: string[]): void {
  if (Array.isArray(draft.current)) return refuseObjectForList(plan, draft, fields, path);
  const news = plan.ignoresUnchanged ? withoutEchoes(plan, draft, fields) : fields;
  for (const key in news) {
    // Engines optimize exactly this form of the check inside `for...in`.
    if (!Object.prototype.hasOwnProperty.call(news, key)) continue;
    countValue(plan);
    const value = news[key];
    if (value !== undefined) planMember(plan, draft, key, value, pathTo(path, key));
  }
  if (plan.isTyped) planSymbols(plan, draft, fields, path);
}

/** Merges the fields into the stored object. */
export function planInto(plan: Plan, draft: Draft, fields: Fields, path: string[]): void {
  dropOwnId(draft, fields);
  planFields(plan, draft, fields, path);
}

/** Makes a new object of the fields, in place of the stored value if there is one. */
function planAnother(plan: Plan, draft: Draft, fields: Fields, path: string[]): void {
  const fill = (scratch: Draft): void => {
    if (keepsKinds(plan, draft, fields, path)) planFields(plan, scratch, fields, path);
  };
  // `keys` and `defaults` need the object to be read field by field. A guard sees only the result,
  // and does not.
  const goesByField = draft.access.layout.some(({ isGuarded }) => !isGuarded) || plan.isMergePatch;
  if (goesByField && !draft.access.refusal && planNew(plan, draft, {}, path, fill)) return;
  planReplacement(plan, draft, fields, path);
}

function planObject(plan: Plan, draft: Draft, part: Members, path: string[]): void {
  const fields = fieldsOf(part, path, plan);
  if (isObjectForList(draft, fields)) return refuseObjectForList(plan, draft, fields, path);
  const otherKey = keyOfAnother(draft, fields);
  if (otherKey !== undefined) {
    const { refusal } = step(draft.access, otherKey);
    return refusal
      ? refuse(plan, refusal, [...path, otherKey])
      : planAnother(plan, draft, fields, path);
  }
  if (holdsPlain(draft) || isMergeTarget(draft.current)) return planInto(plan, draft, fields, path);
  if (!draft.access.refusal) return planAnother(plan, draft, fields, path);
  const fill = (parent: Draft): void => planFields(plan, parent, fields, path);
  // If the parent cannot be created, this reports an issue for each field.
  if (!isAbsent(draft.current) || !planNew(plan, draft, {}, path, fill)) fill(draft);
}

export function treatmentAt(
  { isInDto, isTyped }: Plan,
  access: Access,
  value: unknown,
  stored: unknown,
  hasLayout = !!(access.key ?? access.makeDefault),
): Treatment {
  const mustMerge = !!access.refusal;
  return treatmentOf(value, { isInDto, isComplete: isTyped, mustMerge, hasLayout, stored });
}

export function planValue(plan: Plan, draft: Draft, value: unknown, path: string[]): void {
  if (!isObject(value)) return planReplacement(plan, draft, value, path);
  if (Array.isArray(value)) return planList(plan, draft, value, path);
  const treatment = treatmentAt(plan, draft.access, value, draft.current);
  if (treatment === 'unclear') report(plan, issueFor('unclearInstance', path));
  else if (treatment === 'whole') planReplacement(plan, draft, value, path);
  // An object in which nothing is writable is entered only by `ignoreUnchanged`, to find what
  // differs.
  else if (isClosed(draft.access) && !(plan.ignoresUnchanged && isMergeTarget(draft.current)))
    planReplacement(plan, draft, value, path);
  else planObject(plan, draft, value, path);
}

function planMember(plan: Plan, parent: Draft, key: string, value: unknown, path: string[]): void {
  if (plan.hasPartialLists && key === DESTROY) return dropDestroy(plan, value, path);
  const access = step(parent.access, key);
  const refusal = isClosed(access) ? refusalOf(access, value, access.listed) : undefined;
  if (refusal && !plan.ignoresUnchanged)
    return report(plan, refused(refusal, access.targets, path));
  const located = locate(parent, key, path);
  if (!located.ok) {
    if (refusal) return refuse(plan, refusal, path);
    // What the table forbids is reported as such, whatever the record lacks.
    const isForbidden =
      located.issue.code === 'absent-parent' && reportRefusals(plan, value, access, path);
    return isForbidden ? undefined : report(plan, located.issue);
  }
  if (isAssociation(parent, key) && !refusal) return report(plan, issueFor('association', path));
  if (value === null && plan.isMergePatch && parent.parent) planRemoval(plan, located.draft, path);
  else planValue(plan, located.draft, value, path);
}
