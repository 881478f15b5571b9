// The arguments of a thin builder. Each has the same type as on the full builder, but also rejects
// whatever the full builder checks only at run time.
import type {
  AnyAccess,
  Heads,
  IsClosed,
  IsOpen,
  IsWhole,
  ParentAccess,
} from '../../access/access.js';
import type { Grant, ResizeMark } from '../../access/grant.js';
import type { BodyAccessAt } from '../../access/layout.js';
import type { MayHoldUnlisted } from '../../access/plain-lists.js';
import type { Encloses, Overlaps, WithIndex } from '../../access/unguarded.js';
import type { HasLists, IsLimited } from '../../access/value-lists.js';
import type { Deferred } from '../../shape/deferred.js';
import type { LookUp, OrElse } from '../../shape/literals.js';
import type { At, LastStop, Stop, Unboxed } from '../../shape/paths.js';
import type { AnyIndex, List } from '../../shape/values.js';
import type { Refused } from '../../table/messages.js';
import type { MatchedByKey } from '../computed-keys.js';
import type { IndexHasRule, ItemMayBeUnlisted, NeedsGuard, NeedsIndexOrTest } from '../messages.js';
import type { MayResizeAt, NotResizable, Writer } from '../reasons.js';
import type { PlainName } from '../remarks.js';
import type { AddPath, RemoveItemsPath, RemovePath, UnlessLimitedByKey } from '../resize.js';
import type { LastSegment, SetPath } from '../set.js';

type GuardedIn<Access> = LookUp<Access, 'guarded'>;

type GuardMessage<Path extends string, Name, Access> = NeedsGuard<
  PlainName<Name>,
  Path,
  MatchedByKey<GuardedIn<Access>, Path>
>;

/**
 * Guards are tested first. `SetPath` refuses a guarded path too, but its message would blame the
 * table or the state.
 */
export type ThinSetPath<Path extends string, Name, Data, Access> =
  true extends Encloses<GuardedIn<Access>, Path>
    ? Refused<GuardMessage<Path, Name, Access>>
    : HasLists<Access> extends false
      ? SetPath<Data, Access, Writer<Name, Access>, Path>
      : Path extends unknown
        ? UnlessLosingItem<
            ListAround<Data, Path>,
            Path,
            Name,
            Data,
            Access,
            SetPath<Data, Access, Writer<Name, Access>, Path>
          >
        : never;

/** `Verdict`, unless it permits the path and an item of the list may have a value that has to stay. */
type UnlessUnlisted<ListPath extends string, Path, Name, Data, Access, Verdict> = [Path] extends [
  Verdict,
]
  ? true extends MayHoldUnlisted<
      Unboxed<At<[Data], `${ListPath}.*`>>,
      BodyAccessAt<Access, ListPath>
    >
    ? Refused<ItemMayBeUnlisted<ListPath>>
    : UnlessLimitedByKey<Access, Writer<Name, Access>, ListPath, Verdict>
  : Verdict;

type LimitsItem<ListAccess, Index> = ListAccess extends unknown
  ? [IsOpen<ListAccess, Index>, IsLimited<ListAccess, '*'>] extends [false, true]
    ? true
    : false
  : never;

/** To overwrite an item that `values` limits is to remove its value from the list. */
type UnlessLosingItem<ListPath extends string, Path, Name, Data, Access, Verdict> = [
  ListPath,
] extends [never]
  ? Verdict
  : [Path, true] extends [Verdict, LimitsItem<BodyAccessAt<Access, ListPath>, LastSegment<Path>>]
    ? false extends MayResizeAt<Access, ListPath, ResizeMark>
      ? Refused<NotResizable<Writer<Name, Access>, ListPath>>
      : UnlessUnlisted<ListPath, Path, Name, Data, Access, Verdict>
    : Verdict;

/**
 * Adding or removing an item changes every path inside it, so any guard on the list forbids that.
 */
type UnlessGuarded<Path extends string, Name, Access, Verdict> =
  Overlaps<GuardedIn<Access>, Path> extends true
    ? Refused<GuardMessage<Path, Name, Access>>
    : Verdict;

export type ThinAddPath<Path extends string, Name, Data, Access> = Path extends unknown
  ? UnlessGuarded<Path, Name, Access, AddPath<Data, Access, Writer<Name, Access>, Path>>
  : never;

