// The source may change while a builder is open, and its drafts do not follow.
import type { Access } from '../access/access.js';
import { read } from '../objects/index.js';
import { isObject } from '../shape/values.js';
import { isReplaced, writtenMembers, type Draft } from './draft.js';

export function readerOf(current: unknown, access: Access): (key: string) => unknown {
  const holder = { current, access, methods: undefined };
  return (key) => (isObject(current) ? read(holder, key) : undefined);
}

type Stored = [draft: Draft, now: unknown];

/** The draft and each written one inside it, with the value that the source has there now. */
export function storedNow(draft: Draft, value: unknown, all: Stored[] = []): Stored[] {
  all.push([draft, value]);
  if (isReplaced(draft) && !draft.items) return all;
  const readNow = readerOf(value, draft.access);
  for (const member of writtenMembers(draft)) {
    // A resized list keeps the very items that it found, under other indices.
    storedNow(member, draft.items ? member.before : readNow(member.key), all);
  }
  return all;
}
