// The arguments of `add` and `remove`.
import type { IsUnion } from 'type-fest';
import type { IsClosed, IsOpen, IsWhole, ParentAccess, Step } from '../access/access.js';
import type { AddMark, ResizeMark } from '../access/grant.js';
import type { BodyAccessAt, BodyStep, HasDefault } from '../access/layout.js';
import type { ArePlainValues, NewValue } from '../access/plain-lists.js';
import type { IsLimited, ListedValues } from '../access/value-lists.js';
import type { Phase } from '../shape/deferred.js';
import type { Unescaped } from '../shape/list-paths.js';
import type { IsPattern } from '../shape/literals.js';
import type { DeclaredKeys, KeyFor, PatternKeys } from '../shape/members.js';
import type { At, EnterAll, LastStop, Positions, Segments, Stop, Unboxed } from '../shape/paths.js';
import type { AnyIndex, Leaf, List } from '../shape/values.js';
import type { NotAList, Refused } from '../table/messages.js';
import type { LimitedByKey } from './computed-keys.js';
import type { MergeArgument } from './merge.js';
import type {
  CouldBe,
  ListedNotRemovable,
  MayNotWrite,
  NeedsDefault,
  NotRemovable,
  PartlyProtected,
  PathNotLiteral,
  TupleKeepsItems,
} from './messages.js';
import type {
  BlamingKey,
  MayResizeAt,
  NotAppendable,
  NotResizable,
  NotWritable,
} from './reasons.js';
import type { OrNoSuchField, WritablePathsFrom } from './set.js';

/** A tuple such as `[...string[], number]` must end as it does, so it counts as fixed. */
type IsResizable<Value> = Value extends List
  ? number extends Value['length']
    ? Value extends readonly [...unknown[], unknown]
      ? false
      : true
    : false
  : never;

/** `true` if the index may be one of the leading items that a `[string, ...string[]]` requires. */
type MayBeRequired<Value, Index extends string> = Value extends List & { 0: unknown }
  ? true extends IsPattern<Index> | (Index extends '0' | Positions<Value> ? true : never)
    ? true
    : never
  : never;

/**
 * Whether the boxed types include an array and no fixed-length tuple. Others, such as `null`, are
 * ignored.
 */
type AreLists<Boxes> = [IsResizable<Unboxed<Boxes>>, true] extends [
  true,
  IsResizable<Unboxed<Boxes>>,
]
  ? true
  : false;

/**
 * The paths that could lead to a writable list, as completions and "Did you mean" for a wrong path.
 */
type PathsOnFrom<
  End extends Stop,
  Access,
> = `${End[1]}${OpenSegments<End[0], Access, Segments<End[0]>>}`;

type OpenSegments<Boxes, Access, Segment> = Segment extends string
  ? [EnterAll<Boxes, Segment>] extends [[Leaf]]
    ? never
    : IsClosed<Step<Access, Segment>> extends true
      ? never
      : Segment
  : never;

export type UnlessLimitedByKey<
  Access,
  Name,
  Path extends string,
  Verdict,
  Lists = LimitedByKey<Access, Path>,
> = [Lists] extends [never] ? Verdict : Refused<MayNotWrite<Name, Path, CouldBe<Lists>>>;

/** `Verdict` if the path leads to a list. */
type IfList<End, Access, Path extends string, Verdict> = End extends Stop
  ? [EnterAll<End[0], Exclude<End[2], '*'>>] extends [never]
    ? OrNoSuchField<PathsOnFrom<End, ParentAccess<Access, End[1]>>, End, Path>
    : AreLists<EnterAll<End[0], End[2]>> extends false
      ? Refused<NotAList<Unescaped<Path>>>
      : Verdict
  : never;

/**
 * The path if an item may be added there, and otherwise an error message. The runtime does the same
 * in `add`, in `builder/set.ts`.
 */
export type AddPath<Data, Access, Name, Path extends string> = Path extends unknown
  ? IfList<
      LastStop<[Data], Path, '*'>,
      Access,
      Path,
      false extends MayResizeAt<Access, Path, AddMark>
        ? Refused<NotAppendable<Name, Path>>
        : UnlessLimitedByKey<Access, Name, Path, Path>
    >
  : never;

/**
 * The type of a new item. `NoDefault` is the message for an item that is partly protected and has
 * no default.
 */
export type ItemArgument<
  Given,
  Item,
  ListAccess,
  Name,
  Path extends string,
  NoDefault = NeedsDefault<Path>,
