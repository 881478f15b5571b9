import type { Closed, IsAllOpen, IsOpen, Step } from '../access/access.js';
import type { IsCallableObject, MembersOf } from '../shape/callables.js';
import type { Persistent } from '../shape/collections.js';
import type { InStates } from '../shape/members.js';
import type { Anything, Atom, Container, Leaf, List, Multimap, Stateful } from '../shape/values.js';
import type { ContainerView, StatefulView } from './builtin-view.js';
import type { CallableView, LockedCallable } from './callable-view.js';
import type { IsViewedData, KeepsOwnType } from './immutable.js';
import type { ListShape, ListView } from './list-view.js';
import type { LocksFor } from './locks.js';
import type { DataView, ObjectShape } from './object-view.js';
import type { NestedView } from './relations.js';

/**
 * An object inside a `Writable` view that may not be replaced whole. `Access` shows the rules that
 * are left at that object; `[never]` means that nothing in it is writable.
 *
 * It is exported so that hovers and emitted declarations can name it. The form of `Access` is not
 * for writing by hand: index into `Writable` instead.
 *
 * @example
 * ```ts
 * import type { Model, Writable } from 'writable-by';
 *
 * type Users = Model<{ address: { city: string; zip: string } }, { self: { allow: ['address.city'] } }>;
 * type AddressView = Writable<Users, 'self'>['address'];
 * ```
 */
export type View<Value, Access> = (IsViewedData<Value> extends true
  ? DataView<Value, Access>
  : Value extends InStates
    ? // `any` takes this branch too, and would never come out of it.
      Anything extends Value
      ? AnyView<Access>
      : View<Value['~data'], Access> & Value['~state']
    : IsCallableObject<Value> extends true
      ? LockedCallable<Value, View<MembersOf<Value>, Access>>
      : KeepsOwnType<Value, Access> extends true
        ? Value
        : Shape<Value, Access> & LocksFor<Value, Access>) &
  // Adds nothing, but only an intersection keeps this alias for hovers and errors.
  {};

/** Where something is locked, it adds nothing to the read-only record of the other branch. */
type AnyView<Access> = IsAllOpen<Access> extends true ? any : never;

type Shape<Value, Access> = Value extends List
  ? ListShape<Value, Access>
  : Value extends Stateful
    ? StatefulView<Value>
    : ObjectShape<Value, Access>;

type BuiltinView<Value, Access> = Value extends Multimap
  ? View<Value, [never]>
  : Value extends Container
    ? Value extends Persistent
      ? View<Value, [never]>
      : ContainerView<Value, Closed<Access>>
    : View<Value, [never]>;

/** A value that may not be replaced whole, as the access leaves it. */
export type Restricted<Value, Access> = Anything extends Value
  ? Value
  : Value extends Atom
    ? CallableView<Value, Access>
    : Value extends List
      ? ListView<Value, Access>
      : Value extends Leaf
        ? BuiltinView<Value, Access>
        : keyof Value extends never
          ? Value
          : NestedView<Value, Access>;

/** The member at `Key`: its own type where it may be replaced, and restricted otherwise. */
export type MemberView<Member, Access, Key> =
  IsOpen<Access, Key> extends true ? Member : Restricted<Member, Step<Access, Key>>;
