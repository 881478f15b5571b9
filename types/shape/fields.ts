// Which field a setter belongs to, and the fields that only a setter shows.
import type { Simplify } from 'type-fest';
import type { DeclaredKeys, MethodKeys, SetterKeys } from './members.js';
import type { Spellings, Stem } from './spelling.js';

/** The public fields that go by this name. */
export type PublicFields<Value, Name> = Name extends string
  ? Spellings<Exclude<DeclaredKeys<Value>, MethodKeys<Value>>, Name>
  : never;

/** The public fields that go by this name, or else the name itself. */
export type FieldsNamed<Value, Name> = [PublicFields<Value, Name>] extends [never]
  ? Name
  : PublicFields<Value, Name>;

type SetterValue<Setter> = Setter extends (value: infer Value) => unknown ? Value : never;

/** The field that a setter defines where no public one matches. */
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
 * Each setter replaced by the field it defines. Simplified, or each `keyof` would redo the
 * renaming.
 */
export type Fields<Value> = Value extends unknown
  ? [SetterKeys<Value>] extends [never]
    ? Value
    : Simplify<WithoutSetters<Value, SetterKeys<Value>>>
  : never;
