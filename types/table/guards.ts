// The argument of `guards`. Each path has a guard function, or an object of several with a sentence
// as each key. A guard's parameter is typed by the value at its path.
import type { Deferred, Unaliased } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { NameOf, OrElse } from '../shape/literals.js';
import type { DeclaredKeys, HasPatterns, MethodKeys } from '../shape/members.js';
import type { EnterAll, Segments, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { NoSuchPath, UnknownPaths } from './expected-paths.js';
import type { RuleTarget } from './indexed-paths.js';
import type { FieldAsSentence, refused } from './messages.js';
import type { ActorIn, AnyModel, DataOf, OptionsOf } from './parts.js';

/**
 * `undefined` if the member may be missing, as a list item, a record entry or a field of an absent
 * object may. Otherwise `never`.
 */
type Absence<Parent, Segment> = Parent extends Leaf | List
  ? undefined
  : Segment extends NameOf<DeclaredKeys<Fields<Parent>>>
    ? never
    : [Segment, HasPatterns<Parent>] extends ['*', false]
      ? never
      : undefined;

type AbsenceAt<Boxes, Path> = Path extends `${infer Segment}.${infer Tail}`
  ? Absence<Unboxed<Boxes>, Segment> | AbsenceAt<EnterAll<Boxes, Segment>, Tail>
  : Absence<Unboxed<Boxes>, Path>;

/**
 * The type of a value with the pending writes. A class instance is not mutated before `apply`, so a
 * guard gets a preview of it, which has the fields but not the methods.
 */
type Pending<Value> = Value extends Leaf | List
  ? Value
  : [MethodKeys<Value>] extends [never]
    ? Value
    : Omit<Fields<Value>, MethodKeys<Value>>;

/** `'title.*'` gives `['title', string]`. */
type PlaceOf<Path> = Path extends `${infer Segment}.${infer Tail}`
  ? [...PlaceOf<Segment>, ...PlaceOf<Tail>]
  : [Path extends '*' ? string : Path];

/** A guard function for a `Value` at `Path`. */
type GuardFunction<Value, Data, Actor, Path> = (change: {
  /**
   * The old value. It is `undefined` for a new item, and for a field that `create` was not given.
   */
  readonly before: Value;
  /** The value after all the writes. It is `undefined` if it was removed. */
  readonly after: Pending<Value>;
  /** The record as `edit` found it, or what `create` was given. */
  readonly record: Data;
  /** The record with all the writes. */
  readonly result: Pending<Data>;
  /** Who is making the change: the second argument of `edit` or `create`. */
  readonly actor: Actor;
  /** The keys that lead to the value, such as `['title', 'de']`. They show what a `*` matched. */
  readonly path: Readonly<PlaceOf<Path>>;
  /** Whether the builder came from `create`. */
  readonly isNew: boolean;
}) => boolean | string | Promise<boolean | string>;

/**
 * `Refused` for a guard. Its signatures give the guard's parameter a type, which avoids a second
 * error about an implicit `any`.
 */
type RefusedGuard<Reason> = {
  (change: any): unknown;
  [sentence: string]: (change: any) => unknown;
  [refused]: Reason;
};

type GuardedValue<Data, Path> = Unaliased<
  Unboxed<RuleTarget<Data, Path>> | AbsenceAt<[Data], Path>
>;

/**
 * The keys that every object inherits, such as `toString`. As optional keys of the argument they
 * would reject every object, since the inherited member is not a guard.
 */
export type Inherited = keyof Object;

/**
 * One guard, or several under sentences. A field's name is rejected as a sentence, since whoever
 * writes `address: { city: guard }` means the path `address.city`.
 */
type OrBySentence<Each, Field extends string> =
  | Each
  | ({ readonly [sentence: string]: Each } & {
      readonly [Name in Field]?: RefusedGuard<FieldAsSentence>;
    });

export type GuardAt<Data, Path, Actor> = [RuleTarget<Data, Path>] extends [never]
  ? RefusedGuard<NoSuchPath<Data, Path>>
  : OrBySentence<
      GuardFunction<GuardedValue<Data, Path>, Data, Actor, Path>,
      Exclude<Segments<RuleTarget<Data, Path>>, Inherited> | '*'
    >;

type SharedGuard<Data, Paths, Actor, Unknown = UnknownPaths<Data, Paths>> = [Unknown] extends [
  never,
]
  ? GuardFunction<GuardedValue<Data, Paths>, Data, Actor, Paths>
  : RefusedGuard<NoSuchPath<Data, Unknown>>;

/**
 * The type of a guard for any of these paths. Use it for a guard that is shared, or kept in another
 * file. Pass the model as it is before `.guards()` adds that guard, since a type cannot depend on
 * itself.
 *
 * @example
 * ```ts
 * import { model, type Guard } from 'writable-by';
 *
 * const Plain = model<{ cpus: number; disk: number }>().contexts({ user: { allow: ['*'] } });
 * const grows: Guard<typeof Plain, 'cpus' | 'disk'> = ({ before, after }) => after > before;
 * export const Servers = Plain.guards({ cpus: grows, disk: { 'A disk only grows': grows } });
 * ```
 */
export type Guard<Of extends AnyModel, Paths extends string> = Deferred<
  DataOf<Of> | Paths,
  SharedGuard<DataOf<Of>, Paths, OrElse<ActorIn<OptionsOf<Of>>, undefined>>
>;
