// A grant is a set of allowed paths together with the denies that apply to them.
//
// `resize`, `append`, `values` and `to` are encoded as marker paths: allowed paths that end in a
// made-up segment, the marker. That way `extends` and `deny` apply to them without extra code.
//
//   resize: ['tags']               'tags.<resize>'
//   append: ['tags']               'tags.<append>'
//   values: { priority: ['low'] }  "priority.<= 'low'>"
import type { Cached } from '../shape/deferred.js';
import type { IsPattern } from '../shape/literals.js';
import type { Certain, SurelyListed } from '../table/listed.js';

/**
 * The paths that one context allows, with its own denies and those of each context through which
 * they are inherited.
 */
export type Grant<Allow = string, Deny = string> = { allow: Allow; deny: Deny };

/** A grant, or `never` if it allows no path or denies `*`. */
export type GrantOf<Allow, Deny> = [Allow] extends [never]
  ? never
  : '*' extends Deny
    ? never
    : { allow: Allow; deny: Deny };

/**
 * `[Granted]`. A tuple that is written inline keeps the type arguments around it, and the compiler
 * would instantiate the whole model again on each later use. The condition prevents that.
 */
export type Boxed<Granted> = Granted[] extends unknown ? [Granted] : never;

/** The paths that start with `*`. */
export type Wildcards = '*' | `*.${string}`;

/**
 * Adds denies to each grant. The allowed paths that match `Spared` are exempt from the new denies.
 */
export type DenyAlso<Granted, Paths, Spared = never> = [Paths] extends [never]
  ? Granted
  : Granted extends Grant
    ? | GrantOf<Exclude<Granted['allow'], Spared>, Granted['deny'] | Paths>
      | GrantOf<Granted['allow'] & Spared, Granted['deny']>
    : never;

// The markers. No real object has a member with such a name.

export type ResizeMark = '<resize>';
type AppendMark = '<append>';

/** The markers that permit adding an item. */
export type AddMark = ResizeMark | AppendMark;

/** A listed value as a marker spells it. Strings are quoted, so that `'1'` differs from `1`. */
export type Spelling<Value> = Value extends string
  ? `'${Value}'`
  : Value extends number | boolean | null
    ? `${Value}`
    : never;

/** The marker for one value that `to` or `values` lists. */
export type ValueMark<Spelled extends string = string> = `<= ${Spelled}>`;

/** Matches the first segment of any marker, which is not all of it if a listed value has a dot. */
export type MarkStart = AddMark | `<= ${string}`;

/**
 * The spelling of a listed value that has no literal type, such as a branded constant. The compiler
 * cannot tell it from other values of its type, so this marker permits none. It only lets the error
 * say why.
 */
export type Unspelled = '?';

type OrUnspelled<Spelled extends string> = IsPattern<Spelled> extends true ? Unspelled : Spelled;

type Spellings<Values> = { [Index in keyof Values]: OrUnspelled<Spelling<Values[Index]>> };

/** The marker paths for a list of values: `'status'` and `['sent']` give `status.<= 'sent'>`. */
export type ValueMarks<Path, Values> =
  `${string & Path}.${ValueMark<string & SurelyListed<[Spellings<Values>], 0>>}`;

/** The paths that `allow`, `resize` and `append` grant, the last two as marker paths. */
export type Allowed<Rules> = keyof Rules & ('resize' | 'append') extends never
  ? 'allow' extends keyof Rules
    ? Cached<Certain<Rules['allow']>>
    : never
  : | SurelyListed<Rules, 'allow'>
    | `${string & SurelyListed<Rules, 'resize'>}.${ResizeMark}`
    | `${string & SurelyListed<Rules, 'append'>}.${AppendMark}`;
