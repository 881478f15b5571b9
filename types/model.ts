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
import type { ActorIn, ContextName, parts } from './table/parts.js';
import type { CheckedTable } from './table/table.js';

/**
 * A model with its table. Write it as a type to use the package with no runtime at all, or take
 * `typeof` what `model().contexts()` returns. In the type, the options also hold the actor and the
 * guarded paths, as in `{ actor: Login; guarded: Record<'status', true> }`.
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
    Data,
    Contexts,
    AnyTable<Contexts>,
    never,
    LookUp<Options, 'state'>
  >,
  in out Options extends ExpectedOptions<Data, Options, ActorIn<Options>, 'actor' | 'guarded'> =
    Unchecked<NoOptions<Contexts>>,
> {
  readonly [parts]: { data: Data; contexts: Contexts; options: Options };
  /** A context, or several held at once. An unknown name throws. */
  for<const Name extends ContextName<this> | readonly ContextName<this>[]>(
    name: Name,
  ): Context<this, Name>;
  /**
   * This model with guards, which hold for every context and only ever refuse. A guard runs at each
   * result of a builder, for each place at its path that has changed. Only `true` permits, and a
   * string is the message. A path may have several guards, each under a sentence. One that is
   * `async` needs `await builder.verify()` before a result. A guarded path is read-only on every view.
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
}

/** So that `Model<any, any>` stands for every model. */
type NoOptions<Contexts> = IsAny<Contexts> extends true ? any : {};

/**
 * Meets any constraint. The arguments are checked instead, where a mistake gives just one error.
 */
type Unchecked<Given> = Deferred<Given, Given>;

type Mutable<Rule> = Rule extends List
  ? [...Rule]
  : { -readonly [Key in keyof Rule]: Mutable<Rule[Key]> };

/** Drops each `readonly` that inference adds. They would push the context's name out of errors. */
type AsWritten<Table> = Table extends unknown
  ? {
      -readonly [Name in keyof Table]: {
        -readonly [Kind in keyof Table[Name]]: Mutable<Table[Name][Kind]>;
      };
    }
  : never;

/**
 * The table as an annotation such as `Model<User, typeof table>` declares it. Without one, `Declared`
 * is `unknown`, and the costly comparison is skipped.
 */
type TableAs<Declared, Table> = unknown extends Declared
  ? AsWritten<Table>
  : IsIdentical<Declared, Table> extends true
    ? Table
    : AsWritten<Table>;

/** The same for a table that `AsWritten` has been through. */
type KeptAs<Declared, Table> = unknown extends Declared
  ? Table
  : IsIdentical<AsWritten<Declared>, Table> extends true
    ? Declared
    : Table;

/**
 * A default with an untyped parameter makes the compiler try the call once before it has inferred the
 * options. The table cannot be judged without them, so it waits for the second try.
 */
type IsPending<Options, Defaulted> = [Defaulted] extends [never]
  ? false
  : 'defaults' extends AnyKey<Options>
    ? false
    : true;

type WithActor<Options, Actor> = [Actor] extends [never] ? Options : Options & { actor: Actor };

export type ModelDeclaration<Data, Actor = never> = {
  /** Declares who may write what. A mistake in the table is a compile error, and throws. */
  contexts<
    const Contexts,
    const Options = {},
    Declared = unknown,
    Defaulted extends string = never,
  >(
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
