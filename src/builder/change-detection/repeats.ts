// A write that repeats the record's value is no change, and `changedPaths` leaves it out. So if
// something else changes that value afterwards, `apply` must not put the old one back.
import { isSame, readerOf } from '../../objects/index.js';
import type { Draft } from '../draft.js';
import { currentValues } from './current-values.js';

function currentValue({ parent, key, before }: Draft): unknown {
  return parent && !parent.items ? readerOf(currentValue(parent), parent.access)(key) : before;
}

/** The record is read again, since a write that undoes an earlier `apply` is no repeat. */
export function repeatsRecord(draft: Draft, value: unknown): boolean {
  return isSame(draft.before, value) && isSame(currentValue(draft), value);
}

/**
 * Flags each repeat whose value has changed in the record since, so that `apply` skips it. This
 * must run before the first setter does, since a repeat still has to restore a value that a setter
 * resets.
 */
export function noteSuperseded(root: Draft): void {
  for (const [draft, now] of currentValues(root, root.current)) {
    const { isRepeat, written, items, before, current } = draft;
    const isStillRepeat = isRepeat && !written && !items && isSame(before, current);
    draft.isSuperseded = isStillRepeat && !isSame(before, now);
  }
}
