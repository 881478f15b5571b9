// The result that writes into the source.
import {
  expectWritable,
  hasSetter,
  isObservable,
  isSame,
  read,
  unset,
  write,
  type Holder,
} from '../../objects/index.js';
import { isData, shallowCopy } from '../../shape/values.js';
import { isReplaced, writtenMembers, type Draft } from '../draft.js';

/** The value that one member of the holder is to have. */
function nextValue(holder: Holder, member: Draft, copiesData: boolean): unknown {
  // What was handed in is not ours to change.
  if (isReplaced(member) || !member.inner) return writeInto(member.current, member, true);
  // It is read anew, since an earlier setter may have replaced it. A setter has to see a new value.
  return writeInto(read(holder, member.key), member, copiesData || hasSetter(holder, member.key));
}

/** Writes the draft's members into `target`. With `copiesData`, plain data is copied first. */
function writeInto(target: unknown, draft: Draft, copiesData: boolean): unknown {
  if (!draft.inner) return target;
  const isWatched = isData(target) && isObservable(target);
  const copies = copiesData && !isWatched;
  const current = copies && isData(target) ? shallowCopy(target) : target;
  const holder: Holder = { current, access: draft.access, methods: undefined };
  for (const member of writtenMembers(draft)) {
    if (member.isRemoved) unset(holder, member.key);
    else write(holder, member.key, nextValue(holder, member, copies));
  }
  return current;
}

/** Throws for a write that is sure to fail, while nothing has been written yet. */
function expectApplicable(draft: Draft): void {
  for (const member of writtenMembers(draft)) {
    if (!isSame(member.before, member.current)) expectWritable(draft, member.key);
    expectApplicable(member);
  }
}

export function apply(root: Draft): unknown {
  expectApplicable(root);
  return writeInto(root.current, root, false);
}
