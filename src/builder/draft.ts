import { step, withDeniesOf, type Access } from '../access/access.js';
import { isObject } from '../shape/values.js';
import { read, type Holder } from './fields.js';

/** The pending state of one value: what the source had, what replaces it, and writes inside. */
export interface Draft extends Holder {
  before: unknown;
  /** The root has no parent, and an empty key. */
  parent: Draft | undefined;
  key: string;
  /** Whether it or anything inside was written. A refused write leaves drafts that were not. */
  isWritten: boolean;
  inner: Map<string, Draft> | undefined;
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
    inner: undefined,
    methods: undefined,
  };
}

export function pathOf({ parent, key }: Draft): string[] {
  return parent ? [...pathOf(parent), key] : [];
}

export function isReplaced(draft: Draft): boolean {
  return draft.current !== draft.before;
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
  }
  return draft;
}

/** Puts a whole value in place, and drops the earlier writes inside. */
export function replace(draft: Draft, value: unknown): void {
  draft.current = value;
  draft.inner = undefined;
  draft.methods = undefined;
  for (let link: Draft | undefined = draft; link; link = link.parent) link.isWritten = true;
}
