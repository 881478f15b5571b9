import type { AccessOf, PlainAccess } from '../access/access-of.js';
import type { Deferred, Phase } from '../shape/deferred.js';
import type { NotKnownYet } from '../table/messages.js';
import type {
  AnyModel,
  ContextSelector,
  DataOf,
  GuardedPaths,
  OptionsOf,
  TableOf,
} from '../table/parts.js';
import type {
  PossibleStates,
  Selected,
  StateArgument,
  StateFieldOf,
  WithState,
} from '../table/states.js';
import type { Locks } from './locks.js';
import type { StateViews } from './state-view.js';
import type { View } from './view.js';

type ViewEach<Data, Access> = Data extends unknown ? View<Data, Access> : never;

/** What hovers and errors call a view that is a union. Only a union keeps an alias for one. */
type WritableByState<Name, Of extends AnyModel, States> =
  | StateViews<DataOf<Of>, StateFieldOf<Of>, Of, Name, PossibleStates<Of, Selected<Name, States>>>
  | (Of extends unknown ? never : never);

type ViewOf<Of extends AnyModel, Name, States> = Of extends WithState
  ? WritableByState<Name, Of, States>
  : ViewEach<
      DataOf<Of>,
      PlainAccess<DataOf<Of>, TableOf<Of>, OptionsOf<Of>, Name, GuardedPaths<OptionsOf<Of>>>
    >;

/** Generic code can read the view, and cannot pass another context's view for it. */
interface ViewPhases<in out Of extends AnyModel, in out Name, in out States> {
  view: (parameter: [Of, Name, States]) => [Of, Name, States];
  generic: Locks<Selected<Name, States>> &
    Deferred<Of, ViewEach<DataOf<Of>, AccessOf<Of, never>>, NotKnownYet>;
  [concrete: number]: ViewOf<Of, Name, States>;
}

/**
 * A `Writable` as hovers, errors and emitted declarations name it: by its context first, since the
 * model is long. In a signature, write `Writable`.
 *
 * @example
 * ```ts
 * import type { Model, Writable } from 'writable-by';
 *
 * type Notes = Model<{ text: string }, { reader: {}; author: { allow: ['text'] } }>;
 * declare const read: Writable<Notes, 'reader'>;
 * const note: Writable<Notes, 'author'> = read; // error: Type 'WritableBy<"reader",
 * ```
 */
export type WritableBy<Name, Of extends AnyModel, States = any> = ViewPhases<
  Of,
  Name,
  States
>[Phase<Of | Name, States>] &
  // Adds nothing, but only an intersection keeps this alias for hovers and errors. With `{}`, the
  // members of a union would lose theirs, and no declaration could name a narrowed view.
  (Of extends unknown ? unknown : unknown);

/**
 * The model as one context sees it. Forbidden setters are absent, forbidden fields are deeply
 * read-only, and wholly writable values keep their own type. The data is assignable to each view.
 *
 * `['a', 'b']` holds both contexts. `'a' | 'b'` is one of them, and offers what both may write.
 *
 * Where the table has `when`, the view is a union, and a test of the state field unlocks the writes
 * of that state. The last argument gives the view in one state.
 *
 * A path with `values` or a guard is read-only here: write it through a builder.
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
export type Writable<
  Of extends AnyModel,
  Name extends ContextSelector<Of>,
  States extends StateArgument<Of> = any,
> = [States] extends [unknown]
  ? // The condition keeps this alias from taking the place of the other.
    WritableBy<Name, Of, States>
  : WritableBy<Name, Of, States>;
