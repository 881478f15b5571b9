import { step, withDeniesOf, type Access } from '../access/access.js';
import { isObject } from '../shape/values.js';
import { read, type Holder } from '../objects/index.js';

/** The keys of a list's items, by their text. */
export interface ListKeys {
  /** How many items have each key now. */
  taken: Map<string, number>;
  /** The keys that the source has. */
  stored: Set<string | undefined>;
}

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
  /** In a list that was resized, all its items. They take the place of `inner`, which stays empty. */
  items: Draft[] | undefined;
  keys: ListKeys | undefined;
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
    items: undefined,
    keys: undefined,
    methods: undefined,
  };
}

export function pathOf({ parent, key }: Draft): string[] {
  return parent ? [...pathOf(parent), key] : [];
}

export function isReplaced(draft: Draft): boolean {
  return !Object.is(draft.current, draft.before);
}

/** Whether it is, or is inside, an object that took the place of what the source had. */
export function isInNewObject(draft: Draft | undefined): boolean {
  if (!draft) return false;
  return (isReplaced(draft) && !Array.isArray(draft.current)) || isInNewObject(draft.parent);
}

/** The members that have a draft. Items get their new index here, so that a resize need not visit each. */
export function membersOf({ inner, items }: Draft): Iterable<Draft> {
  items?.forEach((item, index) => (item.key = String(index)));
  return items ?? inner?.values() ?? [];
}

export function writtenMembers(draft: Draft): Draft[] {
  return [...membersOf(draft)].filter((member) => member.isWritten);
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
  let draft = parent.items ? parent.items[Number(key)] : parent.inner.get(key);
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
  draft.items = undefined;
  draft.keys = undefined;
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
  draft.items = scratch.items;
  for (const member of membersOf(draft)) member.parent = draft;
}
