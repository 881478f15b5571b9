// A thin builder does not mutate the record. It keeps its pending writes in a tree of drafts. A
// draft is the pending state of one value, and there is one for each value that a write has
// reached.
import { KeyedSet } from '../../shape/keyed-set.js';
import { hasIndex, isObject, isPlain, shallowCopy, type Members } from '../../shape/values.js';

/** A path as a list of keys. */
export type Keys = readonly (string | number)[];

export interface ThinDraft {
  key: string;
  /** The value before any write. */
  before: unknown;
  /** The value that was last assigned, or else `before`. It lacks the writes to its members. */
  current: unknown;
  /** Whether the key is to be deleted, as opposed to being set to `undefined`. */
  isRemoved: boolean;
  inner: KeyedSet<ThinDraft> | undefined;
  /** The next draft in the parent's `inner`. */
  next: ThinDraft | undefined;
  /** For a list that was resized, the drafts of all its items. They are used instead of `inner`. */
  items: ThinDraft[] | undefined;
}

export function draftOf(key: string, value: unknown): ThinDraft {
  return {
    key,
    before: value,
    current: value,
    isRemoved: false,
    inner: undefined,
    next: undefined,
    items: undefined,
  };
}

export function cannotWrite(path: Keys, reason: string): TypeError {
  return new TypeError(`Cannot write "${path.join('.')}": ${reason}.`);
}

/** Why the key cannot be written in the parent, or `undefined` if it can. */
function obstacleAt({ current, inner, items }: ThinDraft, key: string): string | undefined {
  if (key === '__proto__') return '__proto__ is not a field';
  if (Array.isArray(current)) {
    return hasIndex(items ?? current, key) ? undefined : `there is no item ${key}`;
  }
  // A parent that already has drafts of members was checked when the first was made.
  if (inner || isPlain(current)) return undefined;
  return isObject(current) ? 'a class instance cannot be copied' : 'a parent is absent';
}

/** The draft of one member, which is created on first use. `path` is only for the error message. */
export function enter(parent: ThinDraft, key: string, path: Keys): ThinDraft {
  let draft = parent.inner?.get(key);
  if (draft) return draft;
  const obstacle = obstacleAt(parent, key);
  if (obstacle) throw cannotWrite(path, obstacle);
  if (parent.items) return parent.items[Number(key)] as ThinDraft;
  const members = parent.current as Members;
  // `Object.hasOwn` is slower, by a twentieth of a whole update.
  const isOwn = Object.prototype.hasOwnProperty.call(members, key);
  draft = draftOf(key, isOwn ? members[key] : undefined);
  (parent.inner ??= new KeyedSet()).add(draft);
  return draft;
}

/** Replaces the draft's value, and discards the earlier writes to its members. */
export function replace(draft: ThinDraft, value: unknown): void {
  draft.current = value;
  draft.isRemoved = false;
  draft.inner = undefined;
  draft.items = undefined;
}

/** The drafts of a list's items, in an array that the caller may resize. */
export function itemsOf(list: ThinDraft): ThinDraft[] {
  list.items ??= Array.from(
    list.current as unknown[],
    (item, index) => list.inner?.get(String(index)) ?? draftOf('', item),
  );
  list.inner = undefined;
  return list.items;
}

/** The value with its pending writes. It is the same object if nothing inside has changed. */
export function valueAfter({ current, inner, items }: ThinDraft): unknown {
  if (items) {
    const old = current as unknown[];
    const next = items.map(valueAfter);
    const isSame = old.length === next.length && next.every((item, at) => Object.is(item, old[at]));
    return isSame ? old : next;
  }
  if (!inner) return current;
  let copy: Members | undefined;
  for (let member = inner.first; member; member = member.next) {
    const after = valueAfter(member);
    if (Object.is(after, member.before)) continue;
    copy ??= shallowCopy(current as Members);
    if (member.isRemoved) delete copy[member.key];
    else copy[member.key] = after;
  }
  return copy ?? current;
}
