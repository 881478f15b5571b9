/**
 * Whether a key stands for many: `string`, `number`, `data-${string}`, `any`. The value is `never`
 * because `{}` inherits `constructor` and `toString`, which would satisfy any other.
 */
export type IsPattern<Key extends PropertyKey> = {} extends { [Only in Key]: never } ? true : false;

/** The plain string if the type pins it down; nothing for a union, a pattern or `any`. */
export type OneLiteral<Text, All = Text> = Text extends string
  ? [All] extends [Text]
    ? IsPattern<Text> extends true
      ? never
      : `${Text}`
    : never
  : never;

/** A key as a path spells it. Numbers and enum members become plain strings. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : never;

type WithoutNumbers<Keys, Names> = Keys extends number
  ? `${Keys}` extends Names
    ? never
    : Keys
  : Keys;

/** `Exclude`, where a number also goes by its name. The test spares most types a second pass. */
export type Without<Keys, Names> = Keys & number extends never
  ? Exclude<Keys, Names>
  : WithoutNumbers<Exclude<Keys, Names>, Names>;

/** The keys of any member of a union. */
export type AnyKey<Value> = Value extends unknown ? keyof Value : never;

/** The values of any member of a union. */
export type Members<Value> = Value extends unknown ? Value[keyof Value] : never;

/** `Table[Key]`, or nothing where there is no such key. */
export type LookUp<Table, Key> = Key extends keyof Table ? Table[Key] : never;

/** `LookUp` in each member of a union. */
export type LookUpEach<Tables, Key> = Tables extends unknown ? LookUp<Tables, Key> : never;

/** The first segment of a path. */
export type Head<Path> = Path extends `${infer First}.${string}` ? First : Path;

/** A list whose type says what it starts with, as `string[]` does not. */
export type KnownStart = readonly [] | readonly [string, ...string[]];

export type Dotted = `${string}.${string}`;

/** Unlike a test by assignability, this sees `readonly`, and does not open up either type. */
export type IsIdentical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2
    ? true
    : false;

/** Assignable the other way round than `Value`. A function type is not, without `strictFunctionTypes`. */
export interface Takes<in Value> {
  take?: (value: Value) => void;
}

export type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;
