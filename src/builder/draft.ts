import { step, type Access } from '../access/access.js';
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

/** The draft of one member, made on first need. */
export function enter(parent: Draft, key: string): Draft {
  parent.inner ??= new Map();
  let draft = parent.inner.get(key);
  if (!draft) {
    draft = draftOf(read(parent, key), step(parent.access, key), parent, key);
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
