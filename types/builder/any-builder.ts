// `Builder` with no context: what a store takes.
import type { Deferred } from '../shape/deferred.js';
import type { AnyModel, ContextSelector, DataOf, GuardsOf, parts } from '../table/parts.js';
import type { ChangesOf } from './changes.js';
import type { WithOf } from './reasons.js';

/**
 * What a builder knows of its model: the data, and the table if there are states. Two builders are
 * compared with `any` for `Model`, so only `AnyBuilder` asks.
 */
export type IsOf<Data, Access> = <
  Model extends [Data, [Access] extends [WithOf] ? Access['of'] : unknown],
>(
  model: Model,
) => void;

/**
 * A `Builder` with no context, as hovers, errors and emitted declarations name it. In a signature,
 * write `Builder`.
 *
 * @example
 * ```ts
 * import type { Builder, Model } from 'writable-by';
 *
 * type Notes = Model<{ text: string }, { author: { allow: ['text'] } }>;
 * declare const note: Builder<Notes>;
 * note.setText(''); // error: on type 'AnyBuilder<Notes,
 * ```
 */
export interface AnyBuilder<in out Of extends AnyModel, in out Source> {
  readonly [parts]: {
    name: ContextSelector<Of>;
    isOf: (model: [DataOf<Of>, Of]) => void;
    guards: GuardsOf<Of>;
  };
  /** The record with the writes. It throws on a class instance, which cannot be copied. */
  build(): Source;
  /** Writes into the record and returns it. For a new record, it is the same as `build`. */
  apply(): Source;
  /** The changed top-level fields with their complete new values, as an SQL `UPDATE` needs them. */
  changes(): Deferred<Source, ChangesOf<Source, DataOf<Of>>, Partial<Source>>;
  /** The dot paths whose value differs from the source's. */
  changedPaths(): string[];
  /** The old and the new value at each of `changedPaths()`. */
  diff(): { path: string[]; before: unknown; after: unknown }[];
  /** Runs the guards and waits for each. It rejects with one `WriteDeniedError`. */
  verify(): Promise<this>;
}
