// The sentences of compiler errors about a builder's arguments.
import type { UnionMember } from 'type-fest';
import type { OrElse } from '../shape/literals.js';
import type { Sentence } from '../table/messages.js';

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

export type PathNotLiteral = 'this needs a literal path: use accept() for a computed one';

export type NoActor = 'this model has no actor: declare one with model<Data, Actor>()';

export type IndexAsActor = 'the index would become the actor: write (row) => edit(row, actor)';

export type CannotCreateInstance =
  'create() makes plain data: construct the instance, and edit() it';
