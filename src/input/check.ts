// Judging a body by the table alone, without a record.
import type { Issue } from '../../types/input/issue.js';
import { step, type Access } from '../access/access.js';
import { isObject, type Members } from '../shape/values.js';
import { isReadAsFields } from './dto.js';
import {
  countValue,
  expectRoom,
  failureOf,
  isBody,
  newReading,
  notABody,
  refuse,
  type Reading,
} from './reading.js';

export interface Checked {
  ok: boolean;
  patch: Members;
  issues: Issue[];
}

/** Whether the value is taken apart, to be judged and copied member by member. */
function isTakenApart(value: Members, access: Access, reading: Reading): boolean {
  if (Array.isArray(value)) return !access.refusal;
  if (access.refusal && access.refusal !== 'partly-writable') return false;
  return isReadAsFields(value, { isInDto: reading.isInDto, mustMerge: !!access.refusal });
}

/** A copy of the members that may be written. Twin of `Permitted`. */
export function permitted(
  part: Members,
  access: Access,
  path: string[],
  reading: Reading,
): Members {
  expectRoom(reading, part, path);
  const isList = Array.isArray(part);
  const copy = (isList ? new Array(part.length) : {}) as Members;
  for (const key in part) {
    // This pairing is the one that engines read without a look-up.
    if (!Object.prototype.hasOwnProperty.call(part, key)) continue;
    countValue(reading);
    const value = part[key];
    if (value === undefined && !isList) continue;
    const inner = step(access, key);
    if (isObject(value) && isTakenApart(value, inner, reading)) {
      copy[key] = permitted(value, inner, [...path, key], reading);
    } else if (inner.refusal) {
      refuse(reading, inner.refusal, path.length > 0 ? [...path, key] : [key]);
    } else {
      copy[key] = value;
    }
  }
  return copy;
}

/** Copies the permitted part of the input, so that what was judged is what gets written. */
export function check(access: Access, input: unknown): Checked {
  try {
    if (!isBody(input)) return { ok: false, patch: {}, issues: [notABody(input)] };
    const reading = newReading(input);
    const patch = permitted(input, access, [], reading);
    return { ok: reading.issues.length === 0, patch, issues: reading.issues };
  } catch (error) {
    return { ok: false, patch: {}, issues: [failureOf(error)] };
  }
}
