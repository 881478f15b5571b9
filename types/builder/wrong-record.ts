// Gives a short error when `edit` is passed a record of the wrong type. An error about all that
// `edit` accepts would print the table and the context's view in full.
import type { LookUpEach } from '../shape/literals.js';
import type { FunctionKeys } from '../shape/members.js';
import type { Refused } from '../table/messages.js';
import type { Unlocked } from '../view/locks.js';
import type { ViewIsWeaker } from './messages.js';

/** The fields that fit a view and not the data, as a read-only list does. */
type FieldsOfView<Source, Data, Accepted, Key = keyof Source> = Key extends keyof Source
  ? [Source[Key]] extends [LookUpEach<Data, Key>]
    ? never
    : [Source[Key]] extends [LookUpEach<Accepted, Key>]
      ? Key
      : never
  : never;

/**
 * `Accepted`, or a shorter type if the record does not fit it. A literal may fit although its
 * inferred type does not, as with `{ ...view, kind: 'a' }`, so a copy of a view keeps `Accepted`.
 */
export type ShortIfWrong<Source, Data, Accepted> = [Source] extends [Accepted]
  ? Accepted
  : [Extract<Source, object>] extends [object & Unlocked]
    ? [FieldsOfView<Source, Data, Accepted> | Exclude<FunctionKeys<Data>, keyof Source>] extends [
        never,
      ]
      ? Data
      : Accepted
    : Refused<ViewIsWeaker>;
