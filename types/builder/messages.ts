// The sentences of compiler errors about a builder's arguments.
import type { UnionMember } from 'type-fest';
import type { Unbranded } from '../shape/holes.js';
import type { Unescaped } from '../shape/list-paths.js';
import type { IsPattern, OrElse } from '../shape/literals.js';
import type { Sentence } from '../table/messages.js';

/** A path as a message shows it. */
type Shown<Path> = Unescaped<Unbranded<Path>> & string;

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
  ` may not write '${Shown<Path>}'${When}`
>;

/** The part of a message that names the paths that a computed key could lead to, if there are any. */
export type CouldBe<Paths> = [Paths] extends [never]
  ? ''
  : `: the key could lead to the protected ${OrElse<AFew<Paths>, Quoted<UnionMember<Paths>>>}`;

export type NeedsGuard<Selector, Path extends string, Matched> = MayNotWrite<
  Selector,
  Path,
  ` with a thin builder, which cannot run its guard${CouldBe<Matched>}`
>;

export type MayNotAdd<Selector, Path extends string, When extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not add items to '${Shown<Path>}'${When extends '' ? ': list it in append or resize' : When}`
>;

export type MayNotRemove<Selector, Path extends string, When extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not remove items of '${Shown<Path>}'${When extends '' ? ': list it in resize' : When}`
>;

/**
 * Up to six fields share one sentence. More get a sentence each, and the compiler cuts that short.
 */
export type StillMissing<Names> =
  `the new record lacks ${OrElse<Listing<Quoted<Names>, ', ', [1, 2, 3, 4, 5, 6]>, Quoted<Names>>}`;

export type OnlyPartlyWritable<Selector, Path extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not replace '${Shown<Path>}': set() a path inside it`
>;

export type OnlyListed<Selector, Path extends string, Spellings> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may set '${Shown<Path>}' only to ${OrElse<Listing<Spellings, ' or ', [1, 2, 3, 4]>, 'a listed value'>}`
>;

export type NeedsDefault<Path> = Sentence<
  `part of a new item is protected: add '`,
  Shown<Path>,
  `.*' to defaults`
>;

export type NeedsThinDefault<Path> = Sentence<
  `part of a new '`,
  Shown<Path>,
  `' is protected: give that path to edit.defaults()`
>;

export type ListInNewItem<Path> = Sentence<
  `'`,
  Shown<Path>,
  `' may not be replaced: add the item first, then add to its list`
>;

export type UntypedItem = 'a thin builder cannot check a value of type any';

export type IndexHasRule<Path> = Sentence<
  `a rule names an index of '`,
  Shown<Path>,
  `', so a thin builder cannot tell which items may move`
>;

export type ItemMayBeUnlisted<Path> = Sentence<
  `values limits the items of '`,
  Shown<Path>,
  `', and a thin builder cannot check that the stored one is listed`
>;

export type DefaultIsGuarded<Path> = Sentence<
  `a default for '`,
  Shown<Path>,
  `' writes a guarded path, and a thin builder cannot run its guard`
>;

export type NotRemovable<Path> = Sentence<
  `'`,
  Shown<Path>,
  `' is required: only optional fields, record entries and list items can be removed`
>;

export type ListedNotRemovable<Path> = Sentence<
  `'`,
  Shown<Path>,
  `' takes only its listed values, and cannot be removed`
>;

export type PartlyProtected<Selector, Path extends string> = Sentence<
  '',
  QuotedContext<Selector>,
  ` may not remove '${Shown<Path>}', since part of it is protected`
>;

export type NeedsIndexOrTest<Path> = Sentence<
  `to remove items of '`,
  Shown<Path>,
  `', give an index in the path, or a test after it`
>;

export type TupleKeepsItems<Path> = Sentence<
  `'`,
  Shown<Path>,
  `' must keep its first items: only a literal index after them can be removed`
>;

type KeyAsCode<Key extends string> =
  IsPattern<Key> extends false ? `'${Key}'` : Key extends `${number}` ? 'index' : 'key';

/** `files.${string}.note` gives `'files', key, 'note'`. */
type KeysAsCode<Path extends string> = Path extends `${infer Key}.${infer Tail}`
  ? `${KeyAsCode<Key>}, ${KeysAsCode<Tail>}`
  : KeyAsCode<Path>;

export type KeyMayHaveDot<Path> =
  `a computed key may contain a dot: write the path as [${KeysAsCode<Shown<Path>>}]`;

export type SomePathRefused<Paths> =
  `this could be '${Shown<UnionMember<Paths>>}', which is refused or is not in the model`;

export type PathNotLiteral = 'this needs a literal path: use accept() for a computed one';

export type NoActor = 'this model has no actor: declare one with model<Data, Actor>()';

export type ViewIsWeaker =
  'this view locks something that the builder may write, or is of another model: pass the record';

export type IndexAsActor = 'the index would become the actor: write (row) => edit(row, actor)';

export type CannotCreateInstance =
  'create() makes plain data: construct the instance, and edit() it';
