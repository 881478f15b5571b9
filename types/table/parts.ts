// A model type stores its data type, its table and its options under one symbol key, `parts`. The
// other types read only that property, so the compiler never has to compare a model's methods.
//
// A context is a named entry of the table, such as a role. A selector says which contexts apply:
// one name, or a list of names whose permissions add up. `in` and `require` wrap a selector, as in
// `Name & { for: Name; in: 'draft' }`. A type parameter called `Name` is usually a selector.
import type { IsAny } from 'type-fest';
import type { AsOne, Deferred } from '../shape/deferred.js';
import type { LookUp } from '../shape/literals.js';

export declare const parts: unique symbol;

export type AnyModel = {
  readonly [parts]: { data: unknown; contexts: unknown; options: unknown };
};

export type DataOf<Of extends AnyModel> = Of[typeof parts]['data'];
export type TableOf<Of extends AnyModel> = Of[typeof parts]['contexts'];
export type OptionsOf<Of extends AnyModel> = Of[typeof parts]['options'];

/** The actor's type, which `model<Data, Actor>()` stores among the options. */
export type ActorIn<Options> = LookUp<Options, 'actor'>;

/**
 * The paths that have a guard, which `guards` stores among the options. `Model<any, any>` has none.
 */
export type GuardedPaths<Options> = Options extends { guarded: infer Guarded }
  ? IsAny<Options> extends true
    ? never
    : keyof Guarded
  : never;

/** The guarded paths as the keys of an object, so that a model with more guards gives a subtype. */
export type GuardsOf<Of extends AnyModel> = Of extends unknown
  ? AsKeys<GuardedPaths<OptionsOf<Of>>>
  : never;

type AsKeys<Paths> = [Paths] extends [never] ? {} : Record<PropertyKey & Paths, true>;

/** The context names that are members of a numeric enum. Generic code sees only string names. */
type NumericNames<Keys> = Deferred<
  Keys,
  `${number}` extends `${Keys & number}` ? never : Keys & number
>;

/**
 * The names of a model's contexts.
 *
 * @example
 * ```ts
 * import type { ContextName, Model } from 'writable-by';
 *
 * type Notes = Model<{ text: string }, { reader: {}; author: { allow: ['text'] } }>;
 * const names: ContextName<Notes>[] = ['reader', 'author'];
 * ```
 */
export type ContextName<Of extends AnyModel> =
  AsOne<Of> extends unknown
    ? // The condition hides this alias, so that errors list the names and not the whole table.
      (keyof TableOf<Of> & string) | NumericNames<keyof TableOf<Of>>
    : never;

/**
 * A selector after `require`. The checked paths are the keys of `Paths`, so that requiring more
 * paths gives a subtype.
 */
export type Proofs<Name, Paths> = { for: Name; require: Paths };

/** A selector without what `require` and `in` have added. */
export type BareName<Name> = Name extends { for: infer Inner } ? BareName<Inner> : Name;

/**
 * What `require` adds for a path with a computed part, such as `lines.${number}.qty`. Each template
 * is boxed. Only one of its many paths was checked, so it unlocks nothing on a view. It does unlock
 * the same template in `set`, which checks again at run time.
 */
export type TemplateProofs<Templates> = { requireOne: (templates: Templates) => void };

export type TemplatesOf<Name> = [Name] extends [TemplateProofs<infer Templates>]
  ? Templates
  : never;

/** One context's name, or a list of them. The condition hides this alias in errors, as above. */
export type ContextSelector<Of extends AnyModel> =
  AsOne<Of> extends unknown ? ContextName<Of> | readonly ContextName<Of>[] : never;
