// Follows a dotted path through a type, one segment at a time. Nothing here lists all paths, since
// their number explodes on models that refer to each other.
//
// The types along the way are boxed: each is wrapped in a one-element tuple, and `Boxes` is a union
// of such tuples. That keeps an `unknown` from absorbing the rest of a union, and tells a field of
// type `never`, which is `[never]`, from a missing field, which is `never`.
import type { IsCallableObject, MembersOf } from './callables.js';
import type { Fields } from './fields.js';
import type { Unescaped } from './list-paths.js';
import type { Dotted, IsPattern, NameOf } from './literals.js';
import type { DeclaredKeys, KeyFor, MethodKeys } from './members.js';
import type { Anything, Leaf, List } from './values.js';

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/**
 * Whether the segment is a list index: a whole number in canonical form, or a computed number,
 * which may be branded.
 */
type IsIndex<Segment> = Segment extends `${number}`
  ? IsPattern<Segment> extends true
    ? true
    : Segment extends `${bigint}`
      ? Segment extends '0' | `${Exclude<Digit, '0'>}${string}`
        ? true
        : false
      : false
  : false;

/** The fixed indices of a tuple: `'0' | '1'` for a pair, and `never` for an array. */
export type Positions<Value> = keyof Value & `${number}`;

/** The boxed type of the member that a segment names, or `never` if there is no such member. */
type Enter<Value, Segment> = Anything extends Value
  ? [Value]
  : Value extends Leaf
    ? never
    : Value extends List
      ? EnterList<Value, Segment>
      : EnterFields<Fields<Value>, Unescaped<Segment>>;

type EnterList<Value extends List, Segment> = Segment extends '*'
  ? [Value[number]]
  : Segment extends Positions<Value>
    ? [Value[Segment]]
    : IsIndex<Segment> extends false
      ? never
      : number extends Value['length']
        ? [Value[number]]
        : IsPattern<Segment & string> extends true
          ? [Value[number]]
          : never;

type EnterFields<Value, Segment> = Segment extends '*'
  ? EnterEach<Value, keyof Value>
  : Segment extends keyof Value
    ? [Value[Segment]]
    : EnterEach<Value, keyof Value & KeyFor<Value, Segment>>;

type EnterEach<Value, Keys extends keyof Value> = Keys extends unknown ? [Value[Keys]] : never;

/** One step along a path: `EnterAll<[{ name: string }], 'name'>` is `[string]`. */
export type EnterAll<Boxes, Segment> = Segment extends ''
  ? never
  : Boxes extends [unknown]
    ? Enter<Boxes[0], Segment>
    : never;

export type MethodsIn<Boxes> = Boxes extends [infer Value]
  ? Value extends Leaf | List
    ? never
    : MethodKeys<Value>
  : never;

/** The segments that completions offer at a value: its fields, or the indices of a list. */
export type Segments<Boxes> = Boxes extends [infer Value]
  ? Value extends Leaf
    ? never
    : Value extends List
      ? Positions<Value> | (number extends Value['length'] ? '0' : never)
      : Exclude<NameOf<Exclude<DeclaredKeys<Fields<Value>>, MethodKeys<Value>>>, Dotted | '*' | ''>
  : never;

/**
 * Where a walk along a path stops: at its last segment, or at the first that the model lacks. The
 * result is the boxed parent, the path so far, and that segment. A `Banned` segment counts as
 * missing.
 *
 * `LastStop<[User], 'address.city'>` is `[[Address], 'address.', 'city']`, and
 * `LastStop<[User], 'adress.city'>` is `[[User], '', 'adress']`.
 */
export type LastStop<
  Boxes,
  Path,
  Banned = never,
  Walked extends string = '',
> = Path extends `${infer Segment}.${infer Tail}`
  ? [EnterAll<Boxes, Exclude<Segment, Banned>>] extends [never]
    ? Stop<Boxes, Walked, Segment>
    : LastStop<EnterAll<Boxes, Segment>, Tail, Banned, `${Walked}${Segment}.`>
  : Stop<Boxes, Walked, Path>;

