import type { Simplify } from 'type-fest';
import type { Head, LookUp } from './literals.js';

/** The form that all spellings of a name share. Twin of `fold`. */
export type Fold<Name> = Name extends `${infer Before}_${infer After}`
  ? Fold<`${Before}${After}`>
  : Name extends `${infer Before} ${infer After}`
    ? Fold<`${Before}${After}`>
    : Lowercase<Name & string>;

/** Simplified, or each look-up would fold all the keys again. */
type ByFold<Keys> = Keys[] extends unknown
  ? Simplify<{ [Key in Extract<Keys, string> as Fold<Head<Key>>]: Key }>
  : never;

/** The keys that spell `Name`, ignoring case, underscores, spaces and what follows a dot. */
export type Spellings<Keys, Name> = Name extends string ? LookUp<ByFold<Keys>, Fold<Name>> : never;

/** Lowers a leading run of capitals: `URL` gives `url`, `URLPath` gives `urlPath`. */
type LowerAcronym<Text> = Text extends `${infer First}${infer Rest}`
  ? Rest extends Capitalize<Rest>
    ? First extends Lowercase<First>
      ? Text
      : `${Lowercase<First>}${LowerAcronym<Rest>}`
    : Text
  : Text;

/** The field that `setName` or `set_name` spells; nothing for `setup`. Twin of `stem`. */
export type Stem<Method, Verb extends string> = Method extends `${Verb}${infer First}${infer Rest}`
  ? First extends '_'
    ? Exclude<Rest, ''>
    : First extends Lowercase<First>
      ? never
      : `${Lowercase<First>}${LowerAcronym<Rest>}`
  : never;
