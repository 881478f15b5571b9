// Facts about one object type. None depends on a context, so each is worked out once per type.
import type { IsIdentical, IsPattern, LookUp, NameOf } from './literals.js';
import type { Stem } from './spelling.js';
import type { Anything, Leaf, List } from './values.js';

/** An index signature is held against other index signatures only, so no key need be visited. */
export type HasPatterns<Value> =
  Record<string | symbol, 1> extends Partial<Record<keyof Value, 0>> ? false : true;

export type HasReadonly<Value> = Value extends unknown
  ? IsIdentical<{ [Key in keyof Value]: 0 }, { -readonly [Key in keyof Value]: 0 }> extends true
    ? false
    : true
  : never;

export type IsAllReadonly<Value> = IsIdentical<
  { [Key in keyof Value]: 0 },
  { readonly [Key in keyof Value]: 0 }
>;

/** The keys that are written out. `keyof` loses them beside an index signature. */
export type DeclaredKeys<Value> =
  HasPatterns<Value> extends false
    ? keyof Value
    : keyof { [Key in keyof Value as IsPattern<Key> extends true ? never : Key]: never } &
        keyof Value;

/** Each key as its own value, for `KeysExcept`. The condition makes the compiler keep the result. */
type KeysAsValues<Value> = Value extends unknown
  ? { -readonly [Key in keyof Value]-?: Key }
  : never;

/**
 * `Exclude<keyof Value, Keys>` for an object without an index signature. `Exclude` would test each key
 * again for each context, while an intersection with `never` takes the keys out at once.
 */
export type KeysExcept<Value, Keys extends PropertyKey> = keyof Value &
  (KeysAsValues<Value> & { [Key in Keys]: never })[keyof Value & keyof KeysAsValues<Value>];

export type RequiredKeys<Value, Keys = DeclaredKeys<Value>> = Keys extends keyof Value
  ? Pick<Value, Keys> extends Required<Pick<Value, Keys>>
    ? Keys
    : never
  : never;

/** The keys of the index signatures. */
export type PatternKeys<Value> =
  HasPatterns<Value> extends false ? never : Exclude<keyof Value, DeclaredKeys<Value>>;

type KeysWithFunction<Value, Keys> = Keys extends keyof Value
  ? Anything extends Value[Keys]
    ? never
    : [NonNullable<Value[Keys]>] extends [never]
      ? never
      : Value[Keys] extends Function | null | undefined
        ? Keys
        : never
  : never;

type MayBeFunction<Member> = Anything extends Member
  ? true
  : Member extends Function
    ? true
    : never;

/** The first test spares plain data a look at each key. */
export type FunctionKeys<Value> = Value extends unknown
  ? true extends MayBeFunction<Value[keyof Value]> | HasPatterns<Value>
    ? KeysWithFunction<Value, DeclaredKeys<Value>>
    : never
  : never;

type WithStem<Keys> = Keys extends unknown
  ? [Stem<Keys, 'set'>] extends [never]
    ? never
    : Keys
  : never;

export type SetterKeys<Value> = WithStem<FunctionKeys<Value>>;

type AnyMethod = (...parameters: never[]) => never;

/**
 * Only a method takes narrower parameters than it declares, which tells it from a field that holds
 * a function. Without parameters the two look alike, and both count as methods.
 */
type DeclaredAsMethod<Value, Keys> = Keys extends keyof Value
  ? [Extract<Value[Keys], null | undefined>] extends [never]
    ? AnyMethod extends Value[Keys]
      ? Keys
      : never
    : never
  : never;

/** What a wildcard does not make replaceable. */
export type MethodKeys<Value> = Value extends unknown
  ? SetterKeys<Value> | DeclaredAsMethod<Value, FunctionKeys<Value>>
  : never;

type KeysNamed<Keys, Name> = Keys extends unknown
  ? Name extends NameOf<Keys>
    ? Keys
    : never
  : never;

/**
 * The index signature that a name falls under. Numbers are names too, and a branded key is still
 * itself in a template: `${Sku}` gives `Sku`.
 */
type PatternFor<Keys, Name> = Keys extends string | number
  ? NameOf<Name> extends `${Keys}`
    ? Keys
    : never
  : never;

/** The key of `Value` that a path segment or a key of another type refers to. */
export type KeyFor<Value, Name> = Name extends keyof Value
  ? Name
  : [KeysNamed<DeclaredKeys<Value>, NameOf<Name>>] extends [never]
    ? keyof Value & PatternFor<PatternKeys<Value>, Name>
    : KeysNamed<DeclaredKeys<Value>, NameOf<Name>>;

/** `Value[Name]`, for a name that may be a path segment. */
export type Member<Value, Name> = Name extends keyof Value
  ? Value[Name]
  : LookUp<Value, KeyFor<Value, Name>>;

/** How a view of some states names its data: see `TaggedView`. */
export type InStates = { '~data': unknown; '~state': unknown };

/** An object of fields that are named by plain strings: no method, index signature, number or enum. */
export type IsPlainData<Value> = Value extends Leaf | List | InStates
  ? false
  : [
        FunctionKeys<Value> | (keyof Value & number),
        HasPatterns<Value>,
        `${keyof Value & string}`,
      ] extends [never, false, keyof Value]
    ? true
    : false;