export type Stop<Boxes = unknown, Walked = string, Segment = string> = [
  parent: Boxes,
  walked: Walked,
  segment: Segment,
];

/** The paths to a value's members, or the path of the value itself if no path can enter it. */
type PathsFrom<Boxes, Walked extends string> = [EnterAll<Boxes, '*'>] extends [never]
  ? Walked extends `${infer Parent}.`
    ? Parent
    : never
  : `${Walked}${Segments<Boxes> | '*'}`;

type ValidAt<End> = End extends Stop
  ? [EnterAll<End[0], End[2]>] extends [never]
    ? PathsFrom<End[0], End[1]>
    : `${End[1]}${End[2]}`
  : never;

/**
 * The path itself if the model has it, or else the valid paths at the segment that went wrong. The
 * compiler turns those into "Did you mean" and into completions.
 *
 * `ValidPath<User, 'address.cty'>` is `'address.city' | 'address.zip' | 'address.*'`.
 */
export type ValidPath<Data, Path> = ValidAt<LastStop<[Data], Path>>;

/**
 * The path of the `Map` or `Set` at which a walk has stopped, or `never` if it stopped elsewhere.
 */
export type ContainerAt<End> = End extends Stop
  ? true extends IsMapOrSet<Unboxed<End[0]>>
    ? End[1] extends `${infer Path}.`
      ? Path
      : never
    : never
  : never;

type IsMapOrSet<Value> = Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? true
  : false;

/** The boxed types at the end of a path. */
export type At<Boxes, Path> = Path extends `${infer Segment}.${infer Tail}`
  ? At<EnterAll<Boxes, Segment>, Tail>
  : EnterAll<Boxes, Path>;

/** The objects and lists at a path. */
export type ObjectsAt<Data, Path> = Exclude<Unboxed<At<[Data], Path>>, Leaf>;

/**
 * The object that has the last segment of a path: `cart.empty` gives `[Cart, 'cart.', 'empty']`.
 */
export type OwnerOf<Data, Path, End = LastStop<[Data], Path>> = End extends Stop
  ? [Exclude<Unboxed<End[0]>, Leaf>, End[1], End[2]]
  : never;

type WithMembers<Boxes> = Boxes extends [infer Value]
  ? Value extends unknown
    ? IsCallableObject<Value> extends true
      ? [MembersOf<Value>]
      : [Value]
    : never
  : never;

/** The boxed items of each collection that is no array, such as a `Set` or a class of the user's. */
type ItemsIn<Boxes> = Boxes extends [infer Value]
  ? Value extends ReadonlyMap<unknown, infer Item>
    ? [Item]
    : Value extends object & Iterable<infer Item>
      ? [Item]
      : never
  : never;

type MethodOwnerIn<
  Boxes,
  Path,
  Walked extends string,
> = Path extends `${infer Segment}.${infer Tail}`
  ? MethodOwnerIn<
      WithMembers<EnterAll<Boxes, Segment> | (Segment extends '*' ? ItemsIn<Boxes> : never)>,
      Tail,
      `${Walked}${Segment}.`
    >
  : [Exclude<Unboxed<Boxes>, Leaf>, Walked, Path];

/**
 * `OwnerOf` for a key of `mutators`, which may also name a member of a function, as `role.set` does
 * for a signal, or a method of the items of any collection, as `loans.*.renew` does.
 */
export type MethodOwner<Data, Entry> = MethodOwnerIn<[Data], Entry, ''>;

type CommonSegment<Left, Right> = Left extends '*'
  ? Right
  : Right extends '*' | Left
    ? Left
    : never;

/** The path that matches both rules: `a.*.c` and `*.b.c` give `a.b.c`. `never` if there is none. */
export type CommonPath<Left, Right> = Left extends `${infer First}.${infer Tail}`
  ? Right extends `${infer OtherFirst}.${infer OtherTail}`
    ? `${string & CommonSegment<First, OtherFirst>}.${string & CommonPath<Tail, OtherTail>}`
    : never
  : Right extends Dotted
    ? never
    : CommonSegment<Left, Right>;

export type Unboxed<Boxes> = Boxes extends [infer Value] ? Value : never;