> =
  HasDefault<BodyStep<ListAccess, AnyIndex>> extends true
    ? MergeArgument<Given, Item, BodyStep<ListAccess, AnyIndex>, Name, `${Path}.*.`>
    : IsOpen<ListAccess, AnyIndex> extends true
      ? Item
      : ArePlainValues<Item, ListAccess> extends true
        ? NewValue<Item, ListAccess>
        : IsLimited<ListAccess, AnyIndex> extends true
          ? ListedValues<Item, ListAccess, AnyIndex, never>
          : Refused<[Item] extends [Leaf] ? NotWritable<Name, `${Path}.*`> : NoDefault>;

/** Two lists may have different item types, so `add` does not accept a union of paths. */
export type IfOnePath<Path, Item> =
  IsUnion<Path> extends true ? Refused<PathNotLiteral> : Path extends '' ? unknown : Item;

interface ItemPhases<
  in out Given,
  in out Data,
  in out Access,
  in out Name,
  in out Path extends string,
> {
  item: (parameter: [Given, Data, Access, Name, Path]) => [Given, Data, Access, Name, Path];
  generic: never;
  [concrete: number]: IfOnePath<
    Path,
    ItemArgument<Given, Unboxed<At<[Data], `${Path}.*`>>, BodyAccessAt<Access, Path>, Name, Path>
  >;
}

/**
 * The item for `add`: a patch for the default, or else a complete value. The runtime does the same
 * in `addItem`.
 */
export type NewItem<Given, Data, Access, Name, Path extends string> = ItemPhases<
  Given,
  Data,
  Access,
  Name,
  Path
>[Phase<Name | Access, Path>];

/** Whether the key may be missing from the object: it is optional, or under an index signature. */
type IsDispensable<Parent, Segment> = Parent extends Leaf | List
  ? never
  : [KeyFor<Parent, Segment>] extends [never]
    ? never
    : [KeyFor<Parent, Segment>, Extract<KeyFor<Parent, Segment>, DeclaredKeys<Parent>>] extends [
          PatternKeys<Parent>,
          never,
        ]
      ? true
      : Partial<Pick<Parent, keyof Parent & KeyFor<Parent, Segment>>> extends Pick<
            Parent,
            keyof Parent & KeyFor<Parent, Segment>
          >
        ? true
        : false;

/** `Permitted` if the item at the index may be removed from the boxed lists. */
type ItemRemoval<Lists, Index extends string, Access, Name, ListPath extends string, Permitted> =
  false extends MayResizeAt<Access, ListPath, ResizeMark>
    ? Refused<NotResizable<Name, ListPath>>
    : true extends MayBeRequired<Unboxed<Lists>, Index>
      ? Refused<TupleKeepsItems<ListPath>>
      : Permitted;

/** The path if any item of the list there may be removed, and otherwise an error message. */
export type RemoveItemsPath<Data, Access, Name, Path extends string> = IfList<
  LastStop<[Data], Path, '*'>,
  Access,
  Path,
  ItemRemoval<At<[Data], Path>, AnyIndex, Access, Name, Path, Path>
>;

type NotWhole<Access, Name, Path extends string> =
  IsClosed<ParentAccess<Access, `${Path}.`>> extends true
    ? NotWritable<Name, Path>
    : PartlyProtected<Name, Path>;

type RemoveVerdict<End, Access, Name, Path extends string> = End extends Stop
  ? [EnterAll<End[0], Exclude<End[2], '*'>>] extends [never]
    ? WritablePathsFrom<End, ParentAccess<Access, End[1]>, Path>
    : [AreLists<End[0]>, End[1]] extends [true, `${infer ListPath}.`]
      ? ItemRemoval<End[0], End[2], Access, Name, ListPath, Path>
      : false extends IsWhole<Access, Path>
        ? IsLimited<ParentAccess<Access, End[1]>, End[2]> extends true
          ? Refused<ListedNotRemovable<Path>>
          : Refused<BlamingKey<Access, Name, Path, NotWhole<Access, Name, Path>>>
        : [IsDispensable<Unboxed<End[0]>, Unescaped<End[2]>>, true] extends [
              true,
              IsDispensable<Unboxed<End[0]>, Unescaped<End[2]>>,
            ]
          ? Path
          : Refused<NotRemovable<Path>>
  : never;

/**
 * The path if its value may be removed, and otherwise an error message. The runtime does the same
 * in `remove`.
 */
export type RemovePath<Data, Access, Name, Path extends string> = Path extends unknown
  ? RemoveVerdict<LastStop<[Data], Path, '*'>, Access, Name, Path>
  : never;
