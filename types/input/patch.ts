// The type of a patch: a deep partial of the model, with only what an access may write.
import type { IsUnion } from 'type-fest';
import type { HasMark, IsOpen } from '../access/access.js';
import type { AddMark } from '../access/grant.js';
import type {
  IsMergeable,
  LimitedKeysOf,
  LockedKeysOf,
  OpenKeysOf,
  PartialKeysOf,
} from '../access/keys.js';
import type {
  BodyAccessOf,
  BodyStep,
  HasDefault,
  HasLayout,
  ItemStep,
  KeyOf,
} from '../access/layout.js';
import type { PlainList } from '../access/plain-lists.js';
import type { HasLists, ListedValues } from '../access/value-lists.js';
import type { Deferred, Unaliased } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { AnyKey, IsPattern } from '../shape/literals.js';
import type { HasPatterns, Member, MethodKeys, PatternKeys } from '../shape/members.js';
import type { AnyIndex, Anything, Leaf, List } from '../shape/values.js';
import type { NotKnownYet } from '../table/messages.js';
import type { AnyModel, ContextSelector, DataOf } from '../table/parts.js';
import type { Selected, StateArgument, ValuesOf } from '../table/states.js';

type DeepPartial<Value> = Unaliased<{
  [Key in keyof Value]?:
    (IsPattern<Key> extends true ? Value[Key] : WholePatch<Value[Key]>) | undefined;
}>;

/**
 * The patch for a wholly writable value. It must be complete if the value is optional, a union or
 * has methods, since there may then be nothing suitable to merge a part into.
 */
type WholePatch<Value> = [Value] extends [Leaf | List]
  ? Value
  : [Value, IsUnion<Value>, MethodKeys<Value>] extends [object, false, never]
    ? DeepPartial<Value>
    : Value;

/**
 * The patch for an item of a keyed list. With its key, it updates a stored item. Without one it is
 * a new item, which needs a default to start from, or else must be complete.
 */
type ListItemPatch<
  Item,
  Access,
  MayAdd,
  Key extends keyof Item,
  Part = PatchOf<Item, ItemStep<Access>>,
> = MayAdd extends false
  ? Part & Required<Pick<Item, Key>>
  : HasDefault<ItemStep<Access>> extends true
    ? Part
    : | (Part & Required<Pick<Item, Key>>)
      | (IsOpen<Access, AnyIndex> extends true ? Omit<Item, Key> : never);

type ListPatch<Value, Access, MayAdd> = [KeyOf<Access>] extends [never]
  ? never
  : Value extends readonly (infer Item)[]
    ? readonly ListItemPatch<Item, Access, MayAdd, keyof Item & KeyOf<Access>>[]
    : never;

/** The patch for a value that may not be replaced, but may be written inside. */
type PartPatch<Value, Access> = Unaliased<
  | PatchOf<Value, Access>
  | PlainList<Value, Access>
  | ListPatch<Value, Access, false extends HasMark<Access, AddMark> ? false : true>
>;

/**
 * The patch for a wholly writable value that `keys` or `defaults` applies to. A part is enough even
 * for an optional one, if it has a default to start from or a key that refers to an object.
 */
type LaidOutPatch<Value, Access> = Unaliased<
  | Value
  | ListPatch<Value, Access, true>
  | ([HasDefault<Access>, KeyOf<Access>, IsUnion<Value>] extends [false, never, true]
      ? never
      : PatchOf<Value, Access>)
>;

type OpenPatch<Value, Access, Plain> =
  HasLayout<Access> extends true ? LaidOutPatch<Value, Access> : Plain;

type MemberPatch<Member, Access, Key, Open> = Key extends Open
  ? HasLayout<Access> extends true
    ? OpenPatch<Member, BodyStep<Access, Key>, WholePatch<Member>>
    : WholePatch<Member>
  : PartPatch<Member, BodyStep<Access, Key>> | ListedValues<Member, Access, Key>;

/**
 * With no writable key the patch would be `{}`, which accepts any key, so it rejects them instead.
 */
type DeclaredPatch<Value, Access, Keys extends keyof Value, Open> = [Keys] extends [never]
  ? Record<string, undefined>
  : { -readonly [Key in Keys]?: MemberPatch<Value[Key], Access, Key, Open> | undefined };