/** Whether one of the rules names an index of the list, or covers the list itself. */
type NamesIndex<
  Rules,
  ListPath extends string,
  AtList = ParentAccess<[Grant<'*', Rules>], `${ListPath}.`>,
> = [IsClosed<AtList>, AnyIndex & Heads<AtList, 'deny'>] extends [false, never] ? false : true;

/**
 * The protected paths that name an index. The denies are searched too, since those that come from
 * `mutators` are in no rule of the table.
 */
type IndexRulesIn<Access> = Access extends AnyAccess
  ? WithIndex<LookUp<Access, 'indexRules'> | Access[0]['deny']>
  : never;

/**
 * Removing an item shifts the later ones, which could move one away from the index that protects
 * it.
 */
type UnlessIndexHasRule<ListPath extends string, Access, Verdict> = [IndexRulesIn<Access>] extends [
  never,
]
  ? Verdict
  : [false, true] extends [IsWhole<Access, ListPath>, NamesIndex<IndexRulesIn<Access>, ListPath>]
    ? Refused<IndexHasRule<ListPath>>
    : Verdict;

/** The path of the list that contains the item at `Path`, or `never` if `Path` is not an item. */
type ListAround<Data, Path, End = LastStop<[Data], Path>> = End extends Stop
  ? [Extract<Unboxed<End[0]>, List>] extends [never]
    ? never
    : End[1] extends `${infer ListPath}.`
      ? ListPath
      : never
  : never;

type RemovalFrom<
  ListPath extends string,
  Path extends string,
  Name,
  Data,
  Access,
  Verdict,
> = UnlessGuarded<
  OrElse<ListPath, Path>,
  Name,
  Access,
  [ListPath] extends [never]
    ? Verdict
    : UnlessIndexHasRule<
        ListPath,
        Access,
        UnlessUnlisted<ListPath, Path, Name, Data, Access, Verdict>
      >
>;

type ThinRemovePath<Path extends string, Name, Data, Access> = Path extends unknown
  ? RemovalFrom<
      ListAround<Data, Path>,
      Path,
      Name,
      Data,
      Access,
      RemovePath<Data, Access, Writer<Name, Access>, Path>
    >
  : never;

type ThinRemoveItemsPath<Path extends string, Name, Data, Access> = Path extends unknown
  ? RemovalFrom<
      Path,
      Path,
      Name,
      Data,
      Access,
      RemoveItemsPath<Data, Access, Writer<Name, Access>, Path>
    >
  : never;

/**
 * The rest parameter of `remove`. The first branch is never taken, and only serves to infer how many
 * tests were given. Overloads would be plainer, but a union of builders could not call them.
 */
export type OptionalTest<Count, Test> = [Count] extends [never]
  ? unknown[] & { length: Count }
  : [Count] extends [1]
    ? [test: NoInfer<Test>]
    : [test?: NoInfer<Test>];

/** If a list cannot be removed but its items can, the call is likely to lack its test. */
type OrAskForTest<Verdict, Path extends string, Name, Data, Access> = [Path] extends [Verdict]
  ? Verdict
  : [Path] extends [ThinRemoveItemsPath<Path, Name, Data, Access>]
    ? Refused<NeedsIndexOrTest<Path>>
    : Verdict;

/** The path of `remove`, which names a list if a test follows it. */
export type ThinRemoval<Path extends string, Tests, Name, Data, Access> = [Tests] extends [1]
  ? ThinRemoveItemsPath<Path, Name, Data, Access>
  : OrAskForTest<ThinRemovePath<Path, Name, Data, Access>, Path, Name, Data, Access>;

/**
 * The item has the record's own type, so a view stays locked. The result cannot be a promise, which
 * would be true of every item.
 */
type TestOf<Item> = Item[] extends unknown
  ? (item: Item, index: number) => boolean | null | undefined
  : never;

/** It repeats the check of the path, since a call on a union of builders infers no count. */
export type ItemTest<Path extends string, Name, Data, Access, Source> = Deferred<
  Name | Access,
  Deferred<
    Path,
    [Path] extends [ThinRemoveItemsPath<Path, Name, Data, Access>]
      ? TestOf<Unboxed<At<[Source], `${Path}.*`>>>
      : Path extends ''
        ? TestOf<unknown>
        : ThinRemoveItemsPath<Path, Name, Data, Access> & symbol
  >
>;
