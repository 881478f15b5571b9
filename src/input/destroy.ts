// With `partialLists`, the flag by which an item asks to be removed. It is never stored.
import { isObject } from '../shape/values.js';
import { issueFor } from './issues.js';
import { report, type Reading } from './reading.js';

export const DESTROY = '_destroy';

const SPELLINGS_OF_NO = /^\s*(0|f|false|n|no|off|null|undefined)?\s*$/i;

/** A form sends text, and a list of two where a checkbox has a hidden field beside it. */
export function mayMeanYes(flag: unknown): boolean {
  return [flag].flat().some((each) => !isObject(each) && !SPELLINGS_OF_NO.test(String(each)));
}

/**
 * Only `true` removes. A value such as `'1'` is an issue, or the client would think that it had
 * worked.
 */
export function asksForRemoval(reading: Reading, flag: unknown, path: string[]): boolean {
  if (flag !== true && mayMeanYes(flag)) report(reading, issueFor('mustBeTrue', path));
  return flag === true;
}

/** Ignores the flag where it can remove nothing, but reports it if it asks for a removal. */
export function dropDestroy(reading: Reading, flag: unknown, path: string[]): void {
  if (asksForRemoval(reading, flag, path)) report(reading, issueFor('strayDestroy', path));
}
