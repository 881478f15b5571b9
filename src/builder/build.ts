// The results that leave the source alone.
import { isSame } from '../shape/equality.js';
import { quote } from '../shape/paths.js';
import { isData, shallowCopy, type Members } from '../shape/values.js';
import { isReplaced, pathOf, type Draft } from './draft.js';

export function copyOf(draft: Draft): Members {
  if (isData(draft.current)) return shallowCopy(draft.current);
  const subject = draft.parent ? quote(pathOf(draft)) : 'The source';
  throw new TypeError(
    `${subject} is a class instance, which cannot be copied. Use apply() to write into it.`,
  );
}

/** Puts the changed members into `target`, or into a copy made at the first change. */
export function build(draft: Draft, target?: Members): unknown {
  if (!draft.inner) return target ?? draft.current;
  for (const inner of draft.inner.values()) {
    const value = build(inner);
    const isChanged = isReplaced(inner) ? !isSame(inner.before, value) : value !== inner.before;
    if (isChanged) (target ??= copyOf(draft))[inner.key] = value;
  }
  return target ?? draft.current;
}

export function changedPaths(draft: Draft): string[] {
  if (!isReplaced(draft)) return [...(draft.inner?.values() ?? [])].flatMap(changedPaths);
  const after = isData(draft.current) ? build(draft) : draft.current;
  return isSame(draft.before, after) ? [] : [pathOf(draft).join('.')];
}
