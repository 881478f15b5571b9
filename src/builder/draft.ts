import { step, type Access } from '../access/access.js';
import { quote } from '../input/issues.js';
import { hasSetter, read, write, type Holder } from './fields.js';
import { isData, isSame, type Members } from '../shape/values.js';

/** The pending state of one value: what the source had, what replaces it, and writes inside. */
export interface Draft extends Holder {
  before?: unknown;
  parent?: Draft;
  key?: string;
  /** Whether it or anything inside was written. A refused write leaves drafts that were not. */
  written?: boolean;
  inner?: Map<string, Draft>;
}

export const pathOf = ({ parent, key }: Draft): string[] =>
  parent ? [...pathOf(parent), key as string] : [];

/** With the fields that a write sets there from the start, drafts keep one shape and stay quick. */
export const draftOf = (value: unknown, access: Access, parent?: Draft, key?: string): Draft => ({
  current: value,
  access,
  parent,
  key,
  before: value,
  written: false,
  inner: undefined,
});

export const enter = (parent: Draft, key: string): Draft => {
  let draft = (parent.inner ??= new Map<string, Draft>()).get(key);
  if (!draft) {
    draft = draftOf(read(parent, key), step(parent.access, key), parent, key);
    parent.inner.set(key, draft);
  }
  return draft;
};

export const replace = (draft: Draft, value: unknown): void => {
  draft.current = value;
  draft.inner = draft.methods = undefined;
  for (let link: Draft | undefined = draft; link; link = link.parent) link.written = true;
};

export const changedPaths = (draft: Draft): string[] =>
  draft.current === draft.before
    ? [...(draft.inner?.values() ?? [])].flatMap(changedPaths)
    : isSame(draft.before, isData(draft.current) ? build(draft) : draft.current)
      ? []
      : [pathOf(draft).join('.')];

export const copy = (draft: Draft): Members => {
  const value = draft.current;
  if (!isData(value)) {
    throw new TypeError(`${quote(['source', ...pathOf(draft)])} is a class instance: use apply()`);
  }
  return (
    Array.isArray(value)
      ? [...value]
      : Object.getPrototypeOf(value)
        ? { ...value }
        : { __proto__: null, ...value }
  ) as Members;
};

/** Puts the changed members into `target`, or into a copy made at the first change. */
export const build = (draft: Draft, target?: Members): unknown => {
  if (draft.inner) {
    for (const inner of draft.inner.values()) {
      const value = build(inner);
      if (inner.current === inner.before ? value !== inner.current : !isSame(inner.before, value)) {
        (target ??= copy(draft))[inner.key as string] = value;
      }
    }
  }
  return target ?? draft.current;
};

/**
 * Writes into `target`, which is read anew, since an earlier setter may have replaced it. Data is
 * copied first where it was handed in, or where a setter is waiting to see the new value.
 */
export const apply = (draft: Draft, target: unknown, isBorrowed?: unknown): unknown => {
  const holder = { ...draft, current: target };
  if (isBorrowed && draft.inner && isData(target)) holder.current = copy(holder);
  draft.inner?.forEach((inner, key) => {
    if (!inner.written) return;
    const value =
      inner.inner && inner.current === inner.before
        ? apply(inner, read(holder, key), isBorrowed ?? hasSetter(holder, key))
        : apply(inner, inner.current, true);
    write(holder, key, value);
  });
  return holder.current;
};
