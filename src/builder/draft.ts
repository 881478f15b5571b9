import { step, withDeniesOf, type Access } from '../access/access.js';
import { isObject } from '../shape/values.js';
import { read, type Holder } from '../objects/index.js';

/** The pending state of one value: what the source had, what replaces it, and writes inside. */
export interface Draft extends Holder {
  before: unknown;
  /** The root has no parent, and an empty key. */
  parent: Draft | undefined;
  key: string;
  /** Whether it or anything inside was written. A refused write leaves drafts that were not. */
  isWritten: boolean;
  /** Whether its key is to go, as opposed to holding `undefined`. */
  isRemoved: boolean;
  inner: Map<string, Draft> | undefined;
  /** The member that was put into `inner` last. */
  newest: Draft | undefined;
}

/** With every field there from the start, drafts keep one shape and stay quick. */
export function draftOf(value: unknown, access: Access, parent?: Draft, key = ''): Draft {
  return {
    before: value,
    current: value,
    access,
    parent,
    key,
    isWritten: false,
    isRemoved: false,
    inner: undefined,
    newest: undefined,
    methods: undefined,
  };
}

export function pathOf({ parent, key }: Draft): string[] {
  return parent ? [...pathOf(parent), key] : [];
}

export function isReplaced(draft: Draft): boolean {
  return !Object.is(draft.current, draft.before);
}

export function writtenMembers(draft: Draft): Draft[] {
  return [...(draft.inner?.values() ?? [])].filter((member) => member.isWritten);
}

/** A relation can lead back to an object on the way here, as `user.profile.user` does. */
function accessTo(value: unknown, parent: Draft, key: string): Access {
  let access = step(parent.access, key);
  if (!isObject(value)) return access;
  for (let outer: Draft | undefined = parent; outer; outer = outer.parent) {
    if (outer.current === value) access = withDeniesOf(outer.access, access);
  }
  return access;
}

/** The draft of one member, made on first need. */
export function enter(parent: Draft, key: string): Draft {
  parent.inner ??= new Map();
  let draft = parent.inner.get(key);
  if (!draft) {
    const value = read(parent, key);
    draft = draftOf(value, accessTo(value, parent, key), parent, key);
    parent.inner.set(key, draft);
    parent.newest = draft;
  }
  return draft;
}

function moveToEnd(parent: Draft, member: Draft): void {
  if (parent.newest === member || parent.inner?.get(member.key) !== member) return;
  parent.inner.delete(member.key);
  parent.inner.set(member.key, member);
  parent.newest = member;
}

/** Members are kept in the order of their first write, though they may have been read earlier. */
function markWritten(draft: Draft): void {
  if (draft.isWritten) return;
  draft.isWritten = true;
  if (!draft.parent) return;
  moveToEnd(draft.parent, draft);
  markWritten(draft.parent);
}

/** Puts a whole value in place, and drops the earlier writes inside. */
export function replace(draft: Draft, value: unknown): void {
  draft.current = value;
  draft.isRemoved = false;
  draft.inner = undefined;
  draft.methods = undefined;
  markWritten(draft);
}

export function erase(draft: Draft): void {
  replace(draft, undefined);
  draft.isRemoved = true;
}

/** A new value for the draft's place. Writes into it stay apart from the record until `adopt`. */
export function scratchFor(draft: Draft, value: unknown): Draft {
  return { ...draftOf(value, draft.access, draft.parent, draft.key), before: undefined };
}

export function adopt(draft: Draft, scratch: Draft): void {
  replace(draft, scratch.current);
  draft.inner = scratch.inner;
  for (const member of draft.inner?.values() ?? []) member.parent = draft;
}

export function itemsOf(list: Draft): Draft[] {
  return Array.from(list.current as unknown[], (_, index) => enter(list, String(index)));
}

/** A place for an item that `rearrange` is going to put in. */
export function newItem(list: Draft, index: number): Draft {
  return draftOf(undefined, step(list.access, String(index)), list, String(index));
}

/** Gives a list other items. Each takes its pending writes along. */
export function rearrange(list: Draft, items: Draft[]): void {
  replace(
    list,
    items.map((item) => item.before),
  );
  for (const [index, item] of items.entries()) item.key = String(index);
  list.inner = new Map(items.map((item) => [item.key, item]));
}
