// Works out which required fields `create`, `merge` and `accept` supply to a new record.
import type { IsAny } from 'type-fest';
import type { IsClosed, IsOpen } from '../access/access.js';
import type { BodyStep, HasDefault, ItemStep } from '../access/layout.js';
import type { SettableFields } from '../access/queries.js';
import type { Deferred } from '../shape/deferred.js';
import type { LookUpEach, NameOf } from '../shape/literals.js';
import type { DeclaredKeys, Member, RequiredKeys } from '../shape/members.js';
import type { Unboxed } from '../shape/paths.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { Owners } from '../table/indexed-paths.js';
import type { ValuesOf } from '../table/states.js';
import type { Restricted } from '../view/view.js';
import type { ReachOf } from './changes.js';
import type { AllMissing, MissingAfterOneOf, Write } from './missing-entries.js';

/**
 * The keys that are sure to be present with a value that fits the model. `undefined` counts only if
 * the model's field accepts it.
 */
type GivenKeys<Given, Data, Keys = keyof Given> = Keys extends keyof Given
  ? Pick<Given, Keys> extends Record<
      Keys,
      Restricted<ValuesOf<Unboxed<Owners<[Data], Keys>>, Keys>, [never]>
    >
    ? NameOf<Keys>
    : never
  : never;

type GivenWrites<Given, Data> = Given extends unknown
  ? Write<GivenKeys<Given, Data>, Given>
  : never;

/** What is missing after `create`. */
export type Lacking<Data, Given> = Deferred<
  Data | Given,
  IsAny<Given> extends true
    ? AllMissing<Data>
    : MissingAfterOneOf<AllMissing<Data>, GivenWrites<Given, Data>>,
  string
>;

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

export type MissingAfterMerge<Missing, Given, Data, Access> = MissingAfterOneOf<
  Missing,
  Given extends unknown ? Write<SuppliedByPatch<Given, Data, Access>, Given> : never
>;

export type MissingAfterAccept<Missing, Given, Data, Access, Options> = MissingAfterOneOf<
  Missing,
  Given extends unknown ? Write<SuppliedByBody<Given, Data, Access, Options>, Given> : never
>;
