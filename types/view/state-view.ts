// The view of a model with a state is a union, discriminated by the state field:
//
//   (View<Invoice, DraftAccess> & { readonly status: 'draft' })
//   | (View<Invoice, OtherAccess> & { readonly status: 'sent' | 'paid' })
import type { IsUnion } from 'type-fest';
import type { StateAccess } from '../access/access-of.js';
import type { AllowedPaths, IsOpen } from '../access/access.js';
import type { Boxed } from '../access/grant.js';
import type { MayWithdraw, WithWithdrawn } from '../access/withdrawn-methods.js';
import type { Deferred } from '../shape/deferred.js';
import type { IsIdentical } from '../shape/literals.js';
import type { Anything } from '../shape/values.js';
import type { AnyModel, GuardedPaths, OptionsOf } from '../table/parts.js';
import type { State, StateNames, StatesAmong } from '../table/states.js';
import type { Sealed } from './locks.js';
import type { Restricted, View } from './view.js';

type WithMethodsWithdrawn<Of extends AnyModel, Name, States, Access> =
  MayWithdraw<Of> extends true ? WithWithdrawn<Access, Of, Name, StateNames<Of, States>> : Access;

/**
 * The access of a view in some states. It ignores `to`, so states that differ only in their
 * transitions share one member of the union.
 */
type ViewAccess<Of extends AnyModel, Name, States> = Deferred<
  Of | Name | States,
  WithMethodsWithdrawn<
    Of,
    Name,
    States,
    StateAccess<Of, Name, States, never, GuardedPaths<OptionsOf<Of>>>
  >,
  [never]
>;

interface Case<out Access = unknown, out States = unknown> {
  access: Access;
  state: States;
}

/** Pairs each state with its access. The access is boxed, since it may be a union itself. */
type Cases<Of extends AnyModel, Name, States> = States extends unknown
  ? Case<Boxed<ViewAccess<Of, Name, States>>, States>
  : never;

/** The states that have exactly this access. Assignability is tested first, since it is cheaper. */
type StatesWith<All, Box> =
  All extends Case<Box>
    ? IsIdentical<All['access'], Box> extends true
      ? All['state']
      : never
    : never;

/**
 * An object with the state field narrowed to `States`. It is optional if the state may be absent.
 */
type WithStateField<Data, Field extends keyof Data, States> = [Extract<States, undefined>] extends [
  never,
]
  ? { [Key in Field]: States }
  : { [Key in keyof Pick<Data, Field>]: States };

/**
 * The discriminant of one member. It is `readonly` exactly if the view's own state field is, since
 * compiler versions disagree on an intersection that mixes the two.
 */
type Tag<Data, Field extends keyof Data, States, IsWritable> = [Data[Field]] extends [States]
  ? unknown
  : IsWritable extends true
    ? WithStateField<Data, Field, States>
    : [States] extends [State]
      ? { readonly [Key in Field]: States }
      : Readonly<WithStateField<Data, Field, Restricted<States, [never]>>>;

/**
 * The tag is passed inside the alias `View`, so that emitted declarations can name a narrowed view.
 */
type TaggedView<Data, Access, Tagging> = Anything extends Tagging
  ? View<Data, Access>
  : View<{ '~data': Data; '~state': Tagging }, Access>;

/** Only an `allow` that names the state field can open it, and most contexts have none. */
type IsStateOpen<Access, Field> = Field & AllowedPaths<Access> extends never
  ? false
  : IsOpen<Access, Field>;

type TaggedViews<
  Data,
  Field extends keyof Data,
  All extends Case,
  Box = All['access'],
> = Box extends [unknown]
  ? TaggedView<Data, Box[0], Tag<Data, Field, StatesWith<All, Box>, IsStateOpen<Box[0], Field>>>
  : never;

type OnePerState<States> = States extends unknown ? { state: States } : never;

/**
 * The compiler splits an object by its discriminant, to assign it to a union, for up to 25 values
 * only. With more states, the union needs a member for the plain data. That member unlocks nothing,
 * since a write has to be valid for every member that remains after narrowing.
 */
type ForManyStates<Data, Field extends keyof Data, All extends Case> =
  { state: All['state'] } extends OnePerState<All['state']>
    ? never
    : IsUnion<All['access']> extends true
      ? Sealed<Data> & Tag<Data, Field, All['state'], true>
      : never;

type MemberViews<Data, Field extends keyof Data, All extends Case> =
  TaggedViews<Data, Field, All> | ForManyStates<Data, Field, All>;

/**
 * A private state field cannot narrow a union, so its view permits only what all the states permit.
 */
export type StateViews<Data, Field, Of extends AnyModel, Name, States> = Data extends unknown
  ? Field extends keyof Data
    ? MemberViews<Data, Field, Cases<Of, Name, StatesAmong<Data[Field], States>>>
    : View<Data, ViewAccess<Of, Name, States>>
  : never;
