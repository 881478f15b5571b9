// The required fields that a new record still lacks. For most models they are a union of names. For a
// union of objects, each member also has entries of its own, which count only while the values written
// so far leave the record able to be that member:
//
//   after create({}):       'id' | { member: Square; field: 'side'; ruledOutBy: {} } | ...
//   after setKind('disc'):  'id' | { member: Square; field: 'side'; ruledOutBy: { kind: true } } | ...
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

/** The keys that are sure to hold a value, unless the model's field may be `undefined` itself. */
type GivenKeys<Given, Data, Keys = keyof Given> = Keys extends keyof Given
  ? Pick<Given, Keys> extends Record<Keys, Restricted<ValuesOf<Data, Keys>, [never]>>
    ? NameOf<Keys>
    : never
  : never;

/** The keys at which the given primitives rule out that the record is a `Value`. */
type Contradictions<Given, Value, Keys = keyof Given & keyof Value> = Keys extends keyof Given &
  keyof Value
  ? [Given[Keys], Given[Keys] & Value[Keys]] extends [NonNullable<State>, never]
    ? Keys
    : never
  : never;

/**
 * One field that one member requires. Each member also has an entry with `false`, which stays when it
 * is complete. `ruledOutBy` has the fields whose values are not the member's.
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

/** What an empty record lacks. `Own` is those of the fields that only some members require. */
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

/** A field that another member makes optional may be given as `undefined`, which this member does not take. */
type MayBeUndefined<Patch, Value, Fields> = Fields extends keyof Patch & keyof Value
  ? undefined extends Value[Fields]
    ? never
    : [undefined, IsAny<Patch[Fields]>] extends [Patch[Fields], false]
      ? Fields
      : never
  : never;

/** A field that a patch may leave out keeps ruling a member out only if its new value would too. */
type Rewritten<RuledOutBy, Patch, Value> =
  | Contradictions<Patch, Value>
  | Exclude<keyof RuledOutBy, Exclude<keyof Patch, Contradictions<Present<Patch>, Value>>>;

type Present<Patch> = { [Key in keyof Patch]-?: Exclude<Patch[Key], undefined> };

/** What is missing after a write that supplies `Fields`. `Patch` has its values, or is `unknown`. */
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

type Possible<Missing> = Missing extends Entry
  ? [keyof Missing['ruledOutBy']] extends [never]
    ? Missing
    : never
  : never;

/** The names that `build` still needs. If the values fit no member, each member's fields count. */
export type MissingNames<Missing> =
  | Exclude<Missing, Entry>
  | Exclude<LookUpEach<OrElse<Possible<Missing>, Extract<Missing, Entry>>, 'field'>, false>;

/** With a default for it or for its items, the rest of a wholly writable value is filled in. */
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

/** Whether an object of this type may have no field with a value. */
type MayBeEmpty<Value> = Value extends Leaf | List
  ? false
  : { [Key in DeclaredKeys<Value>]: undefined } extends {
        [Key in keyof Value]: Value[Key] | Optional<Value, Key>;
      }
    ? true
    : false;

type Optional<Value, Key> = Key extends RequiredKeys<Value> ? never : undefined;

/** A partly writable object is created only by a write inside it, and `{}` writes nothing. */
type MayWriteNothing<Given, Access, Keys> = Keys extends unknown
  ? [true, true] extends [MayBeEmpty<Member<Given, Keys>>, IsPartlyWritable<ReachOf<Access>, Keys>]
    ? Keys
    : never
  : never;

type Merged<
  Given,
  Data,
  Access,
  Keys = Extract<GivenKeys<Given, Data>, NameOf<SettableFields<Data, Access>>>,
> =
  IsAny<Given> extends true
    ? never
    : Exclude<Keys, MayWriteNothing<Given, Access, Keys>> | FilledIn<Given, Access>;

/** Where the context may not replace a field, its default is used only if the body writes inside. */
type MayStayAbsent<Keys, Access> = Keys extends unknown
  ? [IsOpen<Access, Keys>, HasDefault<BodyStep<Access, Keys>>] extends [false, true]
    ? Keys
    : never
  : never;

/** Below the top level of a merge patch, a `null` removes a key that the model may require. */
type MayLoseKeys<Keys, Given, Options> =
  true extends LookUpEach<Options, 'mergePatch'>
    ? Keys extends unknown
      ? [Member<Given, Keys>] extends [Leaf]
        ? never
        : Keys
      : never
    : never;

/** The fields that a body supplies. A forbidden one counts too, since `accept` then throws. */
type Accepted<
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

/** For a union of patches, a field is missing if it is so after any of them. */
export type MissingAfterMerge<Missing, Given, Data, Access> = Given extends unknown
  ? MissingAfter<Missing, Merged<Given, Data, Access>, Given>
  : never;

export type MissingAfterAccept<Missing, Given, Data, Access, Options> = Given extends unknown
  ? MissingAfter<Missing, Accepted<Given, Data, Access, Options>, Given>
  : never;
