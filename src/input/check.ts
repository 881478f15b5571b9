import type { Issue } from '../../types/input/issue.js';
import { step, type Access } from '../access/access.js';
import { isData, isPlain, MAX_DEPTH, type Members } from '../shape/values.js';
import {
  countValue,
  failureOf,
  isBody,
  LimitReached,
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

/** Twin of `Permitted`. */
function permitted(part: Members, access: Access, path: string[], reading: Reading): Members {
  const isList = Array.isArray(part);
  if (path.length >= MAX_DEPTH) throw new LimitReached('too-deep');
  if (isList && part.length > reading.valuesLeft) throw new LimitReached('too-large');

  const copy = (isList ? [] : {}) as Members;
  for (const key in part) {
    // This pairing is the one that engines read without a look-up.
    if (!Object.prototype.hasOwnProperty.call(part, key)) continue;
    countValue(reading);
    const value = part[key];
    if (value === undefined && !isList) continue;
    const inner = step(access, key);
    const goesInside = inner.refusal === 'partly-writable' && isPlain(value);
    if (inner.refusal && !goesInside) {
      refuse(reading, inner.refusal, path.length > 0 ? [...path, key] : [key]);
    } else {
      copy[key] = isData(value) ? permitted(value, inner, [...path, key], reading) : value;
    }
  }
  return copy;
}

/** Copies the permitted part of the input, so that what was judged is what gets written. */
export function check(access: Access, input: unknown): Checked {
  try {
    if (!isBody(input)) return { ok: false, patch: {}, issues: [notABody(input)] };
    const reading = newReading();
    const patch = permitted(input, access, [], reading);
    return { ok: reading.issues.length === 0, patch, issues: reading.issues };
  } catch (error) {
    return { ok: false, patch: {}, issues: [failureOf(error)] };
  }
}
