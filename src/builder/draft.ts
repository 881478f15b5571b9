// A builder does not touch the record until `apply`. It keeps a tree of drafts, one for each value
// that a write has reached. A scratch draft is one for a new value that is not yet attached to that
// tree.
import { step, withDeniesOf, type Access } from '../access/access.js';
import { KeyedSet } from '../shape/keyed-set.js';
import { isObject } from '../shape/values.js';
import { read, type Holder } from '../objects/index.js';
import { repeatsRecord } from './change-detection/repeats.js';

/** The keys of a list's items, by their text. */
export interface ListKeys {
  /** How many items have each key now. */
  taken: Map<string, number>;
  /** The keys that the stored list has. */
  stored: Set<string | undefined>;
}

/**
 * The pending state of one value. `before` is what the record had, and `current` is what replaces
 * it.
 */
export interface Draft extends Holder {
  before: unknown;
  /** The root has no parent, and an empty key. */
  parent: Draft | undefined;
  key: string;
  /**
   * Whether it or anything inside was written. A refused write leaves drafts for which this is
   * false.
   */
  isWritten: boolean;
  /** Whether its key is to be deleted, as opposed to set to `undefined`. */
  isRemoved: boolean;
  /** Whether it was last given the value that the record had at that time. */
  isRepeat: boolean;
  /** Whether it is a repeat of a value that has changed since, so that `apply` skips it. */
  isSuperseded: boolean;
  inner: KeyedSet<Draft> | undefined;
  /** The next draft in the parent's `inner`. */
  next: Draft | undefined;
  /** The members that were written, in the order of their first write. */
  written: Draft[] | undefined;
  /** In a list that was resized, all its items. They take the place of `inner` and `written`. */
  items: Draft[] | undefined;
  keys: ListKeys | undefined;
  /** The items by the text of their key, which is `null` where several share it. */
  byKey: Map<string, Draft | null> | undefined;
  /** Whether a resized list is known to have no stored object among its items. */
  isPlainList: boolean;
  /**
   * A copy of the stored list from when the draft was made, since the list may be mutated later.
   */
  found: unknown[] | undefined;
  /** The items that the last `apply` left in it. */
  left: unknown[] | undefined;
}

/** Every field is set here, so that all drafts have one hidden class and stay fast. */
export function draftOf(value: unknown, access: Access, parent?: Draft, key = ''): Draft {
  return {
    before: value,
    current: value,
    access,
    parent,
    key,
    isWritten: false,
    isRemoved: false,
    isRepeat: false,
    isSuperseded: false,
    inner: undefined,
    next: undefined,
    written: undefined,
    items: undefined,
    keys: undefined,
    byKey: undefined,
    isPlainList: false,
    found: Array.isArray(value) ? [...(value as unknown[])] : undefined,
    left: undefined,
    methods: undefined,
    isPlain: undefined,
    hidesProtected: undefined,
  };
}

export function pathOf({ parent, key }: Draft): string[] {
  return parent ? [...pathOf(parent), key] : [];
}

export function isReplaced(draft: Draft): boolean {
  return !Object.is(draft.current, draft.before);
}

/** Whether it is, or is inside, an object that replaces what the record had. */
export function isInNewObject(draft: Draft | undefined): boolean {
  if (!draft) return false;
  return (isReplaced(draft) && !Array.isArray(draft.current)) || isInNewObject(draft.parent);
}

/** The items of a resized list get their index here, so that a resize need not visit each. */
export function writtenMembers({ written = [], items }: Draft): readonly Draft[] {
  if (!items) return written;
  items.forEach((item, index) => (item.key = String(index)));
  return items.filter((item) => item.isWritten);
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
  parent.inner ??= new KeyedSet();
  let draft = parent.items ? parent.items[Number(key)] : parent.inner.get(key);
  if (!draft) {
    const value = read(parent, key);
    draft = draftOf(value, accessTo(value, parent, key), parent, key);
    parent.inner.add(draft);
  }
  return draft;
}

function markWritten(draft: Draft): void {
  if (draft.isWritten) return;
  draft.isWritten = true;
  if (!draft.parent) return;
  (draft.parent.written ??= []).push(draft);
  markWritten(draft.parent);
}

/** Puts a whole value in place, and drops the earlier writes inside. */
export function replace(draft: Draft, value: unknown): void {
  draft.isRepeat = repeatsRecord(draft, value);
  draft.current = value;
  draft.isRemoved = false;
  draft.inner = undefined;
  draft.written = undefined;
  draft.items = undefined;
  draft.keys = undefined;
  draft.byKey = undefined;
  draft.isPlainList = false;
  draft.methods = undefined;
  draft.isPlain = undefined;
  draft.hidesProtected = undefined;
  markWritten(draft);
}

/** Puts a copy of the object in its place, and keeps the earlier writes inside. */
export function replaceUnderWrites(draft: Draft, copy: object): void {
  draft.current = copy;
  draft.isRepeat = false;
  markWritten(draft);
}

export function erase(draft: Draft): void {
  replace(draft, undefined);
  draft.isRemoved = true;
}

/**
 * A scratch draft with a new value for the draft's place. `adopt` attaches it, with the writes
 * inside.
 */
export function scratchFor(draft: Draft, value: unknown): Draft {
  const scratch = draftOf(undefined, draft.access, draft.parent, draft.key);
  scratch.current = value;
  // This stops a write inside from flagging the parent as written.
  scratch.isWritten = true;
  return scratch;
}

export function adopt(draft: Draft, scratch: Draft): void {
  replace(draft, scratch.current);
  draft.inner = scratch.inner;
  draft.items = scratch.items;
  draft.written = scratch.written;
  for (const member of draft.items ?? draft.inner?.all() ?? []) member.parent = draft;
}
