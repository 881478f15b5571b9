// A view is the type of a value as one access sees it: locked fields are `readonly` at every depth,
// and forbidden methods are removed. It exists only in the types, and is the same object at run
// time. This file picks the kind of view for each kind of value.
import type { Closed, IsAllOpen, IsOpen, Step } from '../access/access.js';
import type { IsCallableObject } from '../shape/callables.js';
import type { Persistent } from '../shape/foreign/collections.js';
import type { InStates } from '../shape/members.js';
import type { IsFalseAtom } from '../shape/opaque.js';
import type { Anything, Atom, Container, Leaf, List, Multimap, Stateful } from '../shape/values.js';
import type { ContainerView, StatefulView } from './builtin-view.js';
import type { CallableView, LockedCallable } from './callable-view.js';
import type { IsViewedData, KeepsOwnType } from './immutable.js';
import type { ListShape, ListView } from './list-view.js';
import type { LocksFor } from './locks.js';
import type { DataView, ObjectShape } from './object-view.js';
import type { PersistentView } from './persistent-view.js';
import type { NestedView } from './relations.js';

/**
 * The type of an object inside a `Writable` view that may not be replaced whole. `Access` shows the
 * rules that apply inside that object, and `[never]` means that nothing in it is writable.
 *
 * It is exported so that hovers and emitted declarations can name it. Do not write `Access` by
 * hand, but index into `Writable` instead.
 *
 * @example
 * ```ts
 * import type { Model, Writable } from 'writable-by';
 *
 * type User = { address: { city: string; zip: string } };
 * type Users = Model<User, { self: { allow: ['address.city'] } }>;
 * type AddressView = Writable<Users, 'self'>['address'];
 * ```
 */
export type View<Value, Access> = (IsViewedData<Value> extends true
  ? DataView<Value, Access>
  : Value extends InStates
    ? // `any` takes this branch too, and would recurse for ever without this test.
      Anything extends Value
      ? AnyView<Access>
      : View<Value['~data'], Access> & Value['~state']
    : IsCallableObject<Value> extends true
      ? LockedCallable<Value, Access>
      : KeepsOwnType<Value, Access> extends true
        ? Value
        : Shape<Value, Access> & LocksFor<Value, Access>) &
  // This changes nothing, but only an intersection keeps the alias in hovers and errors.
  {};

/**
 * `any` takes both branches above. If something is locked, this one gives `never`, which leaves the
 * read-only record from the other branch.
 */
type AnyView<Access> = IsAllOpen<Access> extends true ? any : never;

type Shape<Value, Access> = Value extends List
  ? ListShape<Value, Access>
  : Value extends Stateful
    ? StatefulView<Value>
    : ObjectShape<Value, Access>;

/**
 * The view of a record. Unlike a nested instance, it does not keep its own type where nothing is
 * locked, so that the view of a subclass is assignable to it.
 */
export type RecordView<Data, Access> = Data extends unknown
  ? IsViewedData<Data> extends true
    ? View<Data, Access>
    : KeepsOwnType<Data, Access> extends true
      ? ObjectShape<Data, Access> & LocksFor<Data, Access>
      : View<Data, Access>
  : never;

type BuiltinView<Value, Access> = Value extends Multimap
  ? View<Value, [never]>
  : Value extends Container
    ? ContainerView<Value, Closed<Access>>
    : View<Value, [never]>;

/**
 * The view of any value that may not be replaced whole. With the access `[never]`, it is deeply
 * read-only.
 */
export type Restricted<Value, Access> = Anything extends Value
  ? Value
  : Value extends Atom
    ? IsFalseAtom<Value> extends true
      ? NestedView<Value, Access>
      : CallableView<Value, Access>
    : Value extends List
      ? ListView<Value, Access>
      : Value extends Persistent
        ? PersistentView<Value, Access>
        : Value extends Leaf
          ? BuiltinView<Value, Access>
          : keyof Value extends never
            ? Value
            : NestedView<Value, Access>;

/** The member at `Key`: its own type where it may be replaced, and restricted otherwise. */
export type MemberView<Member, Access, Key> =
  IsOpen<Access, Key> extends true ? Member : Restricted<Member, Step<Access, Key>>;
