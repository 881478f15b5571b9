import type { Simplify } from 'type-fest';
import type { Head, LookUp } from './literals.js';

/**
 * Normalizes a name, so that `is_admin` and `isAdmin` both give `isadmin`. The runtime does the
 * same in `fold`, where it also removes quotes and a leading bracket.
 */
export type Fold<Name> = Name extends `${infer Before}_${infer After}`
  ? Fold<`${Before}${After}`>
  : Name extends `${infer Before} ${infer After}`
    ? Fold<`${Before}${After}`>
    : Lowercase<Name & string>;

/** Indexes the keys by their normalized name. Without `Simplify`, each look-up would redo that. */
type ByFold<Keys> = Keys[] extends unknown
  ? Simplify<{ [Key in Extract<Keys, string> as Fold<Head<Key>>]: Key }>
  : never;

/** The keys that equal `Name` apart from case, underscores, spaces and anything after a dot. */
export type Spellings<Keys, Name> = Name extends string ? LookUp<ByFold<Keys>, Fold<Name>> : never;

/**
 * Lowercases the rest of an acronym. For `URL` it gets `RL` and gives `rl`, and for `URLPath` it
 * gets `RLPath` and gives `rlPath`.
 */
type LowerAcronym<Text> = Text extends `${infer First}${infer Rest}`
  ? Rest extends Capitalize<Rest>
    ? First extends Lowercase<First>
      ? Text
      : `${Lowercase<First>}${LowerAcronym<Rest>}`
    : Text
  : Text;

/**
 * The field that a setter or a getter is named after: `name` for `setName` or `set_name`, and
 * `never` for `setup`. The runtime does the same in `stem`, except that it leaves an acronym in
 * capitals.
 */
export type Stem<Method, Verb extends string> = Method extends `${Verb}${infer First}${infer Rest}`
  ? First extends '_'
    ? Exclude<Rest, ''>
    : First extends Lowercase<First>
      ? never
      : `${Lowercase<First>}${LowerAcronym<Rest>}`
  : never;
