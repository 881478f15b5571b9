/**
 * Whether the key is a pattern, a type that matches many keys: `string`, `number`, a template or
 * `any`. The property type is `never` because `{}` inherits `constructor` and `toString`, which
 * could satisfy any other type.
 */
export type IsPattern<Key extends PropertyKey> = {} extends { [Only in Key]: never } ? true : false;

/** The string if the type is exactly one literal. A union, a pattern or `any` gives `never`. */
export type OneLiteral<Text, All = Text> = Text extends string
  ? [All] extends [Text]
    ? IsPattern<Text> extends true
      ? never
      : `${Text}`
    : never
  : never;

/** A key as it is written in a path. Numbers and enum members become plain strings. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : never;

type WithoutNumbers<Keys, Names> = Keys extends number
  ? `${Keys}` extends Names
    ? never
    : Keys
  : Keys;

/**
 * Like `Exclude`, but the name `'1'` also excludes the numeric key `1`. The first test skips that
 * second pass when there is no numeric key.
 */
export type Without<Keys, Names> = Keys & number extends never
  ? Exclude<Keys, Names>
  : WithoutNumbers<Exclude<Keys, Names>, Names>;

/** `keyof`, distributed over a union: the keys that at least one member has. */
export type AnyKey<Value> = Value extends unknown ? keyof Value : never;

/** The property types of an object, distributed over a union. */
export type Members<Value> = Value extends unknown ? Value[keyof Value] : never;

/** `Table[Key]`, or `never` if there is no such key. */
export type LookUp<Table, Key> = Key extends keyof Table ? Table[Key] : never;

/** `LookUp`, distributed over a union of tables. */
export type LookUpEach<Tables, Key> = Tables extends unknown ? LookUp<Tables, Key> : never;

/** The first segment of a path. */
export type Head<Path> = Path extends `${infer First}.${string}` ? First : Path;

/** A tuple that is empty or has a known first element. A plain `string[]` does not match. */
export type KnownStart = readonly [] | readonly [string, ...string[]];

export type Dotted = `${string}.${string}`;

/**
 * Exact type equality. Unlike assignability, it sees `readonly`, and it needs no deep comparison.
 */
export type IsIdentical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2
    ? true
    : false;

/**
 * A wrapper that is contravariant in `Value`: `Takes<'a' | 'b'>` is assignable to `Takes<'a'>`.
 * Inferring from a union of these gives the intersection of their values. A plain function type
 * would not be contravariant without `strictFunctionTypes`.
 */
export interface Takes<in Value> {
  take?: (value: Value) => void;
}

export type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;
