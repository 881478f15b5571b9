import type { AnyKey } from '../shape/literals.js';
import type { Unlocked } from '../view/locks.js';

/**
 * A view or a subtype comes back as it is. The narrow type of a literal does not, since a write can
 * leave it: `{ bio: null }` is edited as the model.
 */
export type Edited<Source, Data> = [Source] extends [object & Unlocked]
  ? [Exclude<keyof Source, AnyKey<Data>>] extends [never]
    ? true extends IsLike<Data, Source>
      ? Source
      : Data
    : Source
  : Source;

type IsLike<Data, Source> = Data extends Source
  ? keyof Data extends keyof Source
    ? true
    : never
  : never;
