import type { Issue, IssueCode } from '../types/issue.js';

const MAX_QUOTED = 60;

const explanations: Record<IssueCode, string> = {
  forbidden: ' is not writable',
  'partly-writable': ' is partly writable: set() a path inside it',
  'lookalike-key': ' looks like a denied key: name it in allow',
  'unsafe-key': ' is a method or a prototype',
  'absent-parent': ' has an absent parent or index',
  'not-an-object': ' is not an object: await it, parse it or use Object.fromEntries',
  'too-deep': ' is too deep or circular',
  'too-large': ' is too large',
  unreadable: ' is not readable',
};

export function shorten(text: string, limit: number): string {
  return text.length > limit ? text.slice(0, limit) + '…' : text;
}

/** Input chooses the keys, so they are cut, and cleared of line breaks, before they reach a log. */
export function quote(path: readonly string[]): string {
  let text = '';
  for (const key of path) text = shorten(text ? text + '.' + key : key, MAX_QUOTED);
  // The test alone is quicker than a replacement that finds nothing.
  return '"' + (/\W/.test(text) ? text.replace(/["\p{C}\u2028\u2029]/gu, '?') : text) + '"';
}

export function issue(code: IssueCode, path: string[], subject = quote(path)): Issue {
  return { code, path, message: subject + explanations[code] };
}
