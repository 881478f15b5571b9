// The function that starts a thin builder.
import type { Overlaps } from '../../access/unguarded.js';
import type { Deferred } from '../../shape/deferred.js';
import type { Takes } from '../../shape/literals.js';
import type { ObjectsAt } from '../../shape/paths.js';
import type { AtObject } from '../../table/expected-options.js';
import type { ObjectPaths } from '../../table/hints.js';
import type { NotKnownYet, Refused } from '../../table/messages.js';
import type {
  AnyModel,
  ContextSelector,
  DataOf,
  GuardedPaths,
  OptionsOf,
  parts,
} from '../../table/parts.js';
import type { DefaultIsGuarded } from '../messages.js';
import type { RecordToEdit } from '../starters.js';
import type { ThinBuilder } from './thin-builder.js';

/**
 * A function that starts a thin builder over a record. Use it for a parameter that takes an `edit`
 * from `thinBuilder`, or a function of your own that wraps one.
 *
 * @example
 * ```ts
 * import { thinBuilder, type Model, type ThinEdit } from 'writable-by';
 *
 * type Notes = Model<{ text: string }, { author: { allow: ['text'] } }>;
 * export const edit: ThinEdit<Notes, 'author'> = thinBuilder<Notes, 'author'>();
 * ```
 */
export interface ThinEdit<in out Of extends AnyModel, in out Name extends ContextSelector<Of>> {
  /** It lets generic code infer the model and the context from a `ThinEditor`. */
  readonly [parts]?: { of: Of; name: Name };
  <Source>(record: RecordToEdit<Of, Name, Source>): ThinBuilder<Of, Name, Source>;
}

/** No argument has this type. It is there so that the editor completes the paths. */
type PathCompletions<Of extends AnyModel> = NotKnownYet & {
  readonly [Path in string & Deferred<Of, ObjectPaths<DataOf<Of>, never>>]?: never;
};

/** A default writes all the fields of a new object, so a guard on any of them would have to run. */
type DefaultAt<Data, Guarded, Path> = AtObject<
  Data,
  Path,
  Overlaps<Guarded, Path> extends true
    ? Refused<DefaultIsGuarded<Path>>
    : () => ObjectsAt<Data, Path>
>;

/**
 * What `thinBuilder` returns: a `ThinEdit` that also has `defaults`. `Defaulted` is the paths that
 * have a default.
 *
 * @example
 * ```ts
 * import { thinBuilder, type Model, type ThinEditor } from 'writable-by';
 *
 * type Note = { links: { url: string; checked: boolean }[] };
 * type Notes = Model<Note, { author: { allow: ['links.*.url']; resize: ['links'] } }>;
 *
 * const plain = thinBuilder<Notes, 'author'>();
 * export const edit: ThinEditor<Notes, 'author', 'links.*'> = plain.defaults({
 *   'links.*': () => ({ url: '', checked: false }),
 * });
 * edit({ links: [] }).add('links', { url: '/help' }).build();
 * ```
 */
export interface ThinEditor<
  in out Of extends AnyModel,
  in out Name extends ContextSelector<Of>,
  Defaulted extends string = never,
> {
  readonly [parts]?: { of: Of; name: Name; defaults: Takes<Defaulted> };
  <Source>(record: RecordToEdit<Of, Name, Source>): ThinBuilder<Of, Name, Source, Defaulted>;
  /**
   * Returns a new `edit` that also has these defaults. Each is a function that returns the initial
   * value of a new item, or of an absent parent, at its path. The builder neither copies nor
   * mutates that value.
   */
  defaults<Paths extends string = never>(
    defaults:
      | {
          readonly [Path in Paths]: Deferred<
            Of | Path,
            DefaultAt<DataOf<Of>, GuardedPaths<OptionsOf<Of>>, Path>
          >;
        }
      | PathCompletions<Of>,
  ): ThinEditor<Of, Name, Defaulted | Paths>;
}
