// What the builder would accept at one path of one record.
import { accessFrom, namedKeys, step, type Access } from '../access/access.js';
import { newValueAccess } from '../access/plain-lists.js';
import { enter, type Draft } from '../builder/draft.js';
import { hasObjects, hasUnlisted, itemsOf, newValueIn } from '../builder/items.js';
import { locate, obstacleToReplacing } from '../builder/locate.js';
import { expectWritable, isEnterable } from '../objects/index.js';
import { WILDCARD, type Path } from '../shape/paths.js';
import { isAbsent, isPlain } from '../shape/values.js';

export interface Ability {
  write: boolean;
  values?: unknown[];
  add?: boolean;
  remove?: boolean;
}

/** How far a path gets in the record. */
export type Reach =
  | { kind: 'blocked' }
  | { kind: 'found'; draft: Draft }
  /** The path has a `*`, so it stands for many places. */
  | { kind: 'many' }
  /** A write would create the object at this depth first. */
  | { kind: 'created'; depth: number };

function canBeCreated({ refusal, makeDefault }: Access): boolean {
  return !refusal || makeDefault !== undefined;
}

export function reach(root: Draft, path: Path): Reach {
  let draft = root;
  for (const [depth, key] of path.entries()) {
    if (key === WILDCARD) return { kind: 'many' };
    if (isAbsent(draft.current)) {
      return canBeCreated(draft.access) ? { kind: 'created', depth } : { kind: 'blocked' };
    }
    const located = locate(draft, key, [...path]);
    if (!located.ok) return { kind: 'blocked' };
    draft = located.draft;
  }
  return { kind: 'found', draft };
}

/** The outermost path that a write at `path` changes, as guards see it. */
export function changedBy(root: Draft, path: Path, reached: Reach): Path {
  // A new parent comes with all the fields of its default.
  if (reached.kind === 'created') return path.slice(0, reached.depth);
  // Changing an item's key makes it another item, so guards see all of it change.
  const isKey = path.length > 2 && path.slice(0, -2).reduce(step, root.access).key === path.at(-1);
  return isKey ? path.slice(0, -1) : path;
}

/** The record's lists and objects at all places that fit the path. */
export function holdersAt(draft: Draft, [key, ...rest]: Path): Draft[] {
  const { current } = draft;
  if (draft.parent && !Array.isArray(current) && !isEnterable(current)) return [];
  if (key === undefined) return [draft];
  const keys = key === WILDCARD ? Object.keys(current as object) : [key];
  return keys.flatMap((each) => holdersAt(enter(draft, each), rest));
}

export function listsAt(root: Draft, path: Path): Draft[] {
  return holdersAt(root, path).filter(({ current }) => Array.isArray(current));
}

/** Whether the list has items, and `values` keeps each of them from being removed. */
function hasOnlyUnlisted(list: Draft): boolean {
  const items = itemsOf(list);
  return items.length > 0 && items.every((item) => hasUnlisted(list, [item]));
}

/** An item that `values` limits is overwritten only where its value could be removed. */
function isFixedItem(root: Draft, path: Path): boolean {
  const lists = listsAt(root, path.slice(0, -1));
  const isFixed = (list: Draft): boolean =>
    step(list.access, WILDCARD).listed.length > 0 &&
    (!list.access.mayResize || hasOnlyUnlisted(list));
  return lists.length > 0 && lists.every(isFixed);
}

/**
 * The access that all places matching the path have in common. In a list, a `*` matches indices
 * only.
 */
function accessToAll(root: Draft, path: Path): Access {
  return path.reduce((access, key, depth) => {
    const others = step(access, key);
    if (key !== WILDCARD) return others;
    const isList = listsAt(root, path.slice(0, depth)).length > 0;
    const named = namedKeys(access).filter((name) => !isList || /^\d+$/.test(name));
    const cases = named.flatMap((name) => step(access, name).cases);
    return accessFrom([...others.cases, ...cases], others.layout);
  }, root.access);
}

function isReplaceable(draft: Draft, value: unknown): boolean {
  if (obstacleToReplacing(draft, value, [])) return false;
  try {
    if (draft.parent && !isPlain(draft.parent.current)) expectWritable(draft.parent, draft.key);
    return true;
  } catch {
    // It has a getter and no setter.
    return false;
  }
}

/** A new item is given whole, is a plain value or a listed one, or starts from a default. */
function takesNewItem(list: Access, draft: Draft | undefined, lists: Draft[]): boolean {
  const stored = draft?.current;
  // An object in one of the lists shows that the items of all of them are objects.
  const newValue = draft
    ? newValueIn(draft)
    : lists.some(hasObjects)
      ? undefined
      : newValueAccess(list);
  const item = newValue ?? step(list, Array.isArray(stored) ? String(stored.length) : WILDCARD);
  const takesListed = item.targets.length > 0 && list.key === undefined;
  return list.mayAppend && (canBeCreated(item) || takesListed);
}

export function abilityAt(root: Draft, path: Path, reached: Reach, isList: boolean): Ability {
  if (reached.kind === 'blocked')
    return { write: false, ...(isList && { add: false, remove: false }) };
  const draft = reached.kind === 'found' ? reached.draft : undefined;
  const access = draft?.access ?? accessToAll(root, path);
  const fits = (value: unknown): boolean => !draft || isReplaceable(draft, value);
  const values = access.refusal ? access.targets.filter(fits) : [];
  const ability: Ability =
    values.length > 0
      ? { write: !isFixedItem(root, path), values }
      : { write: !access.refusal && fits(draft?.current) };
  if (!isList) return ability;

  const isStored = reached.kind === 'many' || Array.isArray(draft?.current);
  const isCreated = isAbsent(draft?.current) && canBeCreated(access);
  const lists = listsAt(root, path);
  return {
    ...ability,
    add: (isStored || isCreated) && takesNewItem(access, draft, lists),
    remove: isStored && access.mayResize && !(lists.length > 0 && lists.every(hasOnlyUnlisted)),
  };
}
