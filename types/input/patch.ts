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

/** A value that may be absent, or be another member of a union, has nothing sure to merge into. */
type WholePatch<Value> = [Value] extends [Leaf | List]
  ? Value
  : [Value, IsUnion<Value>, MethodKeys<Value>] extends [object, false, never]
    ? DeepPartial<Value>
    : Value;

/** An item says which one it is by its key. One without is new, and so needs a start. */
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

/** What goes inside a value that may not be replaced. */
type PartPatch<Value, Access> = Unaliased<
  | PatchOf<Value, Access>
  | PlainList<Value, Access>
  | ListPatch<Value, Access, false extends HasMark<Access, AddMark> ? false : true>
>;

/** With a default to start from, or a key that refers to an object, part of one is enough. */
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

/** `{}` would take any key, so a patch without keys says that it takes none. */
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
 * An index signature binds the named keys too. Where one of them may hold more than the others, a
 * signature wide enough for it would grant that to all, so the two become members of a union.
 */
type NamedAndOthers<Named, Item, Patterns> = [
  Named[keyof Named],
  AnyKey<Named[keyof Named]>,
] extends [Item | undefined, AnyKey<Item>]
  ? Named & { [Key in PropertyKey & Patterns]?: Item | undefined }
  : Named | (Named & { [Key in PropertyKey & Patterns]?: Item | undefined });

/** Beside an index signature, a forbidden key has to be ruled out by name. */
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

/** A list may give one member of a union the tag of another. */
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
 * The deep partial that a context may write: the argument of `merge`. Where a wholly writable
 * object may be absent, is a union or has methods, it asks for a complete value.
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
