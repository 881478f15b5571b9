// Checks the item that a thin builder's `add` is given, which no run-time check will see.
import type { IsAny } from 'type-fest';
import type { IsOpen } from '../../access/access.js';
import type { BodyAccessAt, BodyStep, HasDefault } from '../../access/layout.js';
import type { Phase } from '../../shape/deferred.js';
import type { DeclaredKeys } from '../../shape/members.js';
import type { At, EnterAll, Unboxed } from '../../shape/paths.js';
import type { AnyIndex, Leaf, List } from '../../shape/values.js';
import type { Refused } from '../../table/messages.js';
import type { ListInNewItem, NeedsThinDefault, UntypedItem } from '../messages.js';
import type { Writer } from '../reasons.js';
import type { IfOnePath, ItemArgument } from '../resize.js';

/** Whether the default is sure to have an object at the key, into which a patch can merge. */
type HasObjectAt<Parent, Key> = Parent extends unknown
  ? Key extends DeclaredKeys<Parent>
    ? IsAlwaysObject<Parent[Key & keyof Parent]>
    : false
  : never;

type IsAlwaysObject<Value> = unknown extends Value
  ? false
  : [Extract<Value, Leaf | List>] extends [never]
    ? true
    : false;

/** A patch can merge into the object that the item's default has there, or into a default of its own. */
type CanMergeAt<Parent, Key, Access> =
  false extends HasObjectAt<Parent, Key> ? HasDefault<Access> : true;

/** The error message, if any, for a value in a member of the new item that may not be replaced. */
type MemberFaults<Given, Parent, Access, Key, Path extends string> =
  IsAny<Given> extends true
    ? UntypedItem
    : Given extends Leaf
      ? never
      : Given extends List
        ? ListInNewItem<Path>
        : CanMergeAt<Parent, Key, Access> extends true
          ? PatchFaults<Given, Unboxed<EnterAll<[Parent], Key>>, Access, Path>
          : NeedsThinDefault<Path>;

/**
 * The error messages for the parts of a patch that the thin builder cannot merge. The full builder
 * accepts them, but the thin one would store them whole, and so overwrite protected data.
 */
type PatchFaults<
  Given,
  Stored,
  Access,
  Path extends string,
  Keys = keyof Given,
> = Keys extends keyof Given & (string | number)
  ? IsOpen<Access, Keys> extends true
    ? never
    : MemberFaults<
        Given[Keys],
        Exclude<Stored, Leaf | List>,
        BodyStep<Access, Keys>,
        Keys,
        `${Path}.${Keys}`
      >
  : never;

type ItemFaults<Given, Item, ListAccess, Path extends string> =
  IsOpen<ListAccess, AnyIndex> extends true
    ? never
    : HasDefault<BodyStep<ListAccess, AnyIndex>> extends false
      ? never
      : IsAny<Given> extends true
        ? UntypedItem
        : Given extends Leaf | List
          ? never
          : PatchFaults<Given, Item, BodyStep<ListAccess, AnyIndex>, Path>;

/** The full builder's error comes first, since a forbidden field is the likelier mistake. */
type CheckedItem<Given, Expected, Faults> = [Faults] extends [never]
  ? Expected
  : IsAny<Given> extends true
    ? never
    : [Given] extends [Expected]
      ? Refused<Faults>
      : Expected;

type ThinItemAt<Given, Item, ListAccess, Name, Path extends string> = CheckedItem<
  Given,
  ItemArgument<Given, Item, ListAccess, Name, Path, NeedsThinDefault<`${Path}.*`>>,
  ItemFaults<Given, Item, ListAccess, `${Path}.*`>
>;

interface ThinItemPhases<
  in out Given,
  in out Data,
  in out Access,
  in out Name,
  in out Path extends string,
> {
  thinItem: (parameter: [Given, Data, Access, Name, Path]) => [Given, Data, Access, Name, Path];
  generic: never;
  [concrete: number]: IfOnePath<
    Path,
    ThinItemAt<
      Given,
      Unboxed<At<[Data], `${Path}.*`>>,
      BodyAccessAt<Access, Path>,
      Writer<Name, Access>,
      Path
    >
  >;
}

export type ThinItem<Given, Path extends string, Name, Data, Access> = ThinItemPhases<
  Given,
  Data,
  Access,
  Name,
  Path
>[Phase<Name | Access, Path>];
