// Lists what one access permits, as the sentences of `Grants`. The walk enters only partly writable
// values, so it goes no deeper than the longest rule, even if the model's relations form cycles.
import type { Primitive } from 'type-fest';
import type {
  HasMark,
  Heads,
  IsClosed,
  IsOpen,
  IsWhole,
  ParentAccess,
  Step,
} from '../access/access.js';
import type { ForbiddenMethods } from '../access/forbidden-methods.js';
import type { AddMark, ResizeMark } from '../access/grant.js';
import type { Candidates, OpenKeysOf, RuleKeys } from '../access/keys.js';
import type { ArePlainValues, NewValue } from '../access/plain-lists.js';
import type { UnclassifiedMethods, Unnamed } from '../access/unclassified-methods.js';
import type { ListedValues } from '../access/value-lists.js';
import type { Fields } from '../shape/fields.js';
import type { OrElse } from '../shape/literals.js';
import type { Member, MethodKeys, PatternKeys } from '../shape/members.js';
import type { PlainFunctionKeys } from '../shape/methods.js';
import type { MethodOwner, Positions } from '../shape/paths.js';
import type { AnyIndex, Anything, Leaf, List } from '../shape/values.js';
import type { StateName } from '../table/states.js';

/** For each alternative of the access, whether the list is open or has one of the markers. */
type MayResize<Access, Key, Marks> = Access extends unknown
  ? true extends IsOpen<Access, Key> | HasMark<Step<Access, Key>, Marks>
    ? true
    : false
  : never;

/**
 * The sentence for a list whose entry in `values` is empty, so that no item can be added. Without
 * it, deleting that entry would not change the pin.
 */
type NoNewItems<Item, Access, Path extends string> = [
  Item,
  IsOpen<Access, '*'>,
  ArePlainValues<Item, Access> extends true
    ? NewValue<Item, Access>
    : ListedValues<Item, Access, '*'>,
] extends [Primitive, false, never]
  ? `may not write ${Path}.*`
  : never;

/** A `deny` on an index stops that item from being removed, even if no item is writable anyway. */
type FixedItems<
  Access,
  Path extends string,
> = `may not remove ${Path}.${AnyIndex & Heads<Access, 'deny'>}`;

type Resizing<Value, Access, Key, Path extends string> = Value extends List
  ? [number, MayResize<Access, Key, AddMark>] extends [Value['length'], true]
    ? | (false extends MayResize<Access, Key, ResizeMark>
          ? `appends to ${Path}`
          : `resizes ${Path}` | FixedItems<Step<Access, Key>, Path>)
      | NoNewItems<Value[number], Step<Access, Key>, Path>
    : never
  : never;

/** The writes at one member, and inside it. `Access` is that of its parent. */
type MemberWrites<Value, Access, Key, Path extends string> =
  IsOpen<Access, Key> extends true
    ? `writes ${Path}`
    : | `sets ${Path} to ${StateName<ListedValues<Value, Access, Key>>}`
      | Resizing<Value, Access, Key, Path>
      | Writes<Value, Step<Access, Key>, `${Path}.`>;

type DeclaredWrites<Value, Access, Keys, Walked extends string> = Keys extends string | number
  ? MemberWrites<Member<Value, Keys>, Access, Keys, `${Walked}${Keys}`>
  : never;

/**
 * A key or an index that a rule names is listed only if its permissions differ from those of `*`.
 * If nothing in it is writable, a sentence says so, so that deleting its `deny` changes the pin.
 */
type NamedWrites<Item, Access, Keys, Walked extends string, Others> = Keys extends string
  ? [MemberWrites<Item, Access, Keys, `${Walked}*`>, Others] extends [
      Others,
      MemberWrites<Item, Access, Keys, `${Walked}*`>,
    ]
    ? never
    : OrElse<MemberWrites<Item, Access, Keys, `${Walked}${Keys}`>, `may not write ${Walked}${Keys}`>
  : never;

/** The writes at the items of a list, or at the entries of a record. */
type ItemWrites<
  Item,
  Access,
  Named,
  Walked extends string,
  Others = MemberWrites<Item, Access, '*', `${Walked}*`>,
> = Others | NamedWrites<Item, Access, Named, Walked, Others>;

type ListWrites<Value extends List, Access, Walked extends string> =
  | DeclaredWrites<Value, Access, Positions<Value>, Walked>
  | (number extends Value['length']
      ? ItemWrites<
          Value[number],
          Access,
          Exclude<AnyIndex & Heads<Access, 'allow' | 'deny'>, Positions<Value>>,
          Walked
        >
      : never);

/** The methods that `allow` names. They get a sentence from `Calls`. */
type NamedMethods<Value, Access, Methods = PlainFunctionKeys<Value>> = [Methods] extends [never]
  ? never
  : Exclude<Methods, Unnamed<Access, Methods>>;

/** `Exclude`, without a pass over the keys if there is nothing to exclude. */
type Except<Keys, Excluded> = [Excluded] extends [never] ? Keys : Exclude<Keys, Excluded>;

type ObjectWrites<
  Value,
  Access,
  Walked extends string,
  Named = RuleKeys<Value, Access>,
  Open = OpenKeysOf<Value, Access>,
> =
  | `writes ${Walked}${(string | number) & Except<Open, Named | NamedMethods<Value, Access>>}`
  | DeclaredWrites<
      Value,
      Access,
      Exclude<Candidates<Value, Access>, Open | Named | MethodKeys<Value>>,
      Walked
    >
  | ([PatternKeys<Value>] extends [never]
      ? never
      : ItemWrites<Member<Value, PatternKeys<Value>>, Access, Named, Walked>);

/**
 * The writes inside a value that may not be replaced whole. With `allow: ['address.city']` and
 * `resize: ['tags']`, they are `'writes address.city' | 'resizes tags'`.
 */
export type Writes<Value, Access, Walked extends string = ''> =
  IsClosed<Access> extends true
    ? never
    : Anything extends Value
      ? ObjectWrites<Record<string, unknown>, Access, Walked>
      : Value extends Leaf
        ? never
        : Value extends List
          ? ListWrites<Value, Access, Walked>
          : ObjectWrites<Fields<Value>, Access, Walked>;

type KeptBy<Owner, Access, Method> = Owner extends unknown
  ? Exclude<
      Method & keyof Owner,
      ForbiddenMethods<Owner, Access> | UnclassifiedMethods<Owner, Access>
    >
  : never;

/**
 * Whether the view has the method. A wholly writable object keeps its type, and so all its methods.
 */
type IsCallable<Data, Access, Entry> =
  MethodOwner<Data, Entry> extends [infer Owner, infer Walked, infer Method]
    ? true extends (Walked extends `${infer Path}.` ? IsAlwaysWhole<Access, Path> : false)
      ? true
      : [KeptBy<Owner, ParentAccess<Access, Entry>, Method>] extends [never]
        ? false
        : true
    : false;

type IsAlwaysWhole<Access, Path> = false extends IsWhole<Access, Path> ? false : true;

/** A sentence for each of the methods that can be called on the view. */
export type Calls<Data, Access, Entries> = Entries extends string
  ? IsCallable<Data, Access, Entries> extends true
    ? `calls ${Entries}`
    : never
  : never;
