// The sentences of compiler errors about a table or a view. A builder's are in `builder/messages`.
import type { UnionMember } from 'type-fest';

export declare const refused: unique symbol;
declare const unobtainable: unique symbol;

/**
 * A type that no value has. It is used as the expected type of a wrong argument, so that the
 * compiler's error prints `Refused<"the reason">`. It is a union of symbols because that keeps its
 * alias, offers no completions, and adds no lines to the error.
 */
export type Refused<Reason> = typeof refused | typeof unobtainable | Extract<Reason, never>;

/**
 * In place of a method that must not be called, so that the error prints the reason. It has a
 * `length` so that the real method stays assignable to it.
 */
export type Unavailable<Reason> = { readonly [refused]?: Reason; readonly length: number };

/** What generic code gets for a type that depends on its type parameters. */
export type NotKnownYet = { readonly [unobtainable]: never };

/** Joins the three parts. A union of subjects gives a union of sentences. */
export type Sentence<Before extends string, Subject, After extends string = ''> = Subject extends
  string | number
  ? `${Before}${Subject}${After}`
  : never;

export type NotAList<Path> = Sentence<`'`, Path, `' is not a list`>;

export type NotAnObject<Path> = Sentence<`'`, Path, `' is neither an object nor a list`>;

export type PathsNotAnObject = 'this is an object, with a path as each key';

export type NoSuchField<Path> = Sentence<`the model has no field '`, Path, `'`>;

export type PathTooLong =
  'a path in the table has at most 12 segments: name a parent, or give the inner object a model of its own';

export type InsideContainer<Path> = Sentence<
  `paths do not enter a Map or a Set: name '`,
  Path,
  `' as a whole`
>;

/** `Near` is the paths of the model that are one typo away. */
export type Misspelled<Path, Near> = [Near] extends [never]
  ? NoSuchField<Path>
  : `${NoSuchField<Path>}. Did you mean '${string & UnionMember<Near>}'?`;

export type NotListable<Path> = Sentence<`'`, Path, `' holds no string, number, boolean or null`>;

export type ItemsNotNamed<Path> = `values lists the items of a list: write '${string & Path}.*'`;

export type ValuesOnState = 'the state field takes its values from to, inside when';

export type FieldsNotAList = 'fields is a list of names, or an object with a field as each key';

export type NeedsFields =
  "a * at the top level needs the option fields to say what it covers, such as { fields: ['name'] }";

export type NeedsAnyField =
  "a * at the top level needs the option fields: list the names, or write { fields: ['*'] } for any key";

export type NoIndexSignature =
  "only a model with an index signature may have '*' in fields: list the names";

export type NoSuchMethod<Name> = Sentence<`the model has no method '`, Name, `'`>;

export type MethodRequired<Path> = Sentence<
  `require checks fields, and '`,
  Path,
  `' is a method: use as`
>;

export type UnknownKey<Key, Known extends string> = Sentence<
  `'`,
  Key,
  `' is unknown here: use ${Known}`
>;

export type Cycle<Trail> = Sentence<'cycle in extends: ', Trail>;

export type CoversReadonly<Key> = Sentence<
  `'*' covers readonly '`,
  Key,
  `': list it in immutable or deny, or name it in allow`
>;

export type RulesNotAnObject = 'a context is an object, such as { allow: [...] }';

export type StatesNotAnObject = 'this is an object, with a state as each key';

export type ListNotLiteral = `a list of unknown length grants nothing: add 'as const' to it`;

export type TableNotLiteral = `write the table in place, or add 'as const' to it`;

export type TableIsAny = 'the compiler cannot check a table of type any: write it in place';

export type RulesHaveAny<Name> = Sentence<
  `the compiler cannot check the any in the rules of '`,
  Name,
  `': write them in place`
>;

export type ContextsInDoubt =
  'no pin can list what this table permits: write its contexts in place, without a condition';

export type RulesInDoubt<Name> = Sentence<
  `no pin can list what '`,
  Name,
  `' permits: write its rules in place, without a condition`
>;

export type OptionsInDoubt =
  'no pin can list what this table permits: write immutable, frozen, mutators and fields in place, without a condition';

export type ListedNotLiteral =
  'its list in values has no literal type, so only the runtime can check a value: use accept';

export type LockedValue = 'this context may not change this value';

export type NoState = `this needs the option state, such as { state: 'status' }`;

export type NotAStateField =
  'the state is a field with string literals, an enum, a boolean or null among its values';

export type OneStateField = 'the state is one field, not a list of them';

export type StateNotTopLevel = 'the state is a top-level field, not a path';

export type NoSuchState<Name> = Sentence<`the model has no state '`, Name, `'`>;

export type FieldAsSentence =
  "this is a field, not a sentence. Write a path such as 'address.city'";

export type KeysNotNamed =
  'this shape has an index signature or a dotted key that the model lacks: declare its fields by name';

export type StateNotInShape<Field> = Sentence<`this shape lacks the state field '`, Field, `'`>;

export type OtherStates<Field> = Sentence<
  `the state field '`,
  Field,
  `' has other values in this shape: give it the model's type`
>;

export type GuardExpectsOther<Path> = Sentence<
  `the guard of '`,
  Path,
  `' expects another type: call withData before guards`
>;
