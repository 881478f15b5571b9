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

/** Only `true` removes. Another yes is an issue, since the request must not pass as if it had. */
export function asksForRemoval(reading: Reading, flag: unknown, path: string[]): boolean {
  if (flag !== true && mayMeanYes(flag)) report(reading, issueFor('mustBeTrue', path));
  return flag === true;
}

/** For a place where the flag can remove nothing. */
export function dropDestroy(reading: Reading, flag: unknown, path: string[]): void {
  if (asksForRemoval(reading, flag, path)) report(reading, issueFor('strayDestroy', path));
}
