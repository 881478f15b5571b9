import type { Issue, IssueCode } from '../../types/input/issue.js';

const MAX_QUOTED = 60;

const explanations: Record<IssueCode, string> = {
  forbidden: ' is not writable',
  'partly-writable': ' is partly writable: use set() in it',
  'lookalike-key': ' is like a denied key: use allow',
  'unsafe-key': ' is a method or prototype',
  'absent-parent': ' has an absent parent or index',
  'not-an-object': ' is not an object: await it, parse it or use Object.fromEntries',
  'too-deep': ' is too deep or circular',
  'too-large': ' is too large',
  unreadable: ' is not readable',
};

export const shorten = (text: string, limit: number): string =>
  text.length > limit ? text.slice(0, limit) + '...' : text;

/** Input chooses the keys, so only letters and printable ASCII reach a log, and not too many. */
export const quote = (path: readonly string[]): string => {
  let text = '';
  for (const key of path) text = shorten(text ? text + '.' + key : key, MAX_QUOTED);
  // The test alone is quicker than a replacement that finds nothing.
  return '"' + (/\W/.test(text) ? text.replace(/[^\p{L} !#-~]/gu, '?') : text) + '"';
};

export const issue = (code: IssueCode, path: string[], subject = quote(path)): Issue => ({
  code,
  path,
  message: subject + explanations[code],
});
