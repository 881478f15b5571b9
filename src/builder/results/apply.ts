// `apply`, the one result that mutates the record.
import {
  expectWritable,
  hasSetter,
  holderOf,
  isAction,
  isObservable,
  isSame,
  read,
  unset,
  write,
  type Holder,
} from '../../objects/index.js';
import { quote } from '../../shape/paths.js';
import { isData, shallowCopy, type Members } from '../../shape/values.js';
import { noteSuperseded } from '../change-detection/repeats.js';
import { isReplaced, pathOf, writtenMembers, type Draft } from '../draft.js';

function isFrozenData({ current }: Draft): boolean {
  return isData(current) && Object.isFrozen(current);
}

function writesIntoFrozen(draft: Draft): boolean {
  return writtenMembers(draft).some((member) => isFrozenData(draft) || writesIntoFrozen(member));
}

/**
 * The new array for a resized list. Its stored items stay the same objects, as reactive stores
 * need.
 */
function rearranged(list: Draft, stored: unknown[]): unknown {
  const kept = new Set(stored);
  const holder = holderOf([...(list.current as unknown[])], list.access);
  for (const item of writtenMembers(list))
    writeMember(holder, item, !kept.has(item.current) || writesIntoFrozen(item));
  return holder.current;
}

/**
 * Frozen data, such as a constant from a default, is replaced by a copy where its holder allows it.
 */
function isReplacedByCopy({ current }: Holder, member: Draft): boolean {
  return isFrozenData(member) && !!Object.getOwnPropertyDescriptor(current, member.key)?.writable;
}

/** The value that one member of the holder is to have. */
function nextValue(holder: Holder, member: Draft, copiesData: boolean): unknown {
  const { before, current, inner, key } = member;
  if (!inner) return current;
  // A setter has to see a new value.
  const copies = copiesData || hasSetter(holder, key);
  // It is read anew, since an earlier setter may have replaced it.
  if (!isReplaced(member))
    return writeInto(read(holder, key), member, copies || isReplacedByCopy(holder, member));
  if (!copies && Array.isArray(before) && Array.isArray(current)) return rearranged(member, before);
  // A value that the caller passed in must not be mutated.
  return writeInto(current, member, true);
}

function writeMember(holder: Holder, member: Draft, copiesData: boolean): void {
  if (member.isSuperseded) return;
  if (member.isRemoved) unset(holder, member.key);
  else write(holder, member.key, nextValue(holder, member, copiesData));
}

/** Writes the draft's members into the value. With `copiesData`, plain data is copied first. */
function writeInto(value: unknown, draft: Draft, copiesData: boolean): unknown {
  const copies = copiesData && !(isData(value) && isObservable(value));
  const holder = holderOf(copies && isData(value) ? shallowCopy(value) : value, draft.access);
  for (const member of writtenMembers(draft)) writeMember(holder, member, copies);
  return holder.current;
}

/** Throws for a write that is sure to fail, while nothing has been written yet. */
function expectApplicable(draft: Draft, isInFrozen: boolean): void {
  const isFrozen = isInFrozen && isFrozenData(draft);
  for (const member of writtenMembers(draft)) {
    const isStuck = isFrozen && !hasSetter(draft, member.key);
    if (!isSame(member.before, member.current)) {
      expectWritable(draft, member.key);
      if (isStuck) {
        throw new TypeError(
          `${quote(pathOf(member))} cannot be written, since the source is frozen. Use build() or changes().`,
        );
      }
    }
    expectApplicable(member, isStuck);
  }
}

function callsAction(draft: Draft): boolean {
  return writtenMembers(draft).some((member) => isAction(draft, member.key) || callsAction(member));
}

/**
 * A store's action may copy the state object and discard this one. So plain assignments are made
 * first, before any action runs.
 */
function assignAhead(draft: Draft, data: Members): unknown {
  const holder = holderOf(
    draft.parent && Object.isFrozen(data) ? shallowCopy(data) : data,
    draft.access,
  );
  for (const member of writtenMembers(draft)) {
    if (hasSetter(holder, member.key)) continue;
    if (isReplaced(member) || member.isRemoved) writeMember(holder, member, false);
    else {
      const inner = read(holder, member.key);
      if (isData(inner)) write(holder, member.key, assignAhead(member, inner));
    }
  }
  return holder.current;
}

export function apply(root: Draft): unknown {
  noteSuperseded(root);
  expectApplicable(root, true);
  if (callsAction(root)) assignAhead(root, root.current as Members);
  return writeInto(root.current, root, false);
}
