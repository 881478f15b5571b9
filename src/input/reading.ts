// One reading of untrusted input: what it has refused so far, and the limits that end it.
import type { Issue, IssueCode } from '../../types/input/issue.js';
import { hasFields, isPlain, isThenable, kindOf, type Members } from '../shape/values.js';
import { issue, notAnObject } from './issues.js';

const MAX_VALUES = 1_000_000;

export interface Reading {
  issues: Issue[];
  valuesLeft: number;
}

/** Ends a reading from any depth. */
export class LimitReached extends Error {
  constructor(readonly code: 'too-deep' | 'too-large') {
    super(code);
  }
}

export function newReading(): Reading {
  return { issues: [], valuesLeft: MAX_VALUES };
}

export function countValue(reading: Reading): void {
  if (--reading.valuesLeft < 0) throw new LimitReached('too-large');
}

export function refuse(reading: Reading, code: IssueCode, path: string[]): void {
  // Each issue holds a copy of its path, so deep ones count towards the limit.
  reading.valuesLeft -= path.length - 1;
  reading.issues.push(issue(code, path));
}

/** A query or another thenable instance is a forgotten `await`, and no body. */
export function isBody(input: unknown): input is Members {
  return isPlain(input) || (hasFields(input) && !isThenable(input));
}

export function notABody(input: unknown): Issue {
  return notAnObject([], isThenable(input) ? 'Promise' : kindOf(input));
}

/** What ended a reading: a limit, or else a getter or a proxy in the input. */
export function failureOf(error: unknown): Issue {
  return issue(error instanceof LimitReached ? error.code : 'unreadable', []);
}
