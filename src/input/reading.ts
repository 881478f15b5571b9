// The state of one pass over untrusted input, called a reading: its issues so far, and its size
// limits.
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
  /** Whether the input comes from the program's own code, and has the model's types. */
  isTyped: boolean;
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

/** Throws if entering this object or list would exceed a limit. */
export function expectRoom(reading: Reading, part: object, path: string[]): void {
  if (path.length >= MAX_DEPTH) throw new LimitReached('too-deep');
  if (Array.isArray(part) && part.length > reading.valuesLeft) throw new LimitReached('too-large');
}

export function countValue(reading: Reading): void {
  if (--reading.valuesLeft < 0) throw new LimitReached('too-large');
}

/**
 * Each field is read once, so that a getter cannot give one value to the check and another to the
 * write.
 */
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
  // Each issue has a copy of its path, so deep ones count towards the size limit.
  reading.valuesLeft -= found.path.length - 1;
  reading.issues.push(found);
}

export function refuse(reading: Reading, code: IssueCode, path: string[]): void {
  report(reading, issue(code, path));
}

/** A query or another thenable instance means a forgotten `await`, and is not a body. */
export function isBody(input: unknown): input is Members {
  return isPlain(input) || (hasFields(input) && !isThenable(input));
}

export function notABody(input: unknown): Issue {
  return notAnObject([], isThenable(input) ? 'Promise' : kindOf(input));
}

/**
 * Whether the error came from the input. If all of the input can be read without one, something
 * else threw.
 */
export function isFaultOfInput(error: unknown, input: unknown): boolean {
  if (error instanceof LimitReached) return true;
  const parts = new Set([input]);
  try {
    for (const part of parts) {
      if (parts.size > MAX_VALUES) break;
      // A reading also looks up `then` on each instance, which a Proxy may throw on.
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
