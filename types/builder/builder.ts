import type { BodyAccessOf } from '../access/layout.js';
import type { OpenFields } from '../access/queries.js';
import type { PatchFor } from '../input/patch.js';
import type { Argument, Deferred, Phase } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { Dotted, NameOf } from '../shape/literals.js';
import type { MethodKeys } from '../shape/members.js';
import type { AnyModel, ContextSelector, DataOf, parts } from '../table/parts.js';
import type { LockedPaths } from '../view/locked-paths.js';
import type { Locks, Unlocked } from '../view/locks.js';
import type { Edited } from './edited.js';
import type { MergeArgument } from './merge.js';
import type { AddPath, NewItem, RemovePath } from './resize.js';
import type { SetPath, SetValue, ValueAt } from './set.js';

/** Only a name that starts with a lower-case letter can be told from its setter's name. */
type SetterName<Field extends string> = Field extends Dotted | Capitalize<Field>
  ? never
  : Uncapitalize<Capitalize<Field>> extends Field
    ? `set${Capitalize<Field>}`
    : never;

/** The locks keep a builder from passing for a stronger one of the same name from another table. */
type Setters<Name, Data, Access, Source, Open> = {
  [Field in string & Open as SetterName<Field>]: (
    value: ValueAt<Data, Field>,
  ) => BuilderFor<Name, Data, Access, Source>;
} & Locks<() => LockedPaths<Data, Access>>;

type Changes<Source> = Source extends unknown
  ? {
      -readonly [
        Key in keyof Fields<Source> as Exclude<Key, MethodKeys<Source> | symbol>
      ]?: Fields<Source>[Key];
    }
  : never;

interface BuilderMethods<Name, in out Data, Access, Source> {
  readonly [parts]: { name: Name };
  /** Replaces the value at a path, such as `'address.city'` or `` `lines.${index}.qty` ``. */
  set<const Path extends string>(
    path: Argument<
      Path,
      Deferred<Name | Access, SetPath<Data, Access, Name, Path>>,
      Deferred<Access, OpenFields<Data, Access>>
    >,
    value: NoInfer<Deferred<Access, Deferred<Path, SetValue<Data, Path>, Data[Path & keyof Data]>>>,
  ): this;
  /** Appends to a list: a patch over its default, or a complete item where it has none. */
  add<const Path extends string, const Given>(
    path: Argument<Path, Deferred<Name | Access, AddPath<Data, Access, Name, Path>>>,
    item: Argument<Given, NewItem<Given, Data, Access, Name, Path>>,
  ): this;
  /** Takes out a list item, a record entry or an optional field. */
  remove<const Path extends string>(
    path: Argument<Path, Deferred<Name | Access, RemovePath<Data, Access, Name, Path>>>,
  ): this;
  /** Objects and keyed lists merge at each depth, other values replace, and `undefined` is skipped. */
  merge<const Given>(
    patch: Argument<
      Given,
      Deferred<Name | Access, MergeArgument<Given, Data, Access, Name>, PatchFor<Data, Access>>,
      PatchFor<Data, Access>
    >,
  ): this;
  /** `merge` for input that only the runtime can judge. Writes all of it, or throws. */
  accept(
    input: unknown,
    options?: {
      /** A value that equals the record's, or its JSON form, is no write, forbidden or not. */
      ignoreUnchanged?: boolean | undefined;
    },
  ): this;
  /** The changed top-level fields with their complete new values, as an SQL `UPDATE` needs them. */
  changes(): Deferred<
    Source,
    Changes<[Source] extends [object & Unlocked] ? Source : Data>,
    Partial<Source>
  >;
  /** The dot paths whose value differs from the source's. */
  changedPaths(): string[];
  /** The old and the new value at each of `changedPaths()`. */
  diff(): { path: string[]; before: unknown; after: unknown }[];
  /** A new object that shares all that did not change. It cannot copy a class instance. */
  build(): Source;
  /** Writes into the source, through its own setters where it has them, and returns it. */
  apply(): Source;
}

/**
 * A `Builder` as hovers, errors and emitted declarations name it: by its context and what that may
 * write, without the rest of the table. In a signature, write `Builder`.
 *
 * @example
 * ```ts
 * import { model } from 'writable-by';
 *
 * const Notes = model<{ id: number; text: string }>().contexts({ author: { allow: ['text'] } });
 * const note = Notes.for('author').edit({ id: 1, text: '' });
 * note.setId(2); // error: on type 'BuilderFor<"author",
 * ```
 */
export type BuilderFor<Name, Data, Access, Source> = BuilderMethods<Name, Data, Access, Source> &
  Deferred<Access, Setters<Name, Data, Access, Source, NameOf<OpenFields<Data, Access>>>, unknown>;

/** Generic code sees the alias `Builder`, which its declarations can name. */
interface BuilderPhases<in out Of extends AnyModel, in out Name, in out Source> {
  invariant: (parameter: [Of, Name]) => [Of, Name];
  generic: BuilderFor<Name, DataOf<Of>, BodyAccessOf<Of, Name>, Source>;
  [concrete: number]: BuilderFor<
    Name,
    DataOf<Of>,
    BodyAccessOf<Of, Name>,
    Edited<Source, DataOf<Of>>
  >;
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
export type Builder<Of extends AnyModel, Name extends ContextSelector<Of>, Source = DataOf<Of>> = [
  Name,
] extends [never]
  ? // Nothing, but it lets `Name` be inferred from an argument.
    Deferred<Name, never> & { readonly [parts]: { name: Name } }
  : BuilderPhases<Of, Name, Source>[Phase<Of | Name | Source>];
