// How the other types read a model, without comparing anything but this one property.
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

/** `model<Data, Actor>()` and `guards` leave what they were told among the options. */
export type ActorIn<Options> = LookUp<Options, 'actor'>;

/** The paths that have a guard. A model that stands for all others has none. */
export type GuardedPaths<Options> = Options extends { guarded: infer Guarded }
  ? IsAny<Options> extends true
    ? never
    : keyof Guarded
  : never;

/** The guarded paths as the keys of an object, so that more guards make a subtype. */
export type GuardsOf<Of extends AnyModel> = Of extends unknown
  ? AsKeys<GuardedPaths<OptionsOf<Of>>>
  : never;

type AsKeys<Paths> = [Paths] extends [never] ? {} : Record<PropertyKey & Paths, true>;

/** The members of a numeric enum. To code that is generic over the model, each name is a string. */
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
    ? // The condition drops this alias, so that errors list the names instead of the whole table.
      (keyof TableOf<Of> & string) | NumericNames<keyof TableOf<Of>>
    : never;

/**
 * What `require` adds to a context's name. The paths are keys, so that more proofs make a subtype.
 */
export type Proofs<Name, Paths> = { for: Name; require: Paths };

/** A context's name without what `require` and `in` have added. */
export type BareName<Name> = Name extends { for: infer Inner } ? BareName<Inner> : Name;

/**
 * What `require` adds for a template, boxed. It proves one key among many, so it unlocks that
 * template in `set`, which checks at run time too, and nothing on a view.
 */
export type TemplateProofs<Templates> = { requireOne: (templates: Templates) => void };

export type TemplatesOf<Name> = [Name] extends [TemplateProofs<infer Templates>]
  ? Templates
  : never;

/** One name, or several held at once. The condition drops this alias from errors, as above. */
export type ContextSelector<Of extends AnyModel> =
  AsOne<Of> extends unknown ? ContextName<Of> | readonly ContextName<Of>[] : never;
