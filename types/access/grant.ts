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
