// Tracks the required fields that a new record still lacks. For most models, `Missing` is a union
// of field names. If the model is a union, each member also has entries for the fields that only it
// requires. Those count only as long as the values written so far still fit that member:
//
//   after create({}):
//     'id' | { member: Square; field: 'side'; ruledOutBy: {} } | ...
//   after setKind('disc'):
//     'id' | { member: Square; field: 'side'; ruledOutBy: { kind: true } } | ...
import type { IsAny, IsUnion, Simplify, UnionMember } from 'type-fest';
import type { LookUp, LookUpEach, NameOf, OrElse } from '../shape/literals.js';
import type { RequiredKeys } from '../shape/members.js';
import type { Anything } from '../shape/values.js';
import type { Nameable, State, StateName } from '../table/states.js';

/** The keys whose given primitive does not fit the union member `Value`, such as another tag. */
type Contradictions<Given, Value, Keys = keyof Given & keyof Value> = Keys extends keyof Given &
  keyof Value
  ? [Given[Keys], Given[Keys] & Value[Keys]] extends [NonNullable<State>, never]
    ? Keys
    : never
  : never;

/**
 * One field that one member of a union requires. Each member also has an entry with `field: false`,
 * so that it is still tracked once it is complete. The keys of `ruledOutBy` are the fields whose
 * current values do not fit the member.
 */
type Entry = { member: unknown; field: unknown; ruledOutBy: unknown };

type EntriesOf<Value, Fields, RuledOutBy extends PropertyKey> = Fields extends unknown
  ? { member: Value; field: Fields; ruledOutBy: Record<RuledOutBy, true> }
  : never;

type RequiredFields<Data> = Data extends unknown ? NameOf<RequiredKeys<Data>> : never;

type NotRequired<Data, Fields> = Data extends unknown
  ? Exclude<Fields, RequiredFields<Data>>
  : never;

/** The fields that every member of a union requires. Only a key that all have can be one. */
type AlwaysRequired<Data, Common = RequiredFields<Data> & NameOf<keyof Data>> = Exclude<
  Common,
  NotRequired<Data, Common>
>;

type MemberEntries<Data, Shared> = Data extends unknown
  ? EntriesOf<Data, Exclude<RequiredFields<Data>, Shared> | false, never>
  : never;

/** What an empty record lacks. */
export type AllMissing<Data, Shared = AlwaysRequired<Data>> = [RequiredFields<Data>] extends [
  Shared,
]
  ? Shared
  : Shared | MemberEntries<Data, Shared>;

/**
 * The fields that the patch may give as `undefined`, though the member `Value` does not accept
 * that. It compiles where another member makes the field optional, but does not supply the field.
 */
type MayBeUndefined<Patch, Value, Fields> = Fields extends keyof Patch & keyof Value
  ? undefined extends Value[Fields]
    ? never
    : IsAny<Patch[Fields]> extends true
      ? never
      : undefined extends Patch[Fields]
        ? Fields
        : never
  : never;

/**
 * The fields that rule out the member `Value` after a patch. A field that is optional in the patch
 * keeps ruling it out only if its new value would too.
 */
type Rewritten<RuledOutBy, Patch, Value> =
  | Contradictions<Patch, Value>
  | Exclude<keyof RuledOutBy, Exclude<keyof Patch, Contradictions<Present<Patch>, Value>>>;

type Present<Patch> = { [Key in keyof Patch]-?: Exclude<Patch[Key], undefined> };

/**
 * What is missing after a write that supplies `Fields`. `Patch` has its values, or is `unknown`.
 */
export type MissingAfter<Missing, Fields, Patch> = Missing extends Entry
  ? EntriesOf<
      Missing['member'],
      Exclude<Missing['field'], Exclude<Fields, MayBeUndefined<Patch, Missing['member'], Fields>>>,
      PropertyKey &
        (Anything extends Patch
          ? keyof Missing['ruledOutBy']
          : Rewritten<Missing['ruledOutBy'], Patch, Missing['member']>)
    >
  : Exclude<Missing, Fields>;

/** The entries of the members that no written value has ruled out. */
type Possible<Missing> = Missing extends Entry
  ? [keyof Missing['ruledOutBy']] extends [never]
    ? Missing
    : never
  : never;

