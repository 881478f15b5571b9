import type { Rule } from '../table/table.js';

/**
 * The form that all spellings of a name share: `is_admin`, `isAdmin`, `['isAdmin']`. Twin of
 * `Fold`.
 */
export const fold = (name: string): string => name.replace(/^\[|["'_ ]/g, '').toLowerCase();

/**
 * Whether a database or a path library could read `key` as the denied path without its being that:
 * by case, underscores or spaces, as a dotted path, or as an operator. Twin of `Lookalikes`.
 */
export const isLookalike = (key: string, { rest }: Rule): boolean => {
  const position = rest.findIndex((segment) => segment !== '*');
  const name = rest[position];
  return (
    rest[0] !== key &&
    (key[0] === '$' || (!!name && fold(key).split(/[.[\]]+/)[position] === fold(name)))
  );
};

/** The field that `setName` or `set_name` spells exactly; empty for `setup`. Twin of `Stem`. */
export const stem = (method: string): string =>
  /^[gs]et[_\p{Lu}]/u.test(method) ? fold(method[3] as string) + method.slice(4) : '';

/** What is not a string names nothing: the empty segment is refused everywhere. */
export const segmentsOf = (path: unknown): string[] =>
  typeof path !== 'string' ? [''] : path.includes('.') ? path.split('.') : [path];
