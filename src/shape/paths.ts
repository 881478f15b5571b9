import { memoize } from './memoize.js';

export type Path = readonly string[];

export const WILDCARD = '*';

const MAX_QUOTED = 60;

/** Copying remembered segments is quicker than splitting again. */
const split = memoize((path: string): Path => path.split('.'));

/** A path that is not a string becomes one empty segment, which is refused everywhere. */
export function segmentsOf(path: unknown): string[] {
  return typeof path === 'string' ? split(path).slice() : [''];
}

/** Most paths are at the top level, where a literal is much quicker than a spread. */
export function pathTo(parent: Path, key: string): string[] {
  return parent.length === 0 ? [key] : [...parent, key];
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** Whether the paths can name the same value, or one a value inside the other. */
export function overlap(left: Path, right: Path): boolean {
  return left.every(
    (key, index) => key === WILDCARD || [key, WILDCARD, undefined].includes(right[index]),
  );
}

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

/** Input chooses the keys, so only letters and printable ASCII reach a log, and not too many. */
export function quote(path: Path): string {
  let text = '';
  for (const key of path) text = shorten(text ? `${text}.${key}` : key, MAX_QUOTED);
  // The test alone is quicker than a replacement that finds nothing.
  return `"${/\W/.test(text) ? text.replace(/[^\p{L} !#-~]/gu, '?') : text}"`;
}
