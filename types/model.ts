import type { IsAny } from 'type-fest';
import type { Context } from './context.js';
import type { Argument, Deferred, Infer } from './shape/deferred.js';
import type { IsIdentical, LookUp } from './shape/literals.js';
import type { List } from './shape/values.js';
import type { ExpectedOptions } from './table/expected-options.js';
import type { AnyOptions, AnyTable, DefaultHints } from './table/hints.js';
import type { ContextName, parts } from './table/parts.js';
import type { CheckedTable } from './table/table.js';

/**
 * A model with its table. Write it as a type to use the package with no runtime at all, or take
 * `typeof` what `model().contexts()` returns.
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
  in out Options extends ExpectedOptions<Data, Options> = Unchecked<NoOptions<Contexts>>,
> {
  readonly [parts]: { data: Data; contexts: Contexts; options: Options };
  /** A context, or several held at once. An unknown name throws. */
  for<const Name extends ContextName<this> | readonly ContextName<this>[]>(
    name: Name,
  ): Context<this, Name>;
}

/** So that `Model<any, any>` stands for every model. */
type NoOptions<Contexts> = IsAny<Contexts> extends true ? any : {};

/**
 * Meets any constraint. The arguments are checked instead, where a mistake gives just one error.
 */
type Unchecked<Given> = Deferred<Given, Given>;

type Mutable<Rule> = Rule extends List ? [...Rule] : AsWritten<Rule>;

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

export type ModelDeclaration<Data> = {
  /** Declares who may write what. A mistake in the table is a compile error, and throws. */
  contexts<
    const Contexts,
    const Options = {},
    Declared = unknown,
    Defaulted extends string = never,
  >(
    table: CheckedTable<
      Data,
      Contexts,
      Contexts & AnyTable<Contexts>,
      Options,
      LookUp<Options, 'state'>
    >,
    options?: Argument<Options, ExpectedOptions<Data, Options> & AnyOptions<Data, Options>> &
      DefaultHints<Data, Defaulted>,
  ): Model<Data, Infer<Declared> | Unchecked<TableAs<Declared, Contexts>>, Unchecked<Options>>;
};
