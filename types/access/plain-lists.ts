// Lists of strings and numbers. Such an item has no parts to protect, so `append` and `resize` are
// enough to add one.
import type { Primitive } from 'type-fest';
import type { AnyIndex, Anything } from '../shape/values.js';
import type { AnyAccess, HasMark, Heads, IsOpen } from './access.js';
import type { AddMark, ValueMark } from './grant.js';
import type { LimitedItemsMark } from './own-grants.js';
import type { ListedValues } from './value-lists.js';

type RulesInside<Access> = Access extends AnyAccess
  ? Exclude<Extract<Access[0]['allow' | 'deny'], `*.${string}`>, `*.${ValueMark}`>
  : never;

/** Whether the items are primitives, and no rule names an index or anything inside one. */
export type ArePlainValues<Item, Access> = Anything extends Item
  ? false
  : [Item, RulesInside<Access> | Extract<Heads<Access, 'allow' | 'deny'>, AnyIndex>] extends [
        Primitive,
        never,
      ]
    ? true
    : false;

/** The alternatives of the access in which `values` limits the items. */
type Listing<Access> = Access extends AnyAccess
  ? [Extract<Access[0]['allow'], `*.${ValueMark}` | LimitedItemsMark>] extends [never]
    ? never
    : Access
  : never;

/**
 * The values that may be added to a list of primitives: any item, unless `values` limits them. The
 * runtime does the same in `newValueAccess`.
 */
export type NewValue<Item, Access> =
  IsOpen<Listing<Access>, AnyIndex> extends true
    ? Exclude<Item, undefined | symbol>
    : ListedValues<Item, Listing<Access>, AnyIndex>;

/**
 * The type that a patch may give for a list of primitives to which it may add items, though it may
 * not replace the list. `never` for any other value.
 */
export type PlainList<Value, Access> = Value extends readonly (infer Item)[]
  ? [HasMark<Access, AddMark>, ArePlainValues<Item, Access>, number] extends [
      true,
      true,
      Value['length'],
    ]
    ? readonly NewValue<Item, Access>[]
    : never
  : never;

/** Whether the list may hold a value that `values` does not list, which then has to stay in it. */
export type MayHoldUnlisted<Item, Access> = Access extends unknown
  ? IsOpen<Access, AnyIndex> extends true
    ? false
    : [Exclude<Item, undefined | symbol>] extends [NewValue<Item, Access>]
      ? false
      : true
  : never;
