// How the other types read a model, without comparing anything but this one property.

export declare const parts: unique symbol;

export type AnyModel = {
  readonly [parts]: { data: unknown; contexts: unknown; options: unknown };
};

export type DataOf<Of extends AnyModel> = Of[typeof parts]['data'];
export type TableOf<Of extends AnyModel> = Of[typeof parts]['contexts'];
export type OptionsOf<Of extends AnyModel> = Of[typeof parts]['options'];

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
export type ContextName<Of extends AnyModel> = [Of] extends [unknown]
  ? // The condition drops this alias, so that errors list the names instead of the whole table.
    keyof TableOf<Of> & string
  : never;

/** What `require` leaves in place of a context's name: the name, and the paths it has proved. */
export type Requiring<Name, Paths> = { for: Name; require: Paths };

/** One name, several held at once, or the outcome of `require`. */
export type ContextSelector<Of extends AnyModel> = [Of] extends [unknown]
  ? ContextName<Of> | readonly ContextName<Of>[] | Requiring<unknown, object>
  : never;
