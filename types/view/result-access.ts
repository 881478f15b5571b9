// A method could bypass a view by returning `this`, or a locked field, with its writable type. This
// file decides whether a result needs a view, and with which access.
import type { Closed, IsOpen, Step } from '../access/access.js';
import type { LockedKeysOf, OpenKeysOf } from '../access/keys.js';
import type { IsCallableObject } from '../shape/callables.js';
import type { Fields, FieldsNamed, PublicFields } from '../shape/fields.js';
import type { ContentOf } from '../shape/foreign/collections.js';
import type { IsIdentical } from '../shape/literals.js';
import type { MethodKeys } from '../shape/members.js';
import type { LookUpName } from '../shape/methods.js';
import type { HasPrivateMembers, IsFalseAtom } from '../shape/opaque.js';
import type { IsRebuildable } from '../shape/overloads.js';
import type { Stem } from '../shape/spelling.js';
import type { Anything, Atom, Known, Leaf, List } from '../shape/values.js';
import type { Inside } from './relations.js';

type ModelOf<Access> = Access extends [unknown, infer Data, ...unknown[]] ? Data : never;

/** Whether the result is a base class of the object, and so may be the object itself. */
type IsBaseClass<Result, Value> = [Value, keyof Value] extends [Result, keyof Result]
  ? false
  : [Value] extends [Result]
    ? [MethodKeys<Result>] extends [never]
      ? false
      : true
    : false;

type ItemOf<Value> = Value extends List ? Value[number] : Value;

type ChildrenAt<Value, Keys> = Keys extends keyof Value
  ? Anything extends ItemOf<Value[Keys]>
    ? never
    : Exclude<ItemOf<Value[Keys]>, Leaf | List>
  : never;

/** The object types in the locked fields, directly or as the items of a list. */
type LockedChildren<Value, Access> = Value extends unknown
  ? ChildrenAt<Value, LockedKeysOf<Value, Access>>
  : never;

type OpenChildren<Value, Access> = Value extends unknown
  ? ChildrenAt<Value, OpenKeysOf<Value, Access>>
  : never;

type AnyIdentical<Children, Items> = Children extends unknown
  ? Items extends unknown
    ? IsIdentical<Children, Items>
    : never
  : never;

type FieldAccess<Access, Field> =
  IsOpen<Access, Field> extends true ? never : [Step<Inside<Access>, Field>];

type ObjectsIn<Value> = Exclude<Known<Value>, Atom>;

type FieldValues<Value, Keys = keyof Value> = Keys extends keyof Value
  ? ObjectsIn<Value[Keys]>
  : never;

/** What a wrapper such as `Result<Line>` holds. */
type Payload<Wrapper> =
  | (Wrapper extends { value: infer Held } ? ObjectsIn<Held> : never)
  | (Wrapper extends { getValue(): infer Held } ? ObjectsIn<Held> : never);

/** The objects directly inside plain data, a collection or a wrapper. */
type Wrapped<Result> = Result extends unknown
  ? [ContentOf<Result>] extends [never]
    ? HasPrivateMembers<Result> extends true
      ? Payload<Result>
      : FieldValues<Result> | Payload<Result>
    : ObjectsIn<ContentOf<Result>>
  : never;

/** The objects up to two levels inside a result: `[this, number][]` contains `this`. */
type Contents<Result> = Wrapped<Result> | Wrapped<Wrapped<Result>>;

// What stands in place of a field's name, for a method that is not the getter of a field. A generic
// method gets `never`, and is retyped only where it has to be, since that loses its type parameters.

/** The method looks something up, as `findLine(id)` does. */
type Found = '<found>';
/** The method is any other. */
type Made = '<made>';

/** The access for a result that is neither the object nor a record of the model. */
type ChildAccess<Result, Value, Access, Field, Locked = LockedChildren<Fields<Value>, Access>> =
  true extends AnyIdentical<Locked, ItemOf<Result>>
    ? [Closed<Inside<Access>>]
    : [Field] extends [never]
      ? never
      : [Field, true] extends [
            Found,
            AnyIdentical<OpenChildren<Fields<Value>, Access>, ItemOf<Result>>,
          ]
        ? never
        : true extends AnyIdentical<Locked, Contents<Result>>
          ? [Closed<Inside<Access>>]
          : [Field] extends [Made]
            ? never
            : // A generic result is erased to `unknown`, and has nothing to lock.
              Anything[] extends Result
              ? never
              : FieldAccess<Access, Field>;

/**
 * The access for a result that is not a public field. `Field` is `x` for a getter `getX`, which may
 * return a private field.
 */
type OwnAccess<Result, Value, Access, Field> = Result extends Value
  ? [Access]
  : Result extends ModelOf<Access>
    ? [Closed<Inside<Access>>]
    : IsBaseClass<Result, Value> extends true
      ? [Access]
      : [Extract<Contents<Result>, Value | ModelOf<Access>>] extends [never]
        ? ChildAccess<Result, Value, Access, Field>
        : [Closed<Inside<Access>>];

/** A function with members is locked only if a getter or a look-up returns it. */
type CallableAccess<Value, Access, Field> = [Field] extends [Made]
  ? never
  : FieldAccess<Access, FieldsNamed<Fields<Value>, Field>>;

type ObjectAccess<Result, Value, Access, Field> = [Field] extends [Found | Made]
  ? OwnAccess<Result, Value, Access, Field>
  : [PublicFields<Fields<Value>, Field>] extends [never]
    ? OwnAccess<Result, Value, Access, Field>
    : FieldAccess<Access, PublicFields<Fields<Value>, Field>>;

/**
 * The boxed access to apply to a result, or `never` if the result needs no view. It is found
 * without computing that view, which for `this` is the very type that is being computed.
 */
export type ResultAccess<Result, Value, Access, Field> = Anything extends Result
  ? never
  : Result extends Atom
    ? IsCallableObject<Result> extends true
      ? CallableAccess<Value, Access, Field>
      : IsFalseAtom<Result> extends true
        ? ObjectAccess<Result, Value, Access, Field>
        : never
    : Result extends Promise<infer Awaited>
      ? ResultAccess<Awaited, Value, Access, Field>
      : ObjectAccess<Result, Value, Access, Field>;

type GetterField<Key, Parameters, Value> = [] extends Parameters
  ? Stem<Key, 'get'>
  : PublicFields<Fields<Value>, Stem<Key, 'get'>>;

type KindOf<Key, Value> = Key extends keyof Value
  ? true extends IsRebuildable<Value[Key]>
    ? Key extends LookUpName | 'asReadonly' | 'deref'
      ? Found
      : Made
    : never
  : never;

/**
 * The field that a method is the getter of. With a required parameter, `getX(key)` counts only if
 * the model has a field `x`.
 */
export type FieldOf<Key, Parameters, Value> = [GetterField<Key, Parameters, Value>] extends [never]
  ? KindOf<Key, Value>
  : GetterField<Key, Parameters, Value>;
