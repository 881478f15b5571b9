// Every sentence that the types put into a compiler error.
import type { UnionMember } from 'type-fest';
import type { OrElse } from '../shape/literals.js';

export declare const refused: unique symbol;
declare const unobtainable: unique symbol;

/**
 * A type that no value has. It is used as the expected type of a wrong argument, so that the
 * compiler's error prints `Refused<"the reason">`. It is a union of symbols because that keeps its
 * alias, offers no completions, and adds no lines to the error.
 */
export type Refused<Reason> = typeof refused | typeof unobtainable | Extract<Reason, never>;

/** What generic code gets for a type that depends on its type parameters. */
export type NotKnownYet = { readonly [unobtainable]: never };

/** Joins the three parts. A union of subjects gives a union of sentences. */
type Sentence<Before extends string, Subject, After extends string = ''> = Subject extends
  string | number
  ? `${Before}${Subject}${After}`
  : never;

/** `['guest', 'self']` gives `'guest' with 'self'`. */
type QuotedContext<Selector, Text extends string = ''> = Selector extends { for: infer Name }
  ? QuotedContext<Name, Text>
  : Selector extends string | number
    ? `${Text}'${Selector}'`
    : Selector extends readonly [infer First extends string | number, ...infer Others]
      ? Others extends []
        ? `${Text}'${First}'`
        : QuotedContext<Others, `${Text}'${First}' with `>
      : `${Text}an unknown list of contexts (use as() to pick one)`;

/**
 * Joins names into text: `'a' | 'b'` gives `a or b`. The length of the tuple `Room` is the limit,
 * and more names give `never`.
 */
type Listing<Names, Separator extends string, Room, Last = UnionMember<Names>> = Room extends [
  unknown,
  ...infer Left,
]
  ? [Names] extends [Last]
    ? string & Last
    : `${Listing<Exclude<Names, Last>, Separator, Left>}${Separator}${string & Last}`
  : never;

type Quoted<Names> = `'${string & Names}'`;

type AFew<Names> = [Names] extends [never] ? never : Listing<Quoted<Names>, ' or ', [1, 2, 3]>;

/**
 * The part of a message that names the states that refuse a write, and those that would permit it.
 * More than three states are not listed.
 */
export type ForStates<Refusing, Permitting> =
  `${OrElse<` while ${AFew<Refusing>}`, ' in an unknown state'>}${OrElse<`: only while ${AFew<Permitting>}`, ''>}`;

export type MayNotWrite<Selector, Path extends string, When extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not write '${Path}'${When}`
>;

export type NeedsGuard<Selector, Path extends string> = MayNotWrite<
  Selector,
  Path,
  ' with a thin builder, which cannot run its guard'
>;

export type MayNotAdd<Selector, Path extends string, When extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not add items to '${Path}'${When extends '' ? ': list it in append or resize' : When}`
>;

export type MayNotRemove<Selector, Path extends string, When extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not remove items of '${Path}'${When extends '' ? ': list it in resize' : When}`
>;

/**
 * Up to six fields share one sentence. More get a sentence each, and the compiler cuts that short.
 */
export type StillMissing<Names> =
  `the new record lacks ${OrElse<Listing<Quoted<Names>, ', ', [1, 2, 3, 4, 5, 6]>, Quoted<Names>>}`;

export type OnlyPartlyWritable<Selector, Path extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not replace '${Path}': set() a path inside it`
>;

export type OnlyListed<Selector, Path extends string, Spellings> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may set '${Path}' only to ${OrElse<Listing<Spellings, ' or ', [1, 2, 3, 4]>, 'a listed value'>}`
>;

export type NeedsDefault<Path> = Sentence<
  `part of a new item is protected: add '`,
  Path,
  `.*' to defaults`
>;

export type NeedsThinDefault<Path> = Sentence<
  `part of a new '`,
  Path,
  `' is protected: give that path to edit.defaults()`
>;

export type ListInNewItem<Path> = Sentence<
  `'`,
  Path,
  `' may not be replaced: add the item first, then add to its list`
>;

export type UntypedItem = 'a thin builder cannot check a value of type any';

export type IndexHasRule<Path> = Sentence<
  `a rule names an index of '`,
  Path,
  `', so a thin builder cannot tell which items may move`
>;

export type DefaultIsGuarded<Path> = Sentence<
  `a default for '`,
  Path,
  `' writes a guarded path, and a thin builder cannot run its guard`
>;

export type NotRemovable<Path> = Sentence<
  `'`,
  Path,
  `' is required: only optional fields, record entries and list items can be removed`
>;

export type ListedNotRemovable<Path> = Sentence<
  `'`,
  Path,
  `' takes only its listed values, and cannot be removed`
>;

export type NotAList<Path> = Sentence<`'`, Path, `' is not a list`>;

export type NotAnObject<Path> = Sentence<`'`, Path, `' is neither an object nor a list`>;

export type PathsNotAnObject = 'this is an object, with a path as each key';

export type NoSuchField<Path> = Sentence<`the model has no field '`, Path, `'`>;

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

export type NoSuchMethod<Name> = Sentence<`the model has no method '`, Name, `'`>;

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

export type PathNotLiteral = 'this needs a literal path: use accept() for a computed one';

export type ListNotLiteral = `a list of unknown length grants nothing: add 'as const' to it`;

export type TableNotLiteral = `write the table in place, or add 'as const' to it`;

export type ListedNotLiteral =
  'its list in values has no literal type, so only the runtime can judge a value: use accept';

export type LockedValue = 'this context may not change this value';

export type NoState = `this needs the option state, such as { state: 'status' }`;

export type NotAStateField =
  'the state is a field with string literals, an enum, a boolean or null among its values';

export type OneStateField = 'the state is one field, not a list of them';

export type StateNotTopLevel = 'the state is a top-level field, not a path';

export type NoSuchState<Name> = Sentence<`the model has no state '`, Name, `'`>;

export type CannotCreateInstance =
  'create() makes plain data: construct the instance, and edit() it';

export type FieldAsSentence =
  "this is a field, not a sentence. Write a path such as 'address.city'";
