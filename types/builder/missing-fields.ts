// Tracks the required fields that a new record still lacks. For most models, `Missing` is a union
// of field names. If the model is a union, each member also has entries for the fields that only it
// requires. Those count only as long as the values written so far still fit that member:
//
//   after create({}):
//     'id' | { member: Square; field: 'side'; ruledOutBy: {} } | ...
//   after setKind('disc'):
//     'id' | { member: Square; field: 'side'; ruledOutBy: { kind: true } } | ...
import type { IsAny } from 'type-fest';
import type { IsClosed, IsOpen } from '../access/access.js';
import type { BodyStep, HasDefault, ItemStep } from '../access/layout.js';
import type { SettableFields } from '../access/queries.js';
import type { Deferred } from '../shape/deferred.js';
import type { LookUpEach, NameOf, OrElse } from '../shape/literals.js';
import type { DeclaredKeys, Member, RequiredKeys } from '../shape/members.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { State, ValuesOf } from '../table/states.js';
import type { Restricted } from '../view/view.js';
import type { ReachOf } from './changes.js';

/**
 * The keys that are sure to be present with a value that fits the model. `undefined` counts only if
 * the model's field accepts it.
 */
type GivenKeys<Given, Data, Keys = keyof Given> = Keys extends keyof Given
  ? Pick<Given, Keys> extends Record<Keys, Restricted<ValuesOf<Data, Keys>, [never]>>
    ? NameOf<Keys>
    : never
  : never;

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

type MemberEntries<Data, Own> = Data extends unknown
  ? EntriesOf<Data, (RequiredFields<Data> & Own) | false, never>
  : never;

/** What an empty record lacks. `Own` is the fields that only some members of a union require. */
type AllMissing<Data, Own = NotRequired<Data, RequiredFields<Data>>> = [Own] extends [never]
  ? RequiredFields<Data>
  : Exclude<RequiredFields<Data>, Own> | MemberEntries<Data, Own>;

type MissingAfterGiven<Data, Given> = Given extends unknown
  ? MissingAfter<AllMissing<Data>, GivenKeys<Given, Data>, Given>
  : never;

/** What is missing after `create`. */
export type Lacking<Data, Given> = Deferred<
  Data | Given,
  IsAny<Given> extends true ? AllMissing<Data> : MissingAfterGiven<Data, Given>,
  string
>;

/**
 * The fields that the patch may give as `undefined`, though the member `Value` does not accept
 * that. It compiles where another member makes the field optional, but does not supply the field.
 */
type MayBeUndefined<Patch, Value, Fields> = Fields extends keyof Patch & keyof Value
  ? undefined extends Value[Fields]
    ? never
    : [undefined, IsAny<Patch[Fields]>] extends [Patch[Fields], false]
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

/**
 * The wholly writable fields that are given in part, and completed by a default for the value or
 * for its items.
 */
type FilledIn<Given, Access, Keys = keyof Given> = Keys extends keyof Given
  ? [Pick<Given, Keys>, IsOpen<Access, Keys>] extends [Record<Keys, object>, true]
    ? true extends
        | HasDefault<BodyStep<Access, Keys>>
        | (Given[Keys] extends List ? HasDefault<ItemStep<BodyStep<Access, Keys>>> : never)
      ? NameOf<Keys>
      : never
    : never
  : never;

type IsPartlyWritable<Access, Key> = Access extends unknown
  ? [IsOpen<Access, Key>, IsClosed<BodyStep<Access, Key>>] extends [false, false]
    ? true
    : false
  : never;

/** Whether an object of this type may be empty, or have only `undefined` fields. */
type MayBeEmpty<Value> = Value extends Leaf | List
  ? false
  : { [Key in DeclaredKeys<Value>]: undefined } extends {
        [Key in keyof Value]: Value[Key] | Optional<Value, Key>;
      }
    ? true
    : false;

type Optional<Value, Key> = Key extends RequiredKeys<Value> ? never : undefined;

/**
 * The keys that may stay missing although they are given. A partly writable object is created only
 * by a write inside it, and `{}` writes nothing.
 */
type MayWriteNothing<Given, Access, Keys> = Keys extends unknown
  ? [true, true] extends [MayBeEmpty<Member<Given, Keys>>, IsPartlyWritable<ReachOf<Access>, Keys>]
    ? Keys
    : never
  : never;

/** The fields that a patch for `merge` is sure to supply. */
type SuppliedByPatch<
  Given,
  Data,
  Access,
  Keys = Extract<GivenKeys<Given, Data>, NameOf<SettableFields<Data, Access>>>,
> =
  IsAny<Given> extends true
    ? never
    : Exclude<Keys, MayWriteNothing<Given, Access, Keys>> | FilledIn<Given, Access>;

/**
 * The fields that have a default but may not be replaced. The default is used only if the body
 * writes inside the field, so it may stay missing.
 */
type MayStayAbsent<Keys, Access> = Keys extends unknown
  ? [IsOpen<Access, Keys>, HasDefault<BodyStep<Access, Keys>>] extends [false, true]
    ? Keys
    : never
  : never;

/**
 * With `mergePatch`, the fields that are objects. A `null` inside one removes a key that the model
 * may require, so the field may be incomplete.
 */
type MayLoseKeys<Keys, Given, Options> =
  true extends LookUpEach<Options, 'mergePatch'>
    ? Keys extends unknown
      ? [Member<Given, Keys>] extends [Leaf]
        ? never
        : Keys
      : never
    : never;

/**
 * The fields that a body for `accept` supplies. A forbidden one counts too, since `accept` then
 * throws.
 */
type SuppliedByBody<
  Given,
  Data,
  Access,
  Options,
  Keys = GivenKeys<Given, Data, DeclaredKeys<Given>>,
> = Anything extends Given
  ? never
  : Exclude<
      Keys | FilledIn<Given, Access, DeclaredKeys<Given>>,
      | MayStayAbsent<Keys, Access>
      | MayWriteNothing<Given, Access, Keys>
      | MayLoseKeys<Keys, Given, Options>
    >;

/** For a union of patches, a field is still missing if any one of them leaves it missing. */
export type MissingAfterMerge<Missing, Given, Data, Access> = Given extends unknown
  ? MissingAfter<Missing, SuppliedByPatch<Given, Data, Access>, Given>
  : never;

export type MissingAfterAccept<Missing, Given, Data, Access, Options> = Given extends unknown
  ? MissingAfter<Missing, SuppliedByBody<Given, Data, Access, Options>, Given>
  : never;
