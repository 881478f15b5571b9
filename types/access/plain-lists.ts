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

/** The alternatives in which `values` has an entry for the items. */
type Listing<Access> = Access extends AnyAccess
  ? [Extract<Access[0]['allow'], `*.${ValueMark}` | LimitedItemsMark>] extends [never]
    ? never
    : Access
  : never;

/** What may be added to a list of plain values. Twin of `newValueAccess`. */
export type NewValue<Item, Access> =
  IsOpen<Listing<Access>, AnyIndex> extends true
    ? Exclude<Item, undefined | symbol>
    : ListedValues<Item, Listing<Access>, AnyIndex>;

/** The list that a patch may hold in the place of one that it may not replace; nothing if none. */
export type PlainList<Value, Access> = Value extends readonly (infer Item)[]
  ? [HasMark<Access, AddMark>, ArePlainValues<Item, Access>, number] extends [
      true,
      true,
      Value['length'],
    ]
    ? readonly NewValue<Item, Access>[]
    : never
  : never;
