// Tells by their names alone that a relation and a foreign key are one column.
import { fold } from '../shape/spelling.js';

/** `teamId` and `team_id` end in a word of their own, and `paid` does not. */
const ID_WORD = /([^A-Z]I[dD]|_id)s?$/;

/** `teamId` for `team`, or `tagIds` for `tags`. */
function isForeignKeyOf(key: string, relation: string): boolean {
  if (!ID_WORD.test(key)) return false;
  const name = fold(relation);
  return [`${name}id`, name.replace(/s?$/, 'ids')].includes(fold(key));
}

/** Without each `s` and `id`, a relation and its foreign key are alike: `tags` and `tag_ids`. */
export function rootOf(name: string): string {
  return fold(name).replace(/s|id/g, '');
}

export function areLinked(one: string, other: string): boolean {
  return isForeignKeyOf(one, other) || isForeignKeyOf(other, one);
}
