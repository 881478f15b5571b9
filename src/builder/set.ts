// `set`, `add` and `remove`. Each either writes, or returns its issues and writes nothing.
import type { Issue } from '../../types/input/issue.js';
import { accessAlong, refusalAt, refusalOf, step } from '../access/access.js';
import { issue, issueFor, refused } from '../input/issues.js';
import { isOneKey, keysOf, segmentsOf, WILDCARD } from '../shape/paths.js';
import { isAbsent } from '../shape/values.js';
import { addItem, refusalsInItem } from './body/merge.js';
import { scratchFromDefault, startsEmpty } from './defaults.js';
import { adopt, erase, replace, scratchFor, type Draft } from './draft.js';
import type { Edit } from './edit.js';
import { hasUnlisted, itemsOf, movesProtectedItem, removeItem } from './items.js';
import { idIn, idOf, keyText, obstacleInKeys, obstacleToKey, recountKey } from './keys.js';
import { locate, obstacleToReplacing } from './locate.js';

type Write = (draft: Draft) => Issue[];

/** Writes into a new value for the draft's place, which is put there only if the write works. */
function writeIntoNew(draft: Draft, scratch: Draft | undefined, write: Write): Issue[] {
  const issues = write(scratch ?? draft);
  if (scratch && issues.length === 0) adopt(draft, scratch);
  return issues;
}

interface PathWrite {
  path: string[];
  value: unknown;
  actor: unknown;
  createsParents: boolean;
  /** Gets the draft at the end of the path. */
  write: (draft: Draft, given: PathWrite) => Issue[];
}

/** A write further along the path makes each parent an object. */
const WRITE_INSIDE = { value: {} };

function writeAt(parent: Draft, given: PathWrite, depth = 0): Issue[] {
  const { path } = given;
  const key = path[depth] as string;
  const isLast = depth === path.length - 1;
  const located = locate(parent, key, path, isLast ? given : WRITE_INSIDE);
  if (!located.ok) return [located.issue];
  const { draft } = located;
  if (isLast) return given.write(draft, given);
  const needsDefault = given.createsParents && isAbsent(draft.current);
  return (needsDefault ? writeIntoDefault : writeAt)(draft, given, depth + 1);
}

function writeIntoDefault(parent: Draft, given: PathWrite, depth: number): Issue[] {
  const scratch = scratchFromDefault(parent, given.path.slice(0, depth), given.actor);
  return writeIntoNew(parent, scratch, (created) => writeAt(created, given, depth));
}

function keyOfList(list: Draft | undefined): string | undefined {
  return Array.isArray(list?.current) ? list.access.key : undefined;
}

/**
 * If the draft is an item of a keyed list or that item's key: the item, and the key that it would
 * get.
 */
function rekeyed(draft: Draft, value: unknown): { item: Draft; id: unknown } | undefined {
  const { parent } = draft;
  const key = keyOfList(parent);
  if (key !== undefined) return { item: draft, id: idIn(value, key, draft.access) };
  return parent && keyOfList(parent.parent) === draft.key ? { item: parent, id: value } : undefined;
}

/** To overwrite an item that `values` limits is to remove its value from the list. */
function obstacleToOverwriting(item: Draft, value: unknown, path: string[]): Issue | undefined {
  const list = item.parent as Draft;
  if (!item.access.refusal || !Array.isArray(list.current) || Object.is(item.current, value))
    return undefined;
  if (!step(list.access, WILDCARD).listed.includes(value)) return undefined;
  if (!list.access.mayResize) return issueFor('fixedItem', path);
  return hasUnlisted(list, [item]) ? issueFor('unlistedItem', path.slice(0, -1)) : undefined;
}

/** Runs a write that puts the value in the draft's place, unless something stands in its way. */
function overwrite(draft: Draft, value: unknown, path: string[], write: typeof replace): Issue[] {
  const obstacle =
    obstacleToReplacing(draft, value, path) ??
    obstacleToOverwriting(draft, value, path) ??
    obstacleInKeys(value, draft.access, path);
  if (obstacle) return [obstacle];
  const change = rekeyed(draft, value);
  if (change) {
    const { item, id } = change;
    const list = item.parent as Draft;
    const old = idOf(item, list.access.key as string);
    const clash = keyText(id) === keyText(old) ? undefined : obstacleToKey(list, item, id, path);
    if (clash) return [clash];
    recountKey(list, item, old, id);
  }
  write(draft, value);
  return [];
}

function putValue(draft: Draft, { value, path }: PathWrite): Issue[] {
  return overwrite(draft, value, path, replace);
}

/** The types do the same in `SetPath`. */
export function set({ root, actor }: Edit, path: string[], value: unknown): Issue[] {
  const access = accessAlong(root.access, path);
  const refusal = refusalOf(access, value, access.listed);
  if (refusal) return [refused(refusal, access.targets, path)];
  return writeAt(root, { path, value, actor, createsParents: true, write: putValue });
}

/** The types do the same in `AddPath`. */
export function add(edit: Edit, path: string[], item: unknown): Issue[] {
  const { root, actor } = edit;
  const access = accessAlong(root.access, path);
  if (!access.mayAppend) return [issueFor('resizing', path)];
  const append: Write = (list) => addItem(edit, list, item, path);
  const newList = (draft: Draft): Draft | undefined =>
    startsEmpty(edit, draft) ? scratchFor(draft, []) : scratchFromDefault(draft, path, actor);
  const write: Write = (draft) =>
    isAbsent(draft.current) ? writeIntoNew(draft, newList(draft), append) : append(draft);
  const issues = writeAt(root, { path, value: item, actor, createsParents: true, write });
  const lacksList = issues.some(
    (found) => found.code === 'absent-parent' && found.path.length === path.length,
  );
  const refusals = lacksList ? refusalsInItem(access, item, path) : [];
  return refusals.length > 0 ? refusals : issues;
}

function removeFromList(list: Draft, item: Draft, path: string[]): Issue[] {
  if (!list.access.mayResize) return [issueFor('removing', path)];
  if (hasUnlisted(list, [item])) return [issueFor('unlistedItem', path.slice(0, -1))];
  const index = Number(path.at(-1));
  if (movesProtectedItem(list, (at) => itemsOf(list)[at < index ? at : at + 1])) {
    return [issueFor('protectedIndex', path.slice(0, -1))];
  }
  const { key } = list.access;
  if (key !== undefined) recountKey(list, item, idOf(item, key), undefined);
  removeItem(list, index);
  return [];
}

/** The types do the same in `RemovePath`. */
export function remove({ root, actor }: Edit, path: string[]): Issue[] {
  const { refusal } = accessAlong(root.access, path);
  if (refusal && !accessAlong(root.access, path.slice(0, -1)).mayResize) {
    return [refusal === 'partly-writable' ? issueFor('removing', path) : issue(refusal, path)];
  }
  const write: Write = (draft) =>
    Array.isArray(draft.parent?.current)
      ? removeFromList(draft.parent, draft, path)
      : overwrite(draft, undefined, path, erase);
  return writeAt(root, { path, value: undefined, actor, createsParents: false, write });
}

/** Runs one of the writes above at a path that is given as text, or as a list of keys. */
export function writeAlong(
  edit: Edit,
  given: unknown,
  write: typeof set,
  value?: unknown,
): Issue[] {
  const keys = keysOf(given);
  if (keys) return write(edit, keys, value);
  const path = segmentsOf(given);
  return path.every(isOneKey)
    ? write(edit, path, value)
    : [issue(refusalAt(edit.root.access, path) ?? 'absent-parent', path)];
}
