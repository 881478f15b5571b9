// The writes that go by a path. Each gives its issues and writes nothing, or writes and gives none.
import type { Issue } from '../../types/input/issue.js';
import { accessAt, refusalAt, refusalOf } from '../access/access.js';
import { issue, issueFor, refused } from '../input/issues.js';
import { WILDCARD } from '../shape/paths.js';
import { isAbsent } from '../shape/values.js';
import { addItem } from './body/merge.js';
import { scratchFromDefault } from './defaults.js';
import { adopt, erase, itemsOf, pathOf, rearrange, replace, type Draft } from './draft.js';
import { locate, obstacleToReplacing } from './locate.js';

type Write = (draft: Draft) => Issue[];

/** Hands the write an object or a list. An absent one is made from its default, if the write works. */
function orDefault(draft: Draft, write: Write): Issue[] {
  const scratch = isAbsent(draft.current) ? scratchFromDefault(draft, pathOf(draft)) : undefined;
  const issues = write(scratch ?? draft);
  if (scratch && issues.length === 0) adopt(draft, scratch);
  return issues;
}

function asStored(draft: Draft, write: Write): Issue[] {
  return write(draft);
}

/** Hands the write the draft at the end of the path. `goInto` says what becomes of absent parents. */
function writeAt(
  root: Draft,
  path: string[],
  value: unknown,
  goInto: typeof orDefault,
  write: Write,
): Issue[] {
  const walk = (parent: Draft, depth: number): Issue[] => {
    const key = path[depth] as string;
    if (key === WILDCARD) return [issue('absent-parent', path)];
    const located = locate(parent, key, value, path);
    if (!located.ok) return [located.issue];
    if (depth === path.length - 1) return write(located.draft);
    return goInto(located.draft, (draft) => walk(draft, depth + 1));
  };
  return walk(root, 0);
}

/** Twin of `SetPath`. */
export function set(root: Draft, path: string[], value: unknown): Issue[] {
  const access = accessAt(root.access, path);
  const refusal = refusalOf(access, value);
  if (refusal) return [refused(refusal, access.targets, path)];
  return writeAt(root, path, value, orDefault, (draft) => {
    const obstacle = obstacleToReplacing(draft, value, path);
    if (obstacle) return [obstacle];
    replace(draft, value);
    return [];
  });
}

/** Twin of `AddPath`. */
export function add(root: Draft, path: string[], item: unknown): Issue[] {
  if (!accessAt(root.access, path).mayResize) return [issueFor('resizing', path)];
  return writeAt(root, path, item, orDefault, (draft) =>
    orDefault(draft, (list) => addItem(list, item, path)),
  );
}

function removeItem(list: Draft, item: Draft, path: string[]): Issue[] {
  if (!list.access.mayResize) return [issueFor('removing', path)];
  rearrange(
    list,
    itemsOf(list).filter((each) => each !== item),
  );
  return [];
}

/** Twin of `RemovePath`. */
export function remove(root: Draft, path: string[]): Issue[] {
  const refusal = refusalAt(root.access, path);
  if (refusal && !accessAt(root.access, path.slice(0, -1)).mayResize) {
    return [refusal === 'partly-writable' ? issueFor('removing', path) : issue(refusal, path)];
  }
  return writeAt(root, path, undefined, asStored, (draft) => {
    if (Array.isArray(draft.parent?.current)) return removeItem(draft.parent, draft, path);
    const obstacle = obstacleToReplacing(draft, undefined, path);
    if (obstacle) return [obstacle];
    erase(draft);
    return [];
  });
}
