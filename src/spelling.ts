import type { Rule } from './table.js';

/** The form that all spellings of a name share. Twin of `Fold`. */
export function fold(name: string): string {
  return name.replace(/_/g, '').toLowerCase();
}

/**
 * Whether a database or a path library could read `key` as the denied path without its being that:
 * by case or underscores, as a dotted path, or as an operator. Twin of `Lookalikes`.
 */
export function isLookalike(key: string, { path }: Rule): boolean {
  const position = path.findIndex((segment) => segment !== '*');
  const name = path[position];
  return (
    path[0] !== key &&
    (key[0] === '$' || (!!name && fold(key).split(/[.[\]]+/)[position] === fold(name)))
  );
}

/** The field that `setName` or `set_name` spells exactly; empty for `setup`. Twin of `Stem`. */
export function stem(method: string): string {
  return /^[gs]et[_\p{Lu}]/u.test(method) ? fold(method.charAt(3)) + method.slice(4) : '';
}

/** What is not a string names nothing: the empty segment is refused everywhere. */
export function segmentsOf(path: unknown): string[] {
  return typeof path !== 'string' ? [''] : path.includes('.') ? path.split('.') : [path];
}
