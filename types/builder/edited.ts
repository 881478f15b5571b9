import type { AnyKey } from '../shape/literals.js';
import type { AnyModel, BareName, ContextSelector, DataOf } from '../table/parts.js';
import type { StateFieldOf, StatesOf, ValuesOf, WithState } from '../table/states.js';
import type { Unlocked } from '../view/locks.js';
import type { Writable } from '../view/writable.js';

/**
 * A view or a subtype comes back as it is. The narrow type of a literal does not, since a write can
 * leave it: `{ bio: null }` is edited as the model.
 */
type Widened<Source, Data> = [Source] extends [Unrestricted]
  ? keyof Source extends AnyKey<Data>
    ? true extends IsLike<Data, Source>
      ? Source
      : Data
    : Source
  : Source;

type Unrestricted = object & Unlocked;

type IsLike<Data, Source> = Data extends Source
  ? keyof Data extends keyof Source
    ? true
    : never
  : never;

/** A write can also leave the state, so what comes back does not say which that is. */
type InAnyState<Source, Of extends AnyModel, Name> = [Source] extends [Unrestricted]
  ? StatesOf<Of> extends ValuesOf<Source, StateFieldOf<Of>>
    ? Widened<Source, DataOf<Of>>
    : DataOf<Of>
  : Writable<Of, Extract<BareName<Name>, ContextSelector<Of>>>;

/** What `build` and `apply` give back. */
export type Edited<Source, Of extends AnyModel, Name> = Of extends WithState
  ? InAnyState<Source, Of, Name>
  : Widened<Source, DataOf<Of>>;
