// The view of an array or a tuple that may not be replaced whole.
import type { Closed, Heads, LockedKeys } from '../access/access.js';
import type { ForbiddenMethods } from '../access/forbidden-methods.js';
import type { UnclassifiedMethods } from '../access/unclassified-methods.js';
import type { SetterKeys } from '../shape/members.js';
import type { Positions } from '../shape/paths.js';
import type { AnyIndex, List } from '../shape/values.js';
import type { FunctionView } from './collection-view.js';
import type { UnclassifiedParts } from './unclassified.js';
import type { MemberView, Restricted, View } from './view.js';

/** The plain array or tuple, without what a subtype adds: `Item[] & { 0: Item }` gives `Item[]`. */
type Base<Value extends List> = [...Value];

/**
 * An array is written as `readonly Item[]`. A mapped array type is evaluated eagerly, and would
 * overflow on a recursive type such as JSON.
 */
type ReadonlyList<Items extends List, Access> = Items[number][] extends Items
  ? readonly MemberView<Items[number], Access, AnyIndex>[]
  : { readonly [Index in keyof Items]: MemberView<Items[Index], Access, Position<Index>> };

type Position<Index> = Index extends number ? AnyIndex : Index;

type AddedKeys<Value extends List> = Exclude<keyof Value, keyof Base<Value>>;

/** The `Keys` that may be assigned. There are none if the model declares the list readonly. */
type OpenAmong<Value, Access, Keys> = Value extends unknown[]
  ? Exclude<Keys, LockedKeys<Access, Keys>>
  : never;

/** The positions that may be written, and `number` if any index may be. */
type OpenKeys<Value extends List, Access> =
  | OpenAmong<Value, Access, Positions<Value>>
  | (number extends Value['length']
      ? [OpenAmong<Value, Access, AnyIndex>] extends [never]
        ? never
        : number
      : never);

/** The indices that `allow` names in an array, other than the fixed positions of a tuple. */
export type RuleIndices<Value extends List, Access> = number extends Value['length']
  ? Exclude<AnyIndex & Heads<Access, 'allow'>, Positions<Value>>
  : never;

/** A plain readonly array or tuple, unless an index is writable or the list has extra members. */
export type ListView<Value extends List, Access> = [
  OpenKeys<Value, Access> | RuleIndices<Value, Access> | AddedKeys<Value>,
] extends [never]
  ? ReadonlyList<Base<Value>, Access>
  : View<Value, Access>;

/** The readonly list, with the `Open` keys made writable again. */
type Reopened<Locked, Value, Open extends keyof Value> = [Open] extends [never]
  ? Locked
  : { [Key in keyof Locked as Exclude<Key, Open>]: Locked[Key] } & { [Key in Open]: Value[Key] };

type ExtraParts<Value extends List, Access, Added extends keyof Value, Named> = {
  readonly [Key in Added]: Key extends AnyIndex | number
    ? MemberView<Value[Key], Access, Key>
    : Value[Key] extends Function
      ? FunctionView<Value[Key], Key, Value, Access>
      : Restricted<Value[Key], Closed<Access>>;
} & { [Key in string & OpenAmong<Value, Access, Named>]?: Value[number] } & {
  readonly [Key in string & Exclude<Named, OpenAmong<Value, Access, Named>>]?: MemberView<
    Value[number],
    Access,
    Key
  >;
};

/** The members that a subtype adds, without the methods that cannot be called. */
type AddedParts<Value extends List, Access, Unclassified, Forbidden> = ExtraParts<
  Value,
  Access,
  keyof Value & Exclude<AddedKeys<Value>, OpenKeys<Value, Access> | Unclassified | Forbidden>,
  RuleIndices<Value, Access>
> &
  UnclassifiedParts<Value, Access, AddedKeys<Value> & Unclassified>;

/** A readonly list with its open indices writable, and with the view of any extra members. */
export type ListShape<Value, Access> = Value extends List
  ? Reopened<ReadonlyList<Base<Value>, Access>, Value, keyof Value & OpenKeys<Value, Access>> &
      // A plain list adds no methods, so its own are not searched.
      ([AddedKeys<Value>] extends [never]
        ? ExtraParts<Value, Access, never, RuleIndices<Value, Access>>
        : AddedParts<
            Value,
            Access,
            UnclassifiedMethods<Value, Access>,
            SetterKeys<Value> | ForbiddenMethods<Value, Access>
          >)
  : never;
