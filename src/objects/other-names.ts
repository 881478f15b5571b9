// Detects one column under two names: a relation and its foreign key, or a field and its name in
// the database.
import {
  deniedNames,
  isAllowedByName,
  isDeniedWhole,
  isKnownField,
  type Access,
} from '../access/access.js';
import { groupBy } from '../shape/group-by.js';
import { memoize } from '../shape/memoize.js';
import { fold } from '../shape/spelling.js';
import { isAbsent, isData, isObject, isPlain, type Members } from '../shape/values.js';
import { read, type Holder } from './fields.js';
import { ID_KEYS, isEnterable, isInstance } from './instances.js';
import { columnName, links, relationOrders } from './libraries/index.js';
import type { Link } from './libraries/library.js';

/** `teamId` and `team_id` end in a word of their own, and `paid` does not. */
const ID_WORD = /([^A-Z]I[dD]|_id)s?$/;

const REDIRECTING_KEYS = new Set([...ID_KEYS, ...relationOrders]);

/** `team` and `teamId`, or `tags` and `tagIds`. */
function isSpelledAsLink([relation, foreignKey]: Link): boolean {
  const name = fold(relation);
  return [`${name}id`, name.replace(/s?$/, 'ids')].includes(fold(foreignKey));
}

/** Without each `s` and `id`, a relation and its foreign key are alike: `tags` and `tag_ids`. */
function rootOf(name: string): string {
  return fold(name).replace(/s|id/g, '');
}

function linkFinder(access: Access): (key: string) => Link[] {
  const denied = groupBy(deniedNames(access), rootOf);
  return memoize((key) =>
    (denied.get(rootOf(key)) ?? [])
      .filter((name) => isDeniedWhole(access, name) && !isAllowedByName(access, key))
      .flatMap((name): Link[] => [
        [key, name],
        [name, key],
      ])
      .filter(isSpelledAsLink),
  );
}

const finders = new WeakMap<Access, (key: string) => Link[]>();

/** The links that the key makes with a denied name. Each write asks, so they are remembered. */
function spelledLinks(access: Access, key: string): Link[] {
  let find = finders.get(access);
  if (!find) finders.set(access, (find = linkFinder(access)));
  return find(key);
}

function hasInside(value: unknown): boolean {
  return isData(value) || isEnterable(value);
}

/** A number or a string is not a relation: `tax` and `taxId` are two columns. */
function isSimple(value: unknown): boolean {
  return !isAbsent(value) && !hasInside(value);
}

/**
 * An object refers to a row only if it has an id or a nested write such as `connect`. Without one
 * it is taken for the value of a JSON column.
 */
function pointsAtRows(value: unknown): boolean {
  if (!hasInside(value)) return false;
  return !isPlain(value) || Object.keys(value).some(mayRedirect);
}

function isOtherNameInData({ current, access }: Holder, key: string, value: unknown): boolean {
  const row = current as Members | undefined;
  if (!mayBeInPair(key, value) && !isObject(row?.[key])) return false;
  return spelledLinks(access, key).some(([relation, foreignKey]) => {
    const stored = row?.[relation];
    const isRelation =
      relation === key ? pointsAtRows(value) || pointsAtRows(stored) : !isSimple(stored);
    // What `fields` lists is a column.
    const isColumn = relation !== key && isKnownField(access, relation);
    return isRelation && !isColumn && ID_WORD.test(foreignKey);
  });
}

/**
 * An entity may store a relation as its id alone. So a primitive there rules out a link only if the
 * other name has no clear `Id` suffix.
 */
function isOtherNameInInstance(holder: Holder, key: string): boolean {
  const { access } = holder;
  const object = holder.current as Members;
  const isLink = ([relation, foreignKey]: Link): boolean =>
    ID_WORD.test(foreignKey) || !isSimple(read(holder, relation));
  const segments = fold(key).split(/[.:[\]]|->+/);
  const isSpelling = (other: string | undefined): boolean =>
    other !== undefined && segments.includes(fold(other));
  const isColumnOf = (name: string): boolean => {
    const column = columnName(object, name);
    return column !== name && isSpelling(column);
  };
  const isLinkedTo = (name: string): boolean =>
    links(object).some((link) => link.includes(name) && link.some(isSpelling));
  const isOtherNameOf = (name: string): boolean =>
    name !== key && (isColumnOf(name) || (isDeniedWhole(access, name) && isLinkedTo(name)));
  return (
    spelledLinks(access, key).some(isLink) ||
    (!isAllowedByName(access, key) && deniedNames(access).some(isOtherNameOf))
  );
}

/**
 * A quick test that lets most keys skip the rest. A relation is an object, and a foreign key ends
 * in `id` or `ids`.
 */
export function mayBeInPair(key: string, value: unknown): boolean {
  const last = key[key.length - 1];
  return isObject(value) || last === 'd' || last === 'D' || last === 's';
}

/**
 * Whether giving the key this value could change a denied column. `holder.current` may be absent.
 */
export function isOtherNameOfDenied(holder: Holder, key: string, value: unknown): boolean {
  if (!holder.access.protectsMembers) return false;
  return isInstance(holder.current)
    ? isOtherNameInInstance(holder, key)
    : isOtherNameInData(holder, key, value);
}

/** Whether a write to this key of a loaded relation could point the relation at another row. */
export function mayRedirect(key: string): boolean {
  return REDIRECTING_KEYS.has(key);
}
