import type { Cached } from '../shape/deferred.js';
import type { IsPattern } from '../shape/literals.js';
import type { Certain, SurelyListed } from '../table/listed.js';

/** Paths that one context allows, with every deny met on the way from the held context to it. */
export type Grant<Allow = string, Deny = string> = { allow: Allow; deny: Deny };

/** Nothing, where there is nothing to allow or all is denied. */
export type GrantOf<Allow, Deny> = [Allow] extends [never]
  ? never
  : '*' extends Deny
    ? never
    : { allow: Allow; deny: Deny };

/** Written in place, the tuple would drag the whole model through each later test of it. */
export type Boxed<Grants> = Grants[] extends unknown ? [Grants] : never;

/** The paths that start with `*`. */
export type Wildcards = '*' | `*.${string}`;

/** The grants with more denies, from which the allowed paths that fit `Spared` are kept apart. */
export type DenyAlso<Grants, Paths, Spared = never> = [Paths] extends [never]
  ? Grants
  : Grants extends Grant
    ? | GrantOf<Exclude<Grants['allow'], Spared>, Grants['deny'] | Paths>
      | GrantOf<Grants['allow'] & Spared, Grants['deny']>
    : never;

// A mark is an `allow` of a member that no value has, so `extends` and `deny` work on it as they are.

export type ResizeMark = '<resize>';
type AppendMark = '<append>';

/** Either permits adding an item. */
export type AddMark = ResizeMark | AppendMark;

/** Strings are quoted, so that `'1'` differs from `1`. */
export type Spelling<Value> = Value extends string
  ? `'${Value}'`
  : Value extends number | boolean | null
    ? `${Value}`
    : never;

/** One entry of a `to`, or of a list in `values`. */
export type ValueMark<Spelled extends string = string> = `<= ${Spelled}>`;

/** The first segment of any mark. A listed value may have a dot in it. */
export type MarkStart = AddMark | `<= ${string}`;

/**
 * A listed value whose type is no literal, such as a branded constant. Any other value of that type
 * would pass for it, so it permits none, and is there to say why.
 */
export type Unspelled = '?';

type OrUnspelled<Spelled extends string> = IsPattern<Spelled> extends true ? Unspelled : Spelled;

type Spellings<Values> = { [Index in keyof Values]: OrUnspelled<Spelling<Values[Index]>> };

/** `'status'` and `['sent']` give `status.<= 'sent'>`. */
export type ValueMarks<Path, Values> =
  `${string & Path}.${ValueMark<string & SurelyListed<[Spellings<Values>], 0>>}`;

/** What the lists of paths in some rules grant. */
export type Allowed<Rules> = keyof Rules & ('resize' | 'append') extends never
  ? 'allow' extends keyof Rules
    ? Cached<Certain<Rules['allow']>>
    : never
  : | SurelyListed<Rules, 'allow'>
    | `${string & SurelyListed<Rules, 'resize'>}.${ResizeMark}`
    | `${string & SurelyListed<Rules, 'append'>}.${AppendMark}`;
