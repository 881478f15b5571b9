import type { LookUp } from '../shape/literals.js';
import type { SurelyListed } from '../table/listed.js';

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

export type ResizeMark = '<resize>';

/**
 * What the rules of one context grant. A `resize` is an `allow` of a member that no list has, so
 * `extends` and `deny` work on it as they are. `TableIn` has worked out its own.
 */
export type Allowed<Rules> = [keyof Rules & ('resize' | 'granted')] extends [never]
  ? SurelyListed<Rules, 'allow'>
  : | SurelyListed<Rules, 'allow'>
    | `${string & SurelyListed<Rules, 'resize'>}.${ResizeMark}`
    | LookUp<Rules, 'granted'>;

/** The paths that start with `*`. */
export type Wildcards = '*' | `*.${string}`;
