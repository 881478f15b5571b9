import type { Spellings } from '../shape/spelling.js';

/**
 * The keys that a database could read as one of the denied names, though they differ from it:
 * another spelling, such as `is_admin` for `isAdmin`, or an operator, such as `$set`. A pattern
 * such as `string` is a lookalike of each name that it includes. The runtime does the same in
 * `isLookalike`, which knows more spellings.
 */
export type Lookalikes<Keys, Denied> = Denied extends string
  ? Exclude<Spellings<Keys, Denied> | (Keys & (`$${string}` | '__op')), Denied>
  : never;
