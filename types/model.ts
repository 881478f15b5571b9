import type { IsAny } from 'type-fest';
import type { Context } from './context.js';
import type { Argument, Deferred, Infer } from './shape/deferred.js';
import type { AnyKey, IsIdentical, LookUp, OrElse } from './shape/literals.js';
import type { List } from './shape/values.js';
import type { ExpectedOptions } from './table/expected-options.js';
import type { GuardAt, Inherited } from './table/guards.js';
import type {
  AnyOptions,
  AnyTable,
  DefaultHints,
  OfferedPaths,
  StatesOffered,
} from './table/hints.js';
import type { ExpectedGuardedShape, ExpectedShape, OriginalOf } from './table/other-shape.js';
import type {
  ActorIn,
  AnyModel,
  ContextName,
  DataOf,
  OptionsOf,
  parts,
  TableOf,
} from './table/parts.js';
import type { CheckedTable, UnlessAny } from './table/table.js';

/**
 * A data type together with its table of permissions. Write it as a type to use the package without
 * any runtime, or take `typeof` the result of `model().contexts()`. In this type, the options also
 * contain the actor and the guarded paths, as in
 * `{ actor: Login; guarded: Record<'status', true> }`.
 *
 * @example
 * ```ts
 * import type { Model } from 'writable-by';
 *
 * type Notes = Model<
 *   { id: number; text: string; pinned: boolean },
 *   { author: { allow: ['text'] }; admin: { allow: ['*'] } },
 *   { immutable: ['id'] }
 * >;
 * ```
 */
export interface Model<
  in out Data,
  in out Contexts extends CheckedTable<
    OriginalOf<Data, Options>,
    Contexts,
    AnyTable<Contexts>,
    never,
    LookUp<Options, 'state'>
  >,
  in out Options extends ExpectedOptions<
    OriginalOf<Data, Options>,
    Options,
    ActorIn<Options>,
    'actor' | 'guarded' | 'original'
  > = Unchecked<NoOptions<Contexts>>,
> {
  readonly [parts]: { data: Data; contexts: Contexts; options: Options };
  /**
   * The context of that name. A list of names combines their permissions. An unknown name throws.
   */
  for<const Name extends ContextName<this> | readonly ContextName<this>[]>(
    name: Name,
  ): Context<this, Name>;
  /**
   * Returns a new model with these guards, and leaves this one unchanged. Guards apply to every
   * context, and can only refuse. A guard runs when a builder is asked for a result, once for each
   * changed value at its path. Only `true` permits the change, and a string becomes the issue's
   * message.
   *
   * A path may have several guards, in an object with a sentence as each key. With an `async`
   * guard, call `await builder.verify()` before a result. A guarded path is read-only on every
   * view.
   *
   * @example
   * ```ts
   * import { model } from 'writable-by';
   *
   * const Notes = model<{ ownerId: string; text: string }, { id: string }>()
   *   .contexts({ author: { allow: ['text'] } })
   *   .guards({ text: ({ record, actor }) => record.ownerId === actor.id || 'Not your note' });
   * Notes.for('author').edit({ ownerId: 'a', text: '' }, { id: 'a' }).setText('Hello').build();
   * ```
   */
  guards<Paths extends string = never, Declared = unknown>(guards: {
    readonly [
      Path in Paths | Deferred<Data | Paths, Exclude<OfferedPaths<Data, Paths>, Inherited>>
    ]?: Deferred<Data | Path, GuardAt<Data, Path, OrElse<ActorIn<Options>, undefined>>>;
  }): Model<
    Data,
    Infer<Declared> | Unchecked<KeptAs<Declared, Contexts>>,
    Unchecked<Options & { guarded: Record<Paths, true> }>
  >;
  /**
   * The same table, options and guards for another shape of the record, such as the type of an
   * insert. At run time it returns this model. See `WithData` for what the other shape permits.
   *
   * Guards and defaults stay the same functions. So a guard gets `record` and `result` in the other
   * shape, and a guarded path has to keep its type, though it may be missing.
   *
   * @example
   * ```ts
   * import { model } from 'writable-by';
   *
   * const Notes = model<{ id: number; text: string }>().contexts({ author: { allow: ['text'] } });
   * const NewNotes = Notes.withData<{ id?: number; text: string }>();
   * NewNotes.for('author').create({}).setText('Hello').build();
   * ```
   */
  withData<Other extends ExpectedGuardedShape<Data, Options, Other>>(): Model<
    Other,
    Unchecked<Contexts>,
    Unchecked<WithOriginal<Data, Options>>
  >;
}

