// Checks a write that the table permits against the record itself, which may lack the parent or
// make the write unsafe.
import type { Issue } from '../../types/input/issue.js';
import { commonTargets, isAllowedByName, refusalOf } from '../access/access.js';
import { issue, issueFor, refused } from '../input/issues.js';
import {
  breaksCollection,
  closureOf,
  holdsPlain,
  isAssociation,
  isEnterable,
  mayHold,
  type TypedWrite,
} from '../objects/index.js';
import { hasIndex, isObject } from '../shape/values.js';
import { enter, type Draft } from './draft.js';

export type Located = { ok: true; draft: Draft } | { ok: false; issue: Issue };

function hasPlaceFor(draft: Draft, key: string): boolean {
  const { current, parent } = draft;
  if (Array.isArray(current)) return hasIndex(current, key);
  return !parent || holdsPlain(draft) || isEnterable(current);
}

/**
 * No body replaces a function. Typed code may replace an own one where a view could. An `allow` that
 * names one without parameters only permits calling it. The types do the same in `MethodKeys`.
 */
function isMethod(parent: Draft, { key, before, current }: Draft, typed?: TypedWrite): boolean {
  if (!typed) return typeof before === 'function' || typeof current === 'function';
  if (typeof before !== 'function') return false;
  if (!Object.hasOwn(parent.current as object, key)) return true;
  const isOnlyCalled = before.length === 0 && isAllowedByName(parent.access, key);
  return !!parent.access.refusal && (isOnlyCalled || typeof typed.value !== 'function');
}

/** An ORM that saves a graph reads such a key in an item as an order, such as `#delete`. */
function isOrderInItem({ parent, access }: Draft, key: string): boolean {
  return key[0] === '#' && Array.isArray(parent?.current) && !isAllowedByName(access, key);
}

/**
 * The draft that a write at `path` goes to or through. Without `typed`, it comes from a body. The
 * types do the same in `Enter`.
 */
export function locate(parent: Draft, key: string, path: string[], typed?: TypedWrite): Located {
  if (!hasPlaceFor(parent, key)) {
    const isWholeOnly = isObject(parent.current) && !Array.isArray(parent.current);
    return {
      ok: false,
      issue: isWholeOnly ? issueFor('wholeOnly', path) : issue('absent-parent', path),
    };
  }
  const closure =
    !typed && isOrderInItem(parent, key) ? 'notAField' : closureOf(parent, key, typed);
  if (closure) return { ok: false, issue: issueFor(closure, path) };
  const draft = enter(parent, key);
  return isMethod(parent, draft, typed)
    ? { ok: false, issue: issueFor('notAField', path) }
    : { ok: true, draft };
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
  return breaksCollection(current, value) || isAssociation(parent, key)
    ? issueFor('association', path)
    : undefined;
}
