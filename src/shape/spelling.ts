export type Verb = 'get' | 'set';

/** The form that all spellings of a name share: `is_admin`, `['isAdmin']`. Twin of `Fold`. */
export function fold(name: string): string {
  return name.replace(/^\[|["'_ ]/g, '').toLowerCase();
}

/** The field that `setName` or `set_name` spells exactly; nothing for `setup`. Twin of `Stem`. */
export function stem(method: string, verb: Verb): string | undefined {
  if (!method.startsWith(verb)) return undefined;
  const [, first, rest] = /^(\p{Lu}|_(?=.))(.*)/su.exec(method.slice(verb.length)) ?? [];
  if (first === undefined) return undefined;
  return first === '_' ? rest : first.toLowerCase() + rest;
}
