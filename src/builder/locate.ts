// What in the source can stand in the way of a write that the table permits.
import type { IssueCode } from '../../types/input/issue.js';
import { isAllowedByName } from '../access/access.js';
import { hasFields, hasIndex, isData, type Members } from '../shape/values.js';
import { enter, type Draft } from './draft.js';

export type Located = { ok: true; draft: Draft } | { ok: false; code: IssueCode };

function hasPlaceFor(value: unknown, key: string): boolean {
  return Array.isArray(value) ? hasIndex(value, key) : hasFields(value);
}

/** An inherited function is a method. An own one gives way to another, or where `allow` names it. */
function mayReplaceFunction(parent: Draft, key: string, value: unknown): boolean {
  const object = parent.current as Members;
  const isField = Object.hasOwn(object, key) || isData(object);
  return isField && (typeof value === 'function' || isAllowedByName(parent.access, key));
}

/** The draft that a write of `value` goes to or through. Twin of `Enter`. */
export function locate(parent: Draft, key: string, value: unknown): Located {
  if (!hasPlaceFor(parent.current, key)) return { ok: false, code: 'absent-parent' };
  const draft = enter(parent, key);
  const isMethod = typeof draft.current === 'function' && !mayReplaceFunction(parent, key, value);
  return isMethod ? { ok: false, code: 'unsafe-key' } : { ok: true, draft };
}
