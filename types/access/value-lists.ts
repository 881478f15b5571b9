// A key that may not be replaced at will can still take the values that a list gives it. Builders
// and patches ask here; a view keeps such a key read-only.
import type { Dotted, NameOf, Takes } from '../shape/literals.js';
import type { At } from '../shape/paths.js';
import type { Anything, Leaf } from '../shape/values.js';
import type { ListedNotLiteral, Refused } from '../table/messages.js';
import type { Nameable } from '../table/states.js';
import type { AnyAccess, IsOpen, Step, WithGrants } from './access.js';
import type { Grant, GrantOf, Spelling, Unspelled, ValueMark } from './grant.js';
import type { GrantsIn } from './old-transitions.js';

type MarksIn<Access> = Access extends AnyAccess
  ? GrantsIn<Access>['allow'] & `${string}.${ValueMark}`
  : never;

/** Whether there is a list anywhere from here on. It spares all other access the work below. */
export type HasLists<Access> = [MarksIn<Access>] extends [never] ? false : true;

/** Only a deny that covers the key takes its list away, and not one of all that is inside it. */
type WithoutInnerDenies<Grants, Key> = Grants extends Grant
  ? GrantOf<Grants['allow'], Exclude<Grants['deny'], `${'*' | (string & Key)}.*`>>
  : never;

type SpelledIn<Marks> = Marks extends ValueMark<infer Spelled> ? Spelled : never;

type ListOf<Access> = Access extends AnyAccess ? SpelledIn<Access[0]['allow']> : never;

type StepToList<Access extends AnyAccess, Key> = [Access[0]['deny'] & `${string}.*`] extends [never]
  ? Step<Access, Key>
  : Step<WithGrants<Access, WithoutInnerDenies<GrantsIn<Access>, Key>>, Key>;

/** The denied paths at which the objects may hold something. A method is no content. Twin of `mayHold`. */
type AtStake<Objects, Paths> = Paths extends unknown
  ? Anything extends Objects
    ? Paths
    : Holding<At<[Objects], Paths>, Paths>
  : never;

type Holding<Boxes, Path> = Boxes extends [infer Value]
  ? Anything extends Value
    ? Path
    : [Value] extends [Function]
      ? never
      : Path
  : never;

type Harmless<Grants, Objects> = Grants extends Grant
  ? [AtStake<Objects, Grants['deny']>] extends [never]
    ? Grants
    : never
  : never;

type GrantsAt<Access> = Access extends AnyAccess ? Access[0] : never;

/** A listed value takes the place of any object that is there, and may erase nothing that is denied. */
type ListOver<Access extends AnyAccess, Key, Objects> = ListOf<
  [Objects] extends [never]
    ? StepToList<Access, Key>
    : [Harmless<GrantsAt<Step<Access, Key>>, Objects>]
>;

type TakenByEach<Access, Key, Objects> = Access extends AnyAccess
  ? Takes<IsOpen<Access, Key> extends true ? string : ListOver<Access, Key, Objects>>
  : never;

/** The fields that a new record starts without, and that so have nothing to erase. */
type AbsentIn<Access> = Access extends { absent: infer Fields } ? Fields : never;

type ObjectsIn<Stored> = Anything extends Stored ? unknown : Exclude<Stored, Leaf>;

type PathsOf<Marks> = Marks extends `${infer Path}.${ValueMark}` ? Path : never;

/** The keys here that any alternative has a list for, found without a look at each key. */
export type ListedKeys<Access> = Exclude<PathsOf<MarksIn<Access>>, Dotted>;

/**
 * The values, as marks spell them, that each alternative permits at a key which is not open. `Stored` is
 * what may be there now. Twin of `targetsAt`.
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

/** Whether the key takes the values of a list, and no others. */
export type IsLimited<Access, Key, Stored = never> = [ListAt<Access, Key, Stored>] extends [never]
  ? false
  : true;

type Parsed<Spelled> = Spelled extends `'${infer Text}'`
  ? Text
  : Spelled extends `${infer Value extends number | boolean | null}`
    ? Value
    : never;

/** A literal of the member's own type is kept as it is, since it may be an enum's. */
type Matching<Member, Spelled> = Anything extends Member
  ? Parsed<Spelled>
  : Member extends Nameable<Member>
    ? Spelling<Member> extends Spelled
      ? Member
      : never
    : Extract<Parsed<Spelled>, Member>;

/** The values of the member's type that the list at its key permits. Nothing without a list. */
export type ListedValues<Member, Access, Key, Stored = Member> =
  IsLimited<Access, Key, Stored> extends true
    ? Matching<Member, ListAt<Access, Key, Stored>>
    : never;

/** Of a limited key: whether the compiler knows none of its values. */
export type IsUnspelled<Access, Key> = [ListAt<Access, Key, never>] extends [Unspelled]
  ? true
  : false;

export type UnspelledKeys<Access, Keys = ListedKeys<Access>> = Keys extends unknown
  ? [IsLimited<Access, Keys>, IsUnspelled<Access, Keys>] extends [true, true]
    ? Keys
    : never
  : never;

/** What a key that is open or limited may be given. */
export type Accepted<Member, Access, Key> =
  IsLimited<Access, Key> extends true
    ? IsUnspelled<Access, Key> extends true
      ? Refused<ListedNotLiteral>
      : ListedValues<Member, Access, Key>
    : Member;
