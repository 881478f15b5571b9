// `Builder` without a context: the parameter type for code that saves any builder of a model.
import type { Deferred } from '../shape/deferred.js';
import type { AnyModel, ContextSelector, DataOf, GuardsOf, parts } from '../table/parts.js';
import type { ChangesOf } from './changes.js';
import type { WithOf } from './reasons.js';

/**
 * Ties a builder to its model's data, and to its table if that has states. Only assignment to
 * `AnyBuilder` checks this. When two other builders are compared, both signatures are generic, and
 * the compiler replaces `Model` by `any`.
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
  /**
   * A new object with the writes. It throws a `TypeError` on a class instance: use `apply` there.
   */
  build(): Source;
  /** Writes into the record and returns it. For a new record, it is the same as `build`. */
  apply(): Source;
  /** The changed top-level fields with their complete new values, as an SQL `UPDATE` needs them. */
  changes(): Deferred<Source, ChangesOf<Source, DataOf<Of>>, Partial<Source>>;
  /** The dot paths whose value differs from the record's. */
  changedPaths(): string[];
  /** The old and the new value at each of `changedPaths()`. */
  diff(): { path: string[]; before: unknown; after: unknown }[];
  /**
   * Runs the guards one at a time and awaits each. It resolves to this builder, or rejects with one
   * `WriteDeniedError` that has all the refusals. Results then skip the guards until the next
   * successful write, or until a guarded value, old or new, is mutated.
   */
  verify(): Promise<this>;
}
