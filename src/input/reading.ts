// One reading of untrusted input: what it has refused so far, and the limits that end it.
import type { Issue, IssueCode } from '../../types/input/issue.js';
import {
  hasFields,
  isObject,
  isPlain,
  isThenable,
  kindOf,
  MAX_DEPTH,
  type Members,
} from '../shape/values.js';
import { issue, notAnObject } from './issues.js';

export const MAX_VALUES = 1_000_000;

export interface Reading {
  issues: Issue[];
  valuesLeft: number;
  /** Whether the body is a class instance, which makes the instances inside it likely DTOs too. */
  isInDto: boolean;
  hasPartialLists: boolean;
  /** Whether its copies are a patch for `accept`, as opposed to values that get stored. */
  isChecking: boolean;
}

/** A copy of an object in the input. A field that is `undefined` is no write. */
export type Fields = Members;

/** Ends a reading from any depth. */
class LimitReached extends Error {
  constructor(readonly code: 'too-deep' | 'too-large') {
    super(code);
  }
}

/** Comes before a look inside an object or a list. */
export function expectRoom(reading: Reading, part: object, path: string[]): void {
  if (path.length >= MAX_DEPTH) throw new LimitReached('too-deep');
  if (Array.isArray(part) && part.length > reading.valuesLeft) throw new LimitReached('too-large');
}

export function countValue(reading: Reading): void {
  if (--reading.valuesLeft < 0) throw new LimitReached('too-large');
}

/** Each field is read once, so that what was judged is what gets written. */
export function fieldsOf(part: Members, path: string[], reading: Reading): Fields {
  expectRoom(reading, part, path);
  return { ...part };
}

export function fieldIn(fields: Fields, key: string): unknown {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

/** The keys of the fields that are writes. */
export function keysIn(fields: Fields): string[] {
  return Object.keys(fields).filter((key) => fields[key] !== undefined);
}

export function report(reading: Reading, found: Issue): void {
  // Each issue holds a copy of its path, so deep ones count towards the limit.
  reading.valuesLeft -= found.path.length - 1;
  reading.issues.push(found);
}

export function refuse(reading: Reading, code: IssueCode, path: string[]): void {
  report(reading, issue(code, path));
}

/** A query or another thenable instance is a forgotten `await`, and no body. */
export function isBody(input: unknown): input is Members {
  return isPlain(input) || (hasFields(input) && !isThenable(input));
}

export function notABody(input: unknown): Issue {
  return notAnObject([], isThenable(input) ? 'Promise' : kindOf(input));
}

/** Whether the input is what ended a reading. If it can be read alone, something else threw. */
export function isFaultOfInput(error: unknown, input: unknown): boolean {
  if (error instanceof LimitReached) return true;
  const parts = new Set([input]);
  try {
    for (const part of parts) {
      if (parts.size > MAX_VALUES) break;
      // Asking for `then` is one of the looks that a reading takes.
      if (isObject(part) && (isPlain(part) || !isThenable(part)))
        for (const member of Object.values(part)) parts.add(member);
    }
    return false;
  } catch {
    return true;
  }
}

/** What ended a reading: a limit, or else a getter or a proxy in the input. */
export function failureOf(error: unknown): Issue {
  return issue(error instanceof LimitReached ? error.code : 'unreadable', []);
}
