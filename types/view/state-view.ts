// The view of a model with a state: a union that the state field tells apart.
//
//   (View<Invoice, DraftAccess> & { readonly status: 'draft' })
//   | (View<Invoice, OtherAccess> & { readonly status: 'sent' | 'paid' })
import type { IsUnion } from 'type-fest';
import type { AccessIn } from '../access/access-of.js';
import type { IsOpen } from '../access/access.js';
import type { Boxed } from '../access/grant.js';
import type { WithoutTransitions } from '../access/transitions.js';
import type { IsIdentical } from '../shape/literals.js';
import type { AnyModel } from '../table/parts.js';
import type { Sealed } from './locks.js';
import type { View } from './view.js';

type ViewAccess<Of extends AnyModel, Name, States> = WithoutTransitions<AccessIn<Of, Name, States>>;

/** The boxed access of each state. Equal ones fall together. */
type Accesses<Of extends AnyModel, Name, States> = States extends unknown
  ? Boxed<ViewAccess<Of, Name, States>>
  : never;

type StatesWith<Of extends AnyModel, Name, States, Access> = States extends unknown
  ? IsIdentical<ViewAccess<Of, Name, States>, Access> extends true
    ? States
    : never
  : never;

/** It is `readonly` exactly where the view's own field is, since compilers disagree on a mix. */
type Tag<Data, Field extends keyof Data, States, IsWritable> = [Data[Field]] extends [States]
  ? unknown
  : IsWritable extends true
    ? { [Key in Field]: States }
    : { readonly [Key in Field]: States };

type TaggedViews<
  Data,
  Field extends keyof Data,
  Of extends AnyModel,
  Name,
  States,
  Each = Accesses<Of, Name, States>,
> = Each extends [infer Access]
  ? View<Data, Access> &
      Tag<Data, Field, StatesWith<Of, Name, States, Access>, IsOpen<Access, Field>>
  : never;

type OnePerState<States> = States extends unknown ? { state: States } : never;

/**
 * The compiler sorts data into a union by its tag for up to 25 values only. Past that, the data needs
 * a member of its own. It unlocks nothing, since a write has to suit each member that is left.
 */
type ForManyStates<Data, Field extends keyof Data, Of extends AnyModel, Name, States> =
  { state: States } extends OnePerState<States>
    ? never
    : IsUnion<Accesses<Of, Name, States>> extends true
      ? Sealed<Data> & Tag<Data, Field, States, true>
      : never;

type MemberViews<Data, Field extends keyof Data, Of extends AnyModel, Name, States> = [
  States,
] extends [never]
  ? never
  : TaggedViews<Data, Field, Of, Name, States> | ForManyStates<Data, Field, Of, Name, States>;

/** A private state field narrows nothing, so the view offers what holds in all of the states. */
export type StateViews<Data, Field, Of extends AnyModel, Name, States> = Data extends unknown
  ? Field extends keyof Data
    ? MemberViews<Data, Field, Of, Name, States & Data[Field]>
    : View<Data, ViewAccess<Of, Name, States>>
  : never;
