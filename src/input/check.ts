import type { Issue, IssueCode } from '../../types/input/issue.js';
import { step, type Access } from '../access/access.js';
import { issue } from './issues.js';
import { hasFields, isData, isPlain, kindOf, MAX_DEPTH, type Members } from '../shape/values.js';

const MAX_VALUES = 1_000_000;

export interface Checked {
  ok: boolean;
  patch: Members;
  issues: Issue[];
}

interface Walk {
  found: Issue[];
  /** How many more values may be read. */
  room: number;
  /** What went wrong, if the walk throws. */
  failure: IssueCode;
}

const abort = (walk: Walk, failure: IssueCode): never => {
  walk.failure = failure;
  throw new TypeError();
};

const permitted = (source: Members, access: Access, path: string[], walk: Walk): Members => {
  const isList = Array.isArray(source);
  const copy = (isList ? [] : {}) as Members;
  if (path.length >= MAX_DEPTH) abort(walk, 'too-deep');
  if (isList && source.length > walk.room) abort(walk, 'too-large');
  for (const key in source) {
    // This pairing is the one that engines read without a look-up.
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    if (--walk.room < 0) abort(walk, 'too-large');
    const value = source[key];
    if (value === undefined && !isList) continue;
    const inner = step(access, key);
    if (inner.refusal && !(isPlain(value) && inner.refusal === 'partly-writable')) {
      // Each issue holds a copy of the path, so deep ones count towards the limit.
      walk.room -= path.length;
      walk.found.push(issue(inner.refusal, path.length ? [...path, key] : [key]));
    } else copy[key] = isData(value) ? permitted(value, inner, [...path, key], walk) : value;
  }
  return copy;
};

/** Copies the permitted part of the input, so that what was judged is what gets written. */
export const check = (access: Access, input: unknown): Checked => {
  const issues: Issue[] = [];
  const walk: Walk = { found: issues, room: MAX_VALUES, failure: 'unreadable' };
  let subject = 'Input';
  try {
    if (isPlain(input) || (hasFields(input) && !input['then'])) {
      const patch = permitted(input, access, [], walk);
      return { ok: !issues.length, patch, issues };
    }
    subject += ` (${kindOf(input)})`;
    walk.failure = 'not-an-object';
  } catch {
    // A limit, or else a getter or a proxy in the input.
  }
  return { ok: false, patch: {}, issues: [issue(walk.failure, [], subject)] };
};
