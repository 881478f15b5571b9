import { memoize } from './memoize.js';

export type Path = readonly string[];

export const WILDCARD = '*';

const MAX_QUOTED = 60;

/** Copying cached segments is faster than splitting the path again. */
const split = memoize((path: string): Path => path.split('.'));

/** A path that is not a string becomes one empty segment, which is refused everywhere. */
export function segmentsOf(path: unknown): string[] {
  return typeof path === 'string' ? split(path).slice() : [''];
}

/** In a path that is text, an empty segment names no key, and a `*` names every key. */
export function isOneKey(segment: string): boolean {
  return segment !== '' && segment !== WILDCARD;
}

/** The keys of a path that is a list of strings and numbers. Anything else gives `undefined`. */
export function keysOf(path: unknown): string[] | undefined {
  if (!Array.isArray(path) || path.length === 0) return undefined;
  const keys: unknown[] = path.slice();
  for (let at = 0; at < keys.length; at++) {
    if (typeof keys[at] === 'number') keys[at] = String(keys[at]);
    else if (typeof keys[at] !== 'string') return undefined;
  }
  return keys as string[];
}

/**
 * Appends a key to a path. Most parents are empty, where a literal is much faster than a spread.
 */
export function pathTo(parent: Path, key: string): string[] {
  return parent.length === 0 ? [key] : [...parent, key];
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** Whether the paths can name the same value, or one can name a value inside the other's. */
export function overlap(left: Path, right: Path): boolean {
  return left.every(
    (key, index) => key === WILDCARD || [key, WILDCARD, undefined].includes(right[index]),
  );
}

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

/**
 * Quotes a path for a message. Its keys may come from untrusted input and end up in a log, so it is
 * shortened, and anything but letters and printable ASCII becomes `?`.
 */
export function quote(path: Path): string {
  let text = '';
  for (const key of path) text = shorten(text ? `${text}.${key}` : key, MAX_QUOTED);
  // The test alone is quicker than a replacement that finds nothing.
  return `"${/\W/.test(text) ? text.replace(/[^\p{L} !#-~]/gu, '?') : text}"`;
}
