import type { Spellings } from '../shape/spelling.js';

/**
 * The keys that could be read as one of the denied names without being it. A pattern such as
 * `string` is a lookalike of each name it includes. Twin of `isLookalike`.
 */
export type Lookalikes<Keys, Denied> = Denied extends string
  ? Exclude<Spellings<Keys, Denied> | (Keys & (`$${string}` | '__op')), Denied>
  : never;
