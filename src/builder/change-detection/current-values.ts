// A draft keeps the value that it first read. These functions read the record again.
import { readerOf } from '../../objects/index.js';
import { isReplaced, writtenMembers, type Draft } from '../draft.js';

type CurrentValue = [draft: Draft, now: unknown];

/** The draft and each written one inside it, with the value that the record has there now. */
export function currentValues(
  draft: Draft,
  value: unknown,
  all: CurrentValue[] = [],
): CurrentValue[] {
  all.push([draft, value]);
  if (isReplaced(draft) && !draft.items) return all;
  const readNow = readerOf(value, draft.access);
  for (const member of writtenMembers(draft)) {
    // A resized list keeps the items that it found, under other indices.
    currentValues(member, draft.items ? member.before : readNow(member.key), all);
  }
  return all;
}
