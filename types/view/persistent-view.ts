// The view of a value of Immutable.js or Effect. Its methods never mutate it, and have far too many
// generic overloads to retype, so they stay as they are. Its fields are locked.
import type { Closed } from '../access/access.js';
import type { Restricted } from './view.js';

/** The keys under which Effect brands a type and declares its variance. */
type Brand = symbol | `~${string}`;

export type PersistentView<Value, Access> = {
  readonly [Key in keyof Value]: Key extends Brand
    ? Value[Key]
    : Value[Key] extends Function
      ? Value[Key]
      : Restricted<Value[Key], Closed<Access>>;
};
