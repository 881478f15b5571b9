import type { Argument, Deferred } from './deferred.js';
import type { Fields } from './fields.js';
import type { AccessOf } from './grants.js';
import type { Dotted, NameOf } from './literals.js';
import type { MethodKeys } from './members.js';
import type { MergeArgument } from './merge.js';
import type { AnyModel, ContextSelector, DataOf, parts } from './parts.js';
import type { Patch } from './patch.js';
import type { OpenFields } from './queries.js';
import type { SetPath, SetValue, ValueAt } from './set.js';

/** Only a name that starts with a lower-case letter can be told from its setter's name. */
type SetterName<Field extends string> = Field extends Dotted | Capitalize<Field>
  ? never
  : Uncapitalize<Capitalize<Field>> extends Field
    ? `set${Capitalize<Field>}`
    : never;

type SettersFor<Of extends AnyModel, Name extends ContextSelector<Of>, Source, Fields> = [
  Fields,
] extends [never]
  ? unknown
  : {
      [Field in string & Fields as SetterName<Field>]: (
        value: ValueAt<DataOf<Of>, Field>,
      ) => Builder<Of, Name, Source>;
    };

type Changes<Source> = Source extends unknown
  ? {
      -readonly [
        Key in keyof Fields<Source> as Exclude<Key, MethodKeys<Source> | symbol>
      ]?: Fields<Source>[Key];
    }
  : never;

interface BuilderMethods<in out Of extends AnyModel, Name extends ContextSelector<Of>, Source> {
  readonly [parts]: { name: Name };
  /** Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. */
  set<const Path extends string>(
    path: Argument<Path, Deferred<Of | Name, SetPath<DataOf<Of>, AccessOf<Of, Name>, Name, Path>>>,
    value: NoInfer<Deferred<Of, Deferred<Path, SetValue<DataOf<Of>, Path>>>>,
  ): Builder<Of, Name, Source>;
  /**
   * Plain objects merge at each depth, arrays and instances replace, and `undefined` is skipped.
   */
  merge<const Given>(
    patch: Argument<
      Given,
      Deferred<
        Of | Name,
        MergeArgument<Given, DataOf<Of>, AccessOf<Of, Name>, Name>,
        Patch<Of, Name>
      >,
      Patch<Of, Name>
    >,
  ): Builder<Of, Name, Source>;
  /**
   * `merge` for input that only the runtime can judge. Writes all of it, or throws and writes none.
   */
  accept(input: unknown): Builder<Of, Name, Source>;
  /** The changed top-level fields with their complete new values, as an SQL `UPDATE` needs them. */
  changes(): Deferred<Source, Changes<Source>, Partial<Source>>;
  /** The dot paths whose value differs from the source's. */
  changedPaths(): string[];
  /** A new object that shares all that did not change. It cannot copy a class instance. */
  build(): Source;
  /** Writes into the source, through its own setters where it has them, and returns it. */
  apply(): Source;
}

/**
 * What `edit` returns: it collects writes, and has a `setX` for each wholly writable field.
 * `Source` is the type that `build` and `apply` give back.
 *
 * @example
 * ```ts
 * import { model, type Builder } from 'writable-by';
 *
 * const Notes = model<{ text: string }>().contexts({ author: { allow: ['text'] } });
 *
 * function clear(note: Builder<typeof Notes, 'author'>): void {
 *   note.setText('');
 * }
 * clear(Notes.for('author').edit({ text: 'Hello' }));
 * ```
 */
export type Builder<
  Of extends AnyModel,
  Name extends ContextSelector<Of>,
  Source = DataOf<Of>,
> = BuilderMethods<Of, Name, Source> &
  Deferred<
    Of | Name,
    SettersFor<Of, Name, Source, NameOf<OpenFields<DataOf<Of>, AccessOf<Of, Name>>>>,
    unknown
  >;
