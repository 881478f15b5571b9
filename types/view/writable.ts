import type { AccessOf } from '../access/access-of.js';
import type { Deferred, Phase } from '../shape/deferred.js';
import type { NotKnownYet } from '../table/messages.js';
import type { AnyModel, ContextSelector, DataOf } from '../table/parts.js';
import type { Locks } from './locks.js';
import type { View } from './view.js';

type ViewEach<Data, Access> = Data extends unknown ? View<Data, Access> : never;

/** Generic code can read the view, and cannot pass another context's view for it. */
interface ViewPhases<in out Of extends AnyModel, in out Name> {
  invariant: (parameter: [Of, Name]) => [Of, Name];
  generic: Locks<Name> & Deferred<Of, ViewEach<DataOf<Of>, AccessOf<Of, never>>, NotKnownYet>;
  [concrete: number]: ViewEach<DataOf<Of>, AccessOf<Of, Name>>;
}

/**
 * The model as one context sees it. Forbidden setters are absent, forbidden fields are deeply
 * read-only, and wholly writable values keep their own type. The data is assignable to each view.
 *
 * `['a', 'b']` holds both contexts. `'a' | 'b'` is one of them, and offers what both may write.
 *
 * @example
 * ```ts
 * import type { Model, Writable } from 'writable-by';
 *
 * type Notes = Model<{ text: string; pinned: boolean }, { author: { allow: ['text'] } }>;
 *
 * function edit(note: Writable<Notes, 'author'>): void {
 *   note.text = 'Hello';
 *   note.pinned = true; // error: Cannot assign to 'pinned'
 * }
 * ```
 */
export type Writable<Of extends AnyModel, Name extends ContextSelector<Of>> = ViewPhases<
  Of,
  Name
>[Phase<Of | Name>] &
  // Adds nothing, but only an intersection keeps this alias for hovers and errors.
  ([Name] extends [never] ? unknown : unknown);
