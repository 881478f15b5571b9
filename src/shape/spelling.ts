export type Verb = 'get' | 'set';

/**
 * Normalizes a name, so that `is_admin` and `isAdmin` both give `isadmin`. It also removes the
 * quotes and the opening bracket of `['isAdmin']`. The types do the same in `Fold`.
 */
export function fold(name: string): string {
  return name.replace(/^\[|["'_ ]/g, '').toLowerCase();
}

/**
 * The field that a setter or a getter is named after: `name` for `setName` or `set_name`, and
 * `undefined` for `setup`. The types do the same in `Stem`, which also lowercases an acronym.
 */
export function stem(method: string, verb: Verb): string | undefined {
  if (!method.startsWith(verb)) return undefined;
  const [, first, rest] = /^(\p{Lu}|_(?=.))(.*)/su.exec(method.slice(verb.length)) ?? [];
  if (first === undefined) return undefined;
  return first === '_' ? rest : first.toLowerCase() + rest;
}