/** The first shape stays the original, however often `withData` is called. */
type WithOriginal<Data, Options> = 'original' extends keyof Options
  ? Options
  : Options & { original: Data };

/**
 * The model for another shape of the record, such as a row as JSON gives it. It is the type of
 * `withData`, for code that has no model at run time.
 *
 * A rule about a field that the other shape lacks permits nothing there, and a value that has a
 * protected part in the original still cannot be replaced as a whole. A field that the original
 * lacks is not writable, even under a `*`, unless it is inside a value that may be replaced. The
 * state field has to be in both shapes, with the same states.
 *
 * @example
 * ```ts
 * import type { Model, WithData, Writable } from 'writable-by';
 *
 * type Notes = Model<{ text: string; due: Date; secret: string }, { admin: { allow: ['*'] } }>;
 * type FetchedNotes = WithData<Notes, { text: string; due: string; likes: number }>;
 *
 * function postpone(note: Writable<FetchedNotes, 'admin'>): void {
 *   note.due = '2030-01-01';
 *   note.likes = 100; // error: Cannot assign to 'likes'
 * }
 * ```
 */
export type WithData<
  Of extends AnyModel,
  Other extends ExpectedShape<DataOf<Of>, OptionsOf<Of>, Other>,
> = Model<Other, Unchecked<TableOf<Of>>, Unchecked<WithOriginal<DataOf<Of>, OptionsOf<Of>>>>;

/**
 * The default options. They are `any` for a table of `any`, so that `Model<any, any>` fits every
 * model.
 */
type NoOptions<Contexts> = IsAny<Contexts> extends true ? any : {};

/**
 * The same type, but it satisfies any constraint while it is generic. That skips the constraints of
 * `Model` in a return type. The arguments are validated instead, where a mistake gives one error.
 */
type Unchecked<Given> = Deferred<Given, Given>;

type Mutable<Rule> = Rule extends List
  ? [...Rule]
  : { -readonly [Key in keyof Rule]: Mutable<Rule[Key]> };

/**
 * Removes each `readonly` that inference adds to a table. They lengthen the printed type so much
 * that errors would be cut off before the context's name.
 */
type AsWritten<Table> = Table extends unknown
  ? {
      -readonly [Name in keyof Table]: {
        -readonly [Kind in keyof Table[Name]]: Mutable<Table[Name][Kind]>;
      };
    }
  : never;

/**
 * The table type for the returned model. If the result is assigned to a type such as
 * `Model<User, typeof table>`, `Declared` is inferred from that, and the table keeps its `readonly`
 * to match. Otherwise `Declared` is `unknown`, and the costly comparison is skipped.
 */
type TableAs<Declared, Table> = unknown extends Declared
  ? AsWritten<Table>
  : IsIdentical<Declared, Table> extends true
    ? Table
    : AsWritten<Table>;

/** `TableAs` for `guards`, whose table has already been through `AsWritten`. */
type KeptAs<Declared, Table> = unknown extends Declared
  ? Table
  : IsIdentical<AsWritten<Declared>, Table> extends true
    ? Declared
    : Table;

/**
 * Whether the options are yet to be inferred. A default with an unannotated parameter makes the
 * compiler check the call once without them. The table cannot be validated without the options, so
 * it is accepted on that pass and validated on the second.
 */
type IsPending<Options, Defaulted> = [Defaulted] extends [never]
  ? false
  : 'defaults' extends AnyKey<Options>
    ? false
    : true;

type WithActor<Options, Actor> = [Actor] extends [never] ? Options : Options & { actor: Actor };

export type ModelDeclaration<Data, Actor = never> = {
  /**
   * Declares who may write what. A mistake in the table is a compile error. A malformed table also
   * throws a `TypeError`, but the runtime cannot tell that a path is misspelled.
   */
  contexts<
    const Contexts,
    const Options = {},
    Declared = unknown,
    Defaulted extends string = never,
  >(
    this: UnlessAny<Data, Contexts, Options>,
    table: IsPending<Options, Defaulted> extends true
      ? Contexts
      : CheckedTable<
          Data,
          Contexts,
          Contexts & AnyTable<Contexts, StatesOffered<Data, Options>>,
          Options,
          LookUp<Options, 'state'>
        >,
    options?: Argument<Options, ExpectedOptions<Data, Options, Actor> & AnyOptions<Data, Options>> &
      DefaultHints<Data, Defaulted, Actor>,
  ): Model<
    Data,
    Infer<Declared> | Unchecked<TableAs<Declared, Contexts>>,
    Unchecked<WithActor<Options, Actor>>
  >;
};
