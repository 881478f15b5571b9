// Checks a write that the table permits against the record itself, which may lack the parent or
// make the write unsafe.
import type { Issue } from '../../types/input/issue.js';
import { commonTargets, refusalOf } from '../access/access.js';
import { issue, issueFor, refused } from '../input/issues.js';
import {
  breaksCollection,
  isAssociation,
  isEnterable,
  isOtherNameOfDenied,
  isSideDoor,
  mayHold,
  mayRedirect,
  mayReplaceFunction,
} from '../objects/index.js';
import { hasIndex, isObject } from '../shape/values.js';
import { enter, type Draft } from './draft.js';

export type Located = { ok: true; draft: Draft } | { ok: false; issue: Issue };

function hasPlaceFor({ current, parent }: Draft, key: string): boolean {
  if (Array.isArray(current)) return hasIndex(current, key);
  return !parent || isEnterable(current);
}

/** With `teamId` denied, a loaded `team` may be edited, but not pointed at another team. */
function redirectsDeniedLink(relation: Draft, member: Draft, value: unknown): boolean {
  return (
    !!relation.parent &&
    mayRedirect(member.key) &&
    !Object.is(member.current, value) &&
    isOtherNameOfDenied(relation.parent, relation.key, { [member.key]: value })
  );
}

/**
 * The draft that a write of `value` at `path` goes to or through. The types do the same in `Enter`.
 */
export function locate(parent: Draft, key: string, value: unknown, path: string[]): Located {
  if (!hasPlaceFor(parent, key)) {
    const isWholeOnly = isObject(parent.current) && !Array.isArray(parent.current);
    return {
      ok: false,
      issue: isWholeOnly ? issueFor('wholeOnly', path) : issue('absent-parent', path),
    };
  }
  if (isSideDoor(parent, key, value, path)) return { ok: false, issue: issue('unsafe-key', path) };
  const draft = enter(parent, key);
  if (redirectsDeniedLink(parent, draft, value))
    return { ok: false, issue: issue('lookalike-key', path) };
  const isMethod = typeof draft.current === 'function' && !mayReplaceFunction(parent, key, value);
  return isMethod ? { ok: false, issue: issue('unsafe-key', path) } : { ok: true, draft };
}

/**
 * The listed values that would erase nothing protected in the stored value. The types do the same
 * in `ListAt`.
 */
function targetsAt({ access, before }: Draft): unknown[] {
  return access.listed.length > 0 && isObject(before)
    ? commonTargets(access.cases, (deny) => mayHold(before, access, deny))
    : access.listed;
}

/** Why the draft's value may not be replaced by `value`, or `undefined` if it may. */
export function obstacleToReplacing(
  draft: Draft,
  value: unknown,
  path: string[],
): Issue | undefined {
  const targets = targetsAt(draft);
  const refusal = refusalOf(draft.access, value, targets);
  if (refusal) return refused(refusal, targets, path);
  const { parent, key, current } = draft;
  if (breaksCollection(current, value) || isAssociation(parent?.current, key))
    return issueFor('association', path);
  return parent && isOtherNameOfDenied(parent, key, value)
    ? issue('lookalike-key', path)
    : undefined;
}