type ItemPatch<Item, Access> =
  IsOpen<Access, '*'> extends true
    ? OpenPatch<Item, BodyStep<Access, '*'>, Item>
    : | ListedValues<Item, Access, '*'>
      | (IsMergeable<Item, BodyStep<Access, '*'>> extends true
          ? PartPatch<Item, BodyStep<Access, '*'>>
          : never);

/**
 * Joins the keys that rules name with the index signature for the other keys. A signature
 * constrains the named keys too, and widening it to fit one of them would permit as much for every
 * key. So where a named key accepts more than the others, the result is a union of the two forms.
 */
type NamedAndOthers<Named, Item, Patterns> = [
  Named[keyof Named],
  AnyKey<Named[keyof Named]>,
] extends [Item | undefined, AnyKey<Item>]
  ? Named & { [Key in PropertyKey & Patterns]?: Item | undefined }
  : Named | (Named & { [Key in PropertyKey & Patterns]?: Item | undefined });

/**
 * The patch for a record. Its index signature accepts any key, so locked keys are ruled out by
 * name.
 */
type RecordParts<Named, Item, Patterns, Locked> = [Item] extends [never]
  ? [keyof Named] extends [never]
    ? Record<string, undefined>
    : Named
  : NamedAndOthers<Named, Item, Patterns> & {
      [Key in PropertyKey & Exclude<Locked, keyof Named>]?: undefined;
    };

type ObjectPatch<Value, Access, Open, Partly> =
  HasPatterns<Value> extends false
    ? DeclaredPatch<Value, Access, keyof Value & (Open | Partly), Open>
    : RecordParts<
        {
          [Key in PropertyKey & (Open | Partly)]?:
            MemberPatch<Member<Value, Key>, Access, Key, Open> | undefined;
        },
        ItemPatch<Member<Value, PatternKeys<Value>>, Access>,
        PatternKeys<Value>,
        LockedKeysOf<Value, Access>
      >;

type FieldsPatch<Value, Access> = Value extends Leaf | List
  ? never
  : ObjectPatch<
      Value,
      Access,
      OpenKeysOf<Value, Access> & (string | number),
      PartialKeysOf<Value, Access> | LimitedKeysOf<Value, Access>
    >;

type Retagged<Value, Tags, All> = {
  [Key in keyof Value]: Key extends Tags ? ValuesOf<All, Key> : Value[Key];
};

/**
 * Widens each limited field of a union to its values in all members, since `values` or `to` may
 * permit changing the tag from one member's to another's.
 */
type WithAnyTag<Value, Access> =
  HasLists<Access> extends true
    ? IsUnion<Value> extends true
      ? Retagged<Value, LimitedKeysOf<Value, Access>, Value>
      : Value
    : Value;

type ResolvedPatch<Value, Access> = FieldsPatch<
  Anything extends Value
    ? Record<string, unknown>
    : WithAnyTag<Fields<Exclude<Value, Leaf | List>>, Access>,
  Access
>;

export type PatchOf<Value, Access> = Deferred<Access, ResolvedPatch<Value, Access>>;

export type PatchFor<Data, Access> = Deferred<Access, ResolvedPatch<Data, Access>, NotKnownYet>;

/**
 * The deep partial that a context may write, which is the argument of `merge`. A wholly writable
 * object must be given complete if it may be absent, is a union or has methods.
 *
 * @example
 * ```ts
 * import type { Model, Patch } from 'writable-by';
 *
 * interface User {
 *   role: string;
 *   address: { city: string; zip: string };
 * }
 * type Users = Model<User, { self: { allow: ['address'] } }>;
 *
 * const move: Patch<Users, 'self'> = { address: { city: 'Turin' } };
 * const promote: Patch<Users, 'self'> = { role: 'admin' }; // error: 'role' does not exist
 * ```
 */
export type Patch<
  Of extends AnyModel,
  Name extends ContextSelector<Of>,
  States extends StateArgument<Of> = any,
> = PatchFor<DataOf<Of>, BodyAccessOf<Of, Selected<Name, States>>>;