/** The names that `build` still needs. If the values fit no member, each member's fields count. */
export type MissingNames<Missing> =
  | Exclude<Missing, Entry>
  | Exclude<LookUpEach<OrElse<Possible<Missing>, Extract<Missing, Entry>>, 'field'>, false>;

/** A write that supplies `Fields`. `Patch` has its values. */
export type Write<Fields = unknown, Patch = unknown> = [fields: Fields, patch: Patch];

type MissingAfterEach<Missing, Writes> = Writes extends Write
  ? MissingAfter<Missing, Writes[0], Writes[1]>
  : never;

/**
 * The keys that have only literal values in each patch and each member, and differ in the patches.
 */
type Tags<Patches, Values, Keys = keyof Patches & keyof Values> = Keys extends keyof Patches &
  keyof Values
  ? [Patches[Keys] | Values[Keys], IsUnion<Patches[Keys]>] extends [
      Nameable<Patches[Keys] | Values[Keys]> & {},
      true,
    ]
    ? Keys
    : never
  : never;

type TagName<Value, Tag> = StateName<LookUp<Value, Tag>>;

type ByTag<Entries extends Entry, Tag> = Simplify<{
  [Each in Entries as TagName<Each['member'], Tag>]: Each;
}>;

/** What each write leaves missing in the members that its tag names. */
type InOwnMembers<Index, Shared, Writes, Tag> = Writes extends Write
  ? MissingAfter<Shared | LookUp<Index, TagName<Writes[1], Tag>>, Writes[0], Writes[1]>
  : never;

type Properties<Patch, Keys = keyof Patch> = Keys extends keyof Patch ? [Keys, Patch[Keys]] : never;

type EachProperty<Patches> = Patches extends unknown ? Properties<Patches> : never;

/** For each key of any patch, all the values that it may be given. */
type Pooled<Patches> = Simplify<{
  [Each in Extract<EachProperty<Patches>, [PropertyKey, unknown]> as Each[0]]: Each[1];
}>;

/** Written inline, these tuples would carry the whole pool along: see `Boxed`. */
type KeyUnlessFitting<Given, Expected, Key> = [Given] extends [Expected] ? never : Key;

/** The keys of the member `Value` that some patch gives a primitive which may not fit. */
type Misfits<Pool, Value, Keys = keyof Value> = Keys extends keyof Value
  ? KeyUnlessFitting<Extract<LookUp<Pool, Keys>, NonNullable<State>>, Value[Keys], Keys>
  : never;

type NotSupplied<Fields, Writes> = Writes extends Write ? Exclude<Fields, Writes[0]> : never;

/** What a member lacks if the write was one with another tag. It counts once the tag is changed. */
type InOtherMembers<Entries, Fields, Rewrites, Pool> = Entries extends Entry
  ? EntriesOf<
      Entries['member'],
      Exclude<Entries['field'], Exclude<Fields, MayBeUndefined<Pool, Entries['member'], Fields>>>,
      PropertyKey &
        (Misfits<Pool, Entries['member']> | Exclude<keyof Entries['ruledOutBy'], Rewrites>)
    >
  : never;

type MissingAfterTagged<Missing, Writes extends Write, Tag, Common = NameOf<keyof Writes[1]>> = [
  Tag,
] extends [never]
  ? MissingAfterEach<Missing, Writes>
  : | InOwnMembers<ByTag<Extract<Missing, Entry>, Tag>, Exclude<Missing, Entry>, Writes, Tag>
    | InOtherMembers<
        Missing,
        Exclude<Common, NotSupplied<Common, Writes>>,
        keyof Writes[1],
        Pooled<Writes[1]>
      >;

/**
 * What is missing after one of the writes: a field is, if any of them leaves it missing. Applying
 * each to each member of a union would cost the square of their number, so where a tag pairs them
 * up, each is applied to its own members, and all of them at once to the others.
 */
export type MissingAfterOneOf<Missing, Writes> = [Missing] extends [string]
  ? MissingAfterEach<Missing, Writes>
  : [Writes] extends [Write]
    ? MissingAfterTagged<
        Missing,
        Writes,
        UnionMember<Tags<Writes[1], Extract<Missing, Entry>['member']>>
      >
    : never;
