// The argument of `guards`: for each path a function, or several by sentence, typed by what is there.
import type { Deferred, Unaliased } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { NameOf, OrElse } from '../shape/literals.js';
import type { DeclaredKeys, HasPatterns, MethodKeys } from '../shape/members.js';
import type { At, EnterAll, Segments, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { NoSuchPath } from './expected-paths.js';
import type { FieldAsSentence, refused } from './messages.js';
import type { ActorIn, AnyModel, DataOf, OptionsOf } from './parts.js';

/** `undefined` if the member need not be there: an item, an entry, or a field of an absent object. */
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

/** An instance is not written before `apply`, so what it will be is shown by its fields alone. */
type Pending<Value> = Value extends Leaf | List
  ? Value
  : [MethodKeys<Value>] extends [never]
    ? Value
    : Omit<Fields<Value>, MethodKeys<Value>>;

/** `'title.*'` gives `['title', string]`. */
type PlaceOf<Path> = Path extends `${infer Segment}.${infer Tail}`
  ? [...PlaceOf<Segment>, ...PlaceOf<Tail>]
  : [Path extends '*' ? string : Path];

type Judge<Value, Data, Actor, Path> = (change: {
  /** The stored value. It is `undefined` for a new item, and for a field that `create` was not given. */
  readonly before: Value;
  /** The value after all the writes. It is `undefined` for what was removed. */
  readonly after: Pending<Value>;
  /** The record as `edit` found it, or what `create` was given. */
  readonly record: Data;
  /** The record with all the writes. */
  readonly result: Pending<Data>;
  /** Who asks: the second argument of `edit` or `create`. */
  readonly actor: Actor;
  /** The place, as an issue has it. It tells which key or index a `*` matched. */
  readonly path: Readonly<PlaceOf<Path>>;
  /** Whether the builder came from `create`. */
  readonly isNew: boolean;
}) => boolean | string | Promise<boolean | string>;

/** `Refused` for a function. Its signatures spare the parameters errors of their own. */
type RefusedGuard<Reason> = {
  (change: any): unknown;
  [sentence: string]: (change: any) => unknown;
  [refused]: Reason;
};

type GuardedValue<Data, Path> = Unaliased<Unboxed<At<[Data], Path>> | AbsenceAt<[Data], Path>>;

/** Each object has these, so as optional keys they would refuse one that leaves them out. */
export type Inherited = keyof Object;

/** `address: { city: guard }` is meant for the city, so a field's name does not pass as a sentence. */
type OrBySentence<Each, Field extends string> =
  | Each
  | ({ readonly [sentence: string]: Each } & {
      readonly [Name in Field]?: RefusedGuard<FieldAsSentence>;
    });

export type GuardAt<Data, Path, Actor> = [At<[Data], Path>] extends [never]
  ? RefusedGuard<NoSuchPath<Data, Path>>
  : OrBySentence<
      Judge<GuardedValue<Data, Path>, Data, Actor, Path>,
      Exclude<Segments<At<[Data], Path>>, Inherited> | '*'
    >;

type UnknownPaths<Data, Paths> = Paths extends unknown
  ? [At<[Data], Paths>] extends [never]
    ? Paths
    : never
  : never;

type SharedGuard<Data, Paths, Actor, Unknown = UnknownPaths<Data, Paths>> = [Unknown] extends [
  never,
]
  ? Judge<GuardedValue<Data, Paths>, Data, Actor, Paths>
  : RefusedGuard<NoSuchPath<Data, Unknown>>;

/**
 * A guard that fits each of these paths, for one that is shared or kept in another file. Name the
 * model as it is before that guard is added, since a type cannot depend on itself.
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
