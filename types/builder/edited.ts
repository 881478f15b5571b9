import type { AnyKey } from '../shape/literals.js';
import type { AnyModel, BareName, ContextSelector, DataOf } from '../table/parts.js';
import type { StateFieldOf, StatesOf, ValuesOf, WithState } from '../table/states.js';
import type { Unlocked } from '../view/locks.js';
import type { Writable } from '../view/writable.js';

/**
 * The result type for a record of type `Source`. A view, or a subtype with more fields, is kept.
 * The narrow type of a literal becomes the model's, since a write may not fit it: `{ bio: null }`
 * can be given a string.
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

/** A write can change the state, so the result is not narrowed to the state that the record had. */
type InAnyState<Source, Of extends AnyModel, Name> = [Source] extends [Unrestricted]
  ? StatesOf<Of> extends ValuesOf<Source, StateFieldOf<Of>>
    ? Widened<Source, DataOf<Of>>
    : DataOf<Of>
  : Writable<Of, Extract<BareName<Name>, ContextSelector<Of>>>;

/** The type that `build` and `apply` return. */
export type Edited<Source, Of extends AnyModel, Name> = Of extends WithState
  ? InAnyState<Source, Of, Name>
  : Widened<Source, DataOf<Of>>;
