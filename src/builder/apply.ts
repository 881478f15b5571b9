// The result that writes into the source.
import { isData, shallowCopy } from '../shape/values.js';
import { isReplaced, type Draft } from './draft.js';
import { hasSetter, read, write, type Holder } from './fields.js';

/** The value that one member of the holder is to have. */
function nextValue(holder: Holder, member: Draft, copiesData: boolean): unknown {
  // What was handed in is not ours to change.
  if (isReplaced(member) || !member.inner) return apply(member, member.current, true);
  // It is read anew, since an earlier setter may have replaced it. A setter has to see a new value.
  return apply(member, read(holder, member.key), copiesData || hasSetter(holder, member.key));
}

/** Writes the draft's members into `target`. With `copiesData`, plain data is copied first. */
export function apply(draft: Draft, target: unknown, copiesData = false): unknown {
  if (!draft.inner) return target;
  const current = copiesData && isData(target) ? shallowCopy(target) : target;
  const holder: Holder = { current, access: draft.access, methods: undefined };
  for (const member of draft.inner.values()) {
    if (member.isWritten) write(holder, member.key, nextValue(holder, member, copiesData));
  }
  return current;
}
