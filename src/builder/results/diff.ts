// `diff` and `changedPaths`. A class instance cannot be copied, so where one with pending writes is
// part of a changed value, it appears as a plain object of its fields.
import { backingOf, fieldNames, isSame, read } from '../../objects/index.js';
import { isData, shallowCopy, type Members } from '../../shape/values.js';
import { valueAfter } from './build.js';
import { isReplaced, pathOf, writtenMembers, type Draft } from '../draft.js';

export interface Difference {
  path: string[];
  before: unknown;
  after: unknown;
}

function snapshotOf(draft: Draft): Members {
  if (isData(draft.current)) return shallowCopy(draft.current);
  const written = writtenMembers(draft);
  // A backing field such as `_name` keeps its old value until the setter runs, and is left out.
  const stale = new Set(written.flatMap(({ key }) => [...(backingOf(draft, key)?.keys() ?? [])]));
  const shown = fieldNames(draft.current as Members).filter(
    (key) => draft.inner?.get(key)?.isWritten || !stale.has(key),
  );
  return Object.fromEntries(shown.map((key) => [key, read(draft, key)]));
}

/** The old value, in a form that `apply` will not change later. */
function valueBefore(draft: Draft): unknown {
  const written = writtenMembers(draft);
  if (written.length === 0) return draft.before;
  if (isReplaced(draft)) {
    if (!Array.isArray(draft.before)) return draft.before;
    // The items of a rearranged list are still the stored objects.
    const snapshots = new Map(written.map((item) => [item.before, valueBefore(item)]));
    return draft.before.map((item: unknown) => snapshots.get(item) ?? item);
  }
  const snapshot = snapshotOf(draft);
  for (const member of written) {
    if (member.before === undefined) delete snapshot[member.key];
    else snapshot[member.key] = valueBefore(member);
  }
  return snapshot;
}

/** The outermost drafts whose value was replaced by a different one, each with that value. */
function replacements(draft: Draft): { draft: Draft; after: unknown }[] {
  if (!isReplaced(draft)) return writtenMembers(draft).flatMap(replacements);
  const after = valueAfter(draft, snapshotOf);
  return isSame(draft.before, after) ? [] : [{ draft, after }];
}

export function changedPaths(root: Draft): string[] {
  return replacements(root).map(({ draft }) => pathOf(draft).join('.'));
}

export function diff(root: Draft): Difference[] {
  return replacements(root).map(({ draft, after }) => ({
    path: pathOf(draft),
    before: valueBefore(draft),
    after,
  }));
}
