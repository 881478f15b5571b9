// A key is limited if it is not open, but accepts the values that `values` or `to` lists for it. In
// this file, a list is such a list of values. Builders and patches can write a limited key, while a
// view keeps it read-only.
import type { Dotted, NameOf, Takes } from '../shape/literals.js';
import type { At } from '../shape/paths.js';
import type { Anything, Leaf } from '../shape/values.js';
import type { ListedNotLiteral, Refused } from '../table/messages.js';
import type { Nameable } from '../table/states.js';
import type { AnyAccess, IsOpen, Step, WithGrants } from './access.js';
import type { Grant, GrantOf, Spelling, Unspelled, ValueMark } from './grant.js';

type MarksIn<Access> = Access extends AnyAccess
  ? Access[0]['allow'] & `${string}.${ValueMark}`
  : never;

/**
 * Whether the access has a list at any depth. Testing this first saves most tables the work below.
 */
export type HasLists<Access> = [MarksIn<Access>] extends [never] ? false : true;

/**
 * Drops a deny of `key.*`. It is about the members of the value and must not cancel the key's own
 * list, but `Step` would apply it to the list's markers too.
 */
type WithoutInnerDenies<Granted, Key> = Granted extends Grant
  ? GrantOf<Granted['allow'], Exclude<Granted['deny'], `${'*' | (string & Key)}.*`>>
  : never;

type SpelledIn<Marks> = Marks extends ValueMark<infer Spelled> ? Spelled : never;

type ListOf<Access> = Access extends AnyAccess ? SpelledIn<Access[0]['allow']> : never;

type StepToList<Access extends AnyAccess, Key> = [Access[0]['deny'] & `${string}.*`] extends [never]
  ? Step<Access, Key>
  : Step<WithGrants<Access, WithoutInnerDenies<Access[0], Key>>, Key>;

/**
 * The denied paths at which the objects may contain data. A method is not data. The runtime does
 * the same in `mayHold`.
 */
type AtStake<Objects, Paths> = Paths extends unknown
  ? Anything extends Objects
    ? Paths
    : PathIfData<At<[Objects], Paths>, Paths>
  : never;

type PathIfData<Boxes, Path> = Boxes extends [infer Value]
  ? Anything extends Value
    ? Path
    : [Value] extends [Function]
      ? never
      : Path
  : never;

/** The grants under which replacing one of the objects would erase nothing that is denied. */
type Harmless<Granted, Objects> = Granted extends Grant
  ? [AtStake<Objects, Granted['deny']>] extends [never]
    ? Granted
    : never
  : never;

type GrantsAt<Access> = Access extends AnyAccess ? Access[0] : never;

/**
 * The listed values for a key whose current value may be one of `Objects`. Writing a listed value
 * erases that object, so a list does not count if a denied path is inside the object.
 */
type ListOver<Access extends AnyAccess, Key, Objects> = ListOf<
  [Objects] extends [never]
    ? StepToList<Access, Key>
    : [Harmless<GrantsAt<Step<Access, Key>>, Objects>]
>;

/** What each alternative accepts at the key, with `string` for any value where the key is open. */
type TakenByEach<Access, Key, Objects> = Access extends AnyAccess
  ? Takes<IsOpen<Access, Key> extends true ? string : ListOver<Access, Key, Objects>>
  : never;

/** The fields that a new record starts without: see `builder/absent-fields.ts`. */
type AbsentIn<Access> = Access extends { absent: infer Fields } ? Fields : never;

type ObjectsIn<Stored> = Anything extends Stored ? unknown : Exclude<Stored, Leaf>;

type PathsOf<Marks> = Marks extends `${infer Path}.${ValueMark}` ? Path : never;

/** The keys of this value for which some alternative has a list, read from the marker paths. */
export type ListedKeys<Access> = Exclude<PathsOf<MarksIn<Access>>, Dotted>;

/**
 * The values that every alternative permits at a limited key, spelled as in markers:
 * `"'low'" | 'null'`. It is `never` if the key is not limited. `Stored` is the type of the value
 * that would be overwritten. The runtime does the same in `targetsAt`.
 */
type ListAt<Access, Key, Stored> =
  HasLists<Access> extends false
    ? never
    : [ListedKeys<Access> & ('*' | NameOf<Key>)] extends [never]
      ? never
      : TakenByEach<
            Access,
            Key,
            Key extends AbsentIn<Access> ? never : ObjectsIn<Stored>
          > extends Takes<infer Common>
        ? string extends Common
          ? never
          : Common
        : never;

/** Whether the key accepts listed values, and no others. */
export type IsLimited<Access, Key, Stored = never> = [ListAt<Access, Key, Stored>] extends [never]
  ? false
  : true;

/** The inverse of `Spelling`: `"'low'"` gives `'low'`, and `'1'` gives `1`. */
type Parsed<Spelled> = Spelled extends `'${infer Text}'`
  ? Text
  : Spelled extends `${infer Value extends number | boolean | null}`
    ? Value
    : never;

/**
 * The members of the field's type that are listed. A literal is taken from the field's type and not
 * parsed, since it may be an enum member.
 */
type Matching<Member, Spelled> = Anything extends Member
  ? Parsed<Spelled>
  : Member extends Nameable<Member>
    ? Spelling<Member> extends Spelled
      ? Member
      : never
    : Extract<Parsed<Spelled>, Member>;

/** The values of the member's type that the key's list permits, or `never` if it has no list. */
export type ListedValues<Member, Access, Key, Stored = Member> =
  IsLimited<Access, Key, Stored> extends true
    ? Matching<Member, ListAt<Access, Key, Stored>>
    : never;

/** For a limited key, whether none of its listed values has a literal type. */
export type IsUnspelled<Access, Key> = [ListAt<Access, Key, never>] extends [Unspelled]
  ? true
  : false;

/** The type of value that may be written to a key that is open or limited. */
export type Accepted<Member, Access, Key> =
  IsLimited<Access, Key> extends true
    ? IsUnspelled<Access, Key> extends true
      ? Refused<ListedNotLiteral>
      : ListedValues<Member, Access, Key>
    : Member;
