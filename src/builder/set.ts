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

/** Writes into a new object from the default, which takes the draft's place if the write works. */
function writeIntoDefault(draft: Draft, write: Write): Issue[] {
  const scratch = scratchFromDefault(draft, pathOf(draft));
  const issues = write(scratch ?? draft);
  if (scratch && issues.length === 0) adopt(draft, scratch);
  return issues;
}

interface PathWrite {
  path: string[];
  value: unknown;
  createsParents: boolean;
  /** Gets the draft at the end of the path. */
  write: Write;
}

function writeAt(parent: Draft, given: PathWrite, depth = 0): Issue[] {
  const { path, value } = given;
  const key = path[depth] as string;
  if (key === WILDCARD) return [issue('absent-parent', path)];
  const located = locate(parent, key, value, path);
  if (!located.ok) return [located.issue];
  const { draft } = located;
  if (depth === path.length - 1) return given.write(draft);
  return given.createsParents && isAbsent(draft.current)
    ? writeIntoDefault(draft, (created) => writeAt(created, given, depth + 1))
    : writeAt(draft, given, depth + 1);
}

/** Twin of `SetPath`. */
export function set(root: Draft, path: string[], value: unknown): Issue[] {
  const access = accessAt(root.access, path);
  const refusal = refusalOf(access, value);
  if (refusal) return [refused(refusal, access.targets, path)];
  const write: Write = (draft) => {
    const obstacle = obstacleToReplacing(draft, value, path);
    if (obstacle) return [obstacle];
    replace(draft, value);
    return [];
  };
  return writeAt(root, { path, value, createsParents: true, write });
}

/** Twin of `AddPath`. */
export function add(root: Draft, path: string[], item: unknown): Issue[] {
  if (!accessAt(root.access, path).mayResize) return [issueFor('resizing', path)];
  const append: Write = (list) => addItem(list, item, path);
  const write: Write = (draft) =>
    isAbsent(draft.current) ? writeIntoDefault(draft, append) : append(draft);
  return writeAt(root, { path, value: item, createsParents: true, write });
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
  const write: Write = (draft) => {
    if (Array.isArray(draft.parent?.current)) return removeItem(draft.parent, draft, path);
    const obstacle = obstacleToReplacing(draft, undefined, path);
    if (obstacle) return [obstacle];
    erase(draft);
    return [];
  };
  return writeAt(root, { path, value: undefined, createsParents: false, write });
}
