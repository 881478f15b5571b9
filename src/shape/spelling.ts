export type Verb = 'get' | 'set';

/**
 * The form that all spellings of a name share: `is_admin`, `['isAdmin']`. The types do the same in
 * `Fold`.
 */
export function fold(name: string): string {
  return name.replace(/^\[|["'_ ]/g, '').toLowerCase();
}

/**
 * The field that `setName` or `set_name` names exactly, or `undefined` for `setup`. The types do
 * the same in `Stem`.
 */
export function stem(method: string, verb: Verb): string | undefined {
  if (!method.startsWith(verb)) return undefined;
  const [, first, rest] = /^(\p{Lu}|_(?=.))(.*)/su.exec(method.slice(verb.length)) ?? [];
  if (first === undefined) return undefined;
  return first === '_' ? rest : first.toLowerCase() + rest;
}
