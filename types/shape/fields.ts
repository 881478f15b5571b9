// Matches setters to fields. A setter without a public field of its name implies a field, as
// `setRole` implies `role` where that is private.
import type { Simplify } from 'type-fest';
import type { DeclaredKeys, MethodKeys, SetterKeys } from './members.js';
import type { Spellings, Stem } from './spelling.js';

/** The public fields that have this name in any spelling: `is_admin` for the name `isAdmin`. */
export type PublicFields<Value, Name> = Name extends string
  ? Spellings<Exclude<DeclaredKeys<Value>, MethodKeys<Value>>, Name>
  : never;

/** `PublicFields`, or the name itself if there is no such field. */
export type FieldsNamed<Value, Name> = [PublicFields<Value, Name>] extends [never]
  ? Name
  : PublicFields<Value, Name>;

type SetterValue<Setter> = Setter extends (value: infer Value) => unknown ? Value : never;

/** The name of the field that a setter implies, or `never` if a public field has that name. */
type DefinedBy<Value, Key, Setters> = [Key] extends [Setters]
  ? Unclaimed<Value, Stem<Key, 'set'>>
  : never;

type Unclaimed<Value, Name> = [Name, PublicFields<Value, Name>] extends [
  infer Free extends string,
  never,
]
  ? Free
  : never;

type WithoutSetters<Value, Setters> = {
  [Key in keyof Value as Exclude<Key, Setters>]: Value[Key];
} & { [Key in keyof Value as DefinedBy<Value, Key, Setters>]: SetterValue<Value[Key]> };

/**
 * The object with each setter replaced by the field that it implies:
 * `{ name: string; setRole(role: Role): void }` gives `{ name: string; role: Role }`. Without
 * `Simplify`, each `keyof` would compute the renaming again.
 */
export type Fields<Value> = Value extends unknown
  ? [SetterKeys<Value>] extends [never]
    ? Value
    : Simplify<WithoutSetters<Value, SetterKeys<Value>>>
  : never;
