import type { AccessOf, PlainAccess } from '../access/access-of.js';
import type {
  MarkedWithoutContext,
  MayWithdraw,
  WithWithdrawn,
} from '../access/withdrawn-methods.js';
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
import type { RecordView } from './view.js';

type ViewAccess<Of extends AnyModel, Name, Access> = [] extends Name
  ? MarkedWithoutContext<WithWithdrawn<Access, Of, Name>, DataOf<Of>>
  : MayWithdraw<Of> extends true
    ? WithWithdrawn<Access, Of, Name>
    : Access;

/**
 * The name that hovers and errors show for a view with states. The second member is `never`, but
 * only a type that is declared as a union keeps its alias when it resolves to one.
 */
type WritableByState<Name, Of extends AnyModel, States> =
  | StateViews<DataOf<Of>, StateFieldOf<Of>, Of, Name, PossibleStates<Of, Selected<Name, States>>>
  | (Of extends unknown ? never : never);

type ViewOf<Of extends AnyModel, Name, States> = Of extends WithState
  ? WritableByState<Name, Of, States>
  : RecordView<
      DataOf<Of>,
      ViewAccess<
        Of,
        Name,
        PlainAccess<DataOf<Of>, TableOf<Of>, OptionsOf<Of>, Name, GuardedPaths<OptionsOf<Of>>>
      >
    >;

/** In generic code the view can be read, and another context's view is not assignable to it. */
interface ViewPhases<in out Of extends AnyModel, in out Name, in out States> {
  view: (parameter: [Of, Name, States]) => [Of, Name, States];
  generic: Locks<Selected<Name, States>> &
    Deferred<Of, RecordView<DataOf<Of>, AccessOf<Of, never>>, NotKnownYet>;
  [concrete: number]: ViewOf<Of, Name, States>;
}

/**
 * The name under which hovers, errors and emitted declarations show a `Writable`. The context comes
 * first, since the model's type is long. In a signature, write `Writable`.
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
  // This changes nothing, but only an intersection keeps the alias in hovers and errors. With `{}`
  // instead, the members of a union would lose their aliases, and emitted declarations could not
  // name a narrowed view.
  (Of extends unknown ? unknown : unknown);

/**
 * The model as one context sees it. Forbidden setters are absent, forbidden fields are deeply
 * read-only, and wholly writable values keep their own type. Any other method can be called only if
 * it is a reader, or if `mutators` or `allow` permits it. The data is assignable to each view.
 *
 * `['a', 'b']` combines the permissions of both contexts. `'a' | 'b'` means one of them, and
 * permits only what both may write.
 *
 * If the table has `when`, the view is a union, and testing the state field unlocks the writes of
 * that state. Pass a state as the last argument to get the view in that state.
 *
 * A path with `values` or a guard is read-only here, so write it through a builder.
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
  ? // The condition makes hovers and errors show the alias `WritableBy`, and not this one.
    WritableBy<Name, Of, States>
  : WritableBy<Name, Of, States>;
