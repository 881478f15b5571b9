// A validator that drops unknown keys drops `_destroy` too, and a removal would pass as no change.
// So the removals in a body are noted before it is validated, and put back afterwards.
import type { Issue } from '../../types/input/issue.js';
import { step, type Access } from '../access/access.js';
import { idText } from '../objects/index.js';
import { isObject, isPlain } from '../shape/values.js';
import { DESTROY, mayMeanYes } from './destroy.js';
import { issueFor } from './issues.js';

/** One step into a body. An item that has a key is found by that, as a validator may reorder. */
interface Step {
  name: string;
  item?: { key: string; id: string };
}

/** The path to an item that asks to be removed, and its `_destroy` as it was sent. */
export interface Removal {
  way: Step[];
  flag: unknown;
}

export function hasKeyedLists({ layout }: Access): boolean {
  return layout.some(({ key }) => key !== undefined);
}

/** The walk goes no deeper than the paths in `keys`, so it ends even on a circular body. */
export function removalsIn(part: unknown, access: Access, way: Step[] = []): Removal[] {
  if (!isObject(part) || !hasKeyedLists(access)) return [];
  const key = Array.isArray(part) ? access.key : undefined;
  return Object.entries(part).flatMap(([name, member]) => {
    if (!isObject(member)) return [];
    const id = key === undefined ? undefined : idText(member[key]);
    const here = [
      ...way,
      key !== undefined && id !== undefined ? { name, item: { key, id } } : { name },
    ];
    const inside = removalsIn(member, step(access, name), here);
    const flag = member[DESTROY];
    return key !== undefined && mayMeanYes(flag) ? [{ way: here, flag }, ...inside] : inside;
  });
}

/** The items of each list by their keys, made on first need. */
type Indexes = Map<unknown, Map<string | undefined, unknown>>;

function itemIn(
  list: unknown[],
  { key, id }: { key: string; id: string },
  indexes: Indexes,
): unknown {
  if (!indexes.has(list)) {
    const items = list.filter(isObject);
    indexes.set(list, new Map(items.map((item) => [idText(item[key]), item])));
  }
  return indexes.get(list)?.get(id);
}

/** Returns `false` if the patch has the list, but the item cannot be identified in it. */
function restore(patch: unknown, { way, flag }: Removal, indexes: Indexes): boolean {
  let part = patch;
  for (const { name, item } of way) {
    // The validator takes no such field, and has dropped it like any other.
    if (!isObject(part) || (!item && !Object.hasOwn(part, name))) return true;
    part = item && Array.isArray(part) ? itemIn(part, item, indexes) : part[name];
    if (item && part === undefined) return false;
  }
  // By its position alone, another item might be removed.
  if (!way.at(-1)?.item || !isPlain(part)) return false;
  part[DESTROY] ??= flag;
  return true;
}

/**
 * Sets `_destroy` on the items of a patch, which is a copy, and returns an issue for each that is
 * missing.
 */
export function restoreRemovals(patch: unknown, removals: Removal[]): Issue[] {
  const indexes: Indexes = new Map();
  return removals
    .filter((removal) => !restore(patch, removal, indexes))
    .map((removal) =>
      issueFor(
        'unknownItem',
        removal.way.map(({ name }) => name),
      ),
    );
}
