import { step, type Access } from './access.js';
import { quote } from './issues.js';
import { read, write, type Holder } from './members.js';
import { isData, isSame, type Members } from './values.js';

/** The pending state of one value: what the source had, what replaces it, and writes inside. */
export interface Draft extends Holder {
  before?: unknown;
  parent?: Draft;
  key?: string;
  /** Whether it or anything inside was written. A refused write leaves drafts that were not. */
  written?: boolean;
  inner?: Map<string, Draft>;
}

export function pathOf({ parent, key }: Draft): string[] {
  return parent ? [...pathOf(parent), key as string] : [];
}

export function draftOf(value: unknown, access: Access, parent?: Draft, key?: string): Draft {
  return { value, access, parent, key, before: value };
}

export function enter(parent: Draft, key: string): Draft {
  let draft = (parent.inner ??= new Map<string, Draft>()).get(key);
  if (!draft) {
    draft = draftOf(read(parent, key), step(parent.access, key), parent, key);
    parent.inner.set(key, draft);
  }
  return draft;
}

export function replace(draft: Draft, value: unknown): void {
  draft.value = value;
  draft.inner = draft.methods = undefined;
  for (let link: Draft | undefined = draft; link; link = link.parent) link.written = true;
}

export function changedPaths(draft: Draft): string[] {
  return draft.value === draft.before
    ? [...(draft.inner?.values() ?? [])].flatMap(changedPaths)
    : isSame(draft.before, isData(draft.value) ? build(draft) : draft.value)
      ? []
      : [pathOf(draft).join('.')];
}

export function copy(draft: Draft): Members {
  const { value } = draft;
  if (!isData(value)) {
    throw new TypeError(
      `Cannot copy the class instance ${quote(['source', ...pathOf(draft)])}: use apply()`,
    );
  }
  return (
    Array.isArray(value)
      ? value.slice()
      : Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value) as object | null)
  ) as Members;
}

/** Puts the changed members into `target`, or into a copy made at the first change. */
export function build(draft: Draft, target?: Members): unknown {
  if (draft.inner) {
    for (const inner of draft.inner.values()) {
      const value = build(inner);
      if (inner.value === inner.before ? value !== inner.value : !isSame(inner.before, value)) {
        (target ??= copy(draft))[inner.key as string] = value;
      }
    }
  }
  return target ?? draft.value;
}

export function apply(draft: Draft): unknown {
  // Data that was handed in may be frozen or shared with a protected field, so it is copied.
  if (draft.value !== draft.before && isData(draft.value)) return build(draft);
  draft.inner?.forEach((inner, key) => {
    if (inner.written) write(draft, key, apply(inner));
  });
  return draft.value;
}
