// Facts about one object type. None depends on a context, so the compiler computes each once per
// type.
import type { IsIdentical, IsPattern, LookUp, NameOf } from './literals.js';
import type { Stem } from './spelling.js';
import type { Anything, Leaf, List } from './values.js';

/**
 * Whether the type has an index signature. The compiler compares an index signature with other
 * index signatures only, so this test does not visit the declared keys.
 */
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

/**
 * The keys that are declared by name. Beside an index signature, `keyof` would give just `string`.
 */
export type DeclaredKeys<Value> =
  HasPatterns<Value> extends false
    ? keyof Value
    : keyof { [Key in keyof Value as IsPattern<Key> extends true ? never : Key]: never } &
        keyof Value;

/** Maps each key to itself, for `KeysExcept`. The condition makes the compiler cache the result. */
type KeysAsValues<Value> = Value extends unknown
  ? { -readonly [Key in keyof Value]-?: Key }
  : never;

/**
 * A cheaper `Exclude<keyof Value, Keys>`, for an object without an index signature. `Exclude` would
 * test every key again for each context, while an intersection with `never` removes them at once.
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

/**
 * The keys of methods and of function fields. For plain data, the first test avoids a per-key pass.
 */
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

/** The keys of the functions that are named like a setter: `setName` or `set_name`. */
export type SetterKeys<Value> = WithStem<FunctionKeys<Value>>;

type AnyMethod = (...parameters: never[]) => never;

/**
 * The keys that are declared as methods, as opposed to fields of a function type. Only a method has
 * bivariant parameters, so only a method accepts `AnyMethod`. Without parameters the two cannot be
 * told apart, and both count as methods.
 */
type DeclaredAsMethod<Value, Keys> = Keys extends keyof Value
  ? [Extract<Value[Keys], null | undefined>] extends [never]
    ? AnyMethod extends Value[Keys]
      ? Keys
      : never
    : never
  : never;

/** The keys of setters and other methods. A `*` in `allow` does not make them replaceable. */
export type MethodKeys<Value> = Value extends unknown
  ? SetterKeys<Value> | DeclaredAsMethod<Value, FunctionKeys<Value>>
  : never;

type KeysNamed<Keys, Name> = Keys extends unknown
  ? Name extends NameOf<Keys>
    ? Keys
    : never
  : never;

/**
 * The key type of the index signature that a name falls under. A numeric signature matches `'1'`. A
 * branded key type works too, since a template leaves it unchanged: `${Sku}` gives `Sku`.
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

/** `Value[Name]`, where `Name` may be a path segment, such as `'1'` for the key `1`. */
export type Member<Value, Name> = Name extends keyof Value
  ? Value[Name]
  : LookUp<Value, KeyFor<Value, Name>>;

/**
 * The wrapper in which `TaggedView` passes the data to `View`, together with its narrowed state.
 */
export type InStates = { '~data': unknown; '~state': unknown };

/**
 * Whether it is an object with only ordinary fields: no function, no index signature, and no key
 * that is a number or an enum member. Several types have a cheaper path for such an object.
 */
export type IsPlainData<Value> = Value extends Leaf | List | InStates
  ? false
  : [
        FunctionKeys<Value> | (keyof Value & number),
        HasPatterns<Value>,
        `${keyof Value & string}`,
      ] extends [never, false, keyof Value]
    ? true
    : false;
