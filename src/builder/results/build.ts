// `build` and `changes`, which copy what changed and do not mutate the record.
import { holdsPlain, isSame } from '../../objects/index.js';
import { quote } from '../../shape/paths.js';
import { shallowCopy, type Members } from '../../shape/values.js';
import { isAsFound } from '../change-detection/write-paths.js';
import { isReplaced, pathOf, writtenMembers, type Draft } from '../draft.js';

function copyOf(draft: Draft): Members {
  const { current } = draft;
  if (Array.isArray(current) && !draft.items && !isAsFound(draft, current)) {
    throw new TypeError(`${quote(pathOf(draft))} no longer has the items that were edited.`);
  }
  if (holdsPlain(draft) || Array.isArray(current)) return shallowCopy(current as Members);
  const subject = draft.parent ? quote(pathOf(draft)) : 'The source';
  throw new TypeError(
    `${subject} is a class instance, which cannot be copied. Use apply() to write into it.`,
  );
}

function isChanged(draft: Draft, after: unknown): boolean {
  return isReplaced(draft) ? !isSame(draft.before, after) : !Object.is(draft.before, after);
}

/** The value with its writes. What did not change is shared, and the rest goes through `copy`. */
export function valueAfter(draft: Draft, copy = copyOf, differs = isChanged): unknown {
  if (!draft.inner) return draft.current;
  // The builder mutates a resized list on later writes, so the result always gets a copy.
  let target = draft.items && copy(draft);
  for (const member of writtenMembers(draft)) {
    const after = valueAfter(member, copy, differs);
    if (!differs(member, after)) continue;
    target ??= copy(draft);
    if (member.isRemoved) delete target[member.key];
    else target[member.key] = after;
  }
  return target ?? draft.current;
}

export function build(root: Draft): unknown {
  const after = valueAfter(root);
  return after === root.current ? copyOf(root) : after;
}

export function changes(root: Draft): Members {
  const changed: Members = {};
  for (const member of writtenMembers(root)) {
    const after = valueAfter(member);
    if (isChanged(member, after)) changed[member.key] = after;
  }
  return changed;
}
