// Whether a view would lock nothing in a value. An instance of which that is true keeps its own type,
// since a view cannot have private members, and so would not be assignable to the class.
import type { Closed } from '../access/access.js';
import type { ForbiddenMethods } from '../access/forbidden-methods.js';
import type { IsCallableObject, MembersOf } from '../shape/callables.js';
import type { ContentOf } from '../shape/collections.js';
import type { IsIdentical } from '../shape/literals.js';
import type {
  DeclaredKeys,
  FunctionKeys,
  IsAllReadonly,
  IsPlainData,
  MethodKeys,
  PatternKeys,
  SetterKeys,
} from '../shape/members.js';
import type { Anything, Atom, Leaf, List } from '../shape/values.js';
import type { ViewedResults } from './method-view.js';

/** An object inside four others counts as mutable, so that the search ends early on a large schema. */
type MaxDepth = [unknown, unknown, unknown, unknown];

type PublicFieldsOf<Value> = { [Key in keyof Value as Exclude<Key, MethodKeys<Value>>]: 0 };

/** Whether the object has a setter, or a public field that is not `readonly`. */
type HasWritableMember<Value> = [SetterKeys<Value>] extends [never]
  ? IsAllReadonly<PublicFieldsOf<Value>> extends true
    ? false
    : true
  : true;

/** In a union, `unknown` would hide the other members. */
type Known<Value> = Anything extends Value ? never : Value;

type FieldValues<Value, Keys> = Keys extends keyof Value ? Known<Value[Keys]> : never;

/** The values that a view of the object would hand out as views too. */
type Exposed<Value, Access> =
  | FieldValues<Value, Exclude<DeclaredKeys<Value> | PatternKeys<Value>, MethodKeys<Value>>>
  | ViewedResults<Value, Access, FunctionKeys<Value>>
  | Known<ContentOf<Value>>;

type IsAmong<Value, Others> = Others extends unknown ? IsIdentical<Value, Others> : never;

/** `Around` is the objects on the way here. One of them that turns up again is being tested already. */
type ObjectHasLocks<Value, Access, Around extends List> =
  HasWritableMember<Value> extends true
    ? true
    : true extends IsAmong<Value, Around[number]>
      ? false
      : Around extends MaxDepth
        ? true
        : [ForbiddenMethods<Value, Access>] extends [never]
          ? HasLocks<Exposed<Value, Access>, Access, [...Around, Value]>
          : true;

/** For a union, it includes `true` if any member has something to lock. */
type HasLocks<Value, Access, Around extends List> = Value extends unknown
  ? Anything extends Value
    ? false
    : Value extends Atom
      ? true extends IsCallableObject<Value>
        ? ObjectHasLocks<MembersOf<Value>, Access, Around>
        : false
      : Value extends Leaf | unknown[]
        ? true
        : Value extends List
          ? Around extends MaxDepth
            ? true
            : HasLocks<Value[number], Access, [...Around, List]>
          : ObjectHasLocks<Value, Access, Around>
  : never;

/** Whether even a read-only view of the object would lock nothing, in it or in what it exposes. */
export type IsImmutable<Value, Access> =
  HasWritableMember<Value> extends true
    ? false
    : true extends ObjectHasLocks<Value, Closed<Access>, []>
      ? false
      : true;

type HasPrivateMembers<Value> = { [Key in keyof Value]: never } extends Value ? false : true;

/** Plain data that is sure to become a view. A class without methods looks like plain data too. */
export type IsViewedData<Value> =
  IsPlainData<Value> extends true
    ? HasPrivateMembers<Value> extends true
      ? IsAllReadonly<Value> extends true
        ? false
        : true
      : true
    : false;

/** The view of an object without private members is assignable to that object anyway, and stays a view. */
export type KeepsOwnType<Value, Access> = Value extends Leaf | List
  ? false
  : HasWritableMember<Value> extends true
    ? false
    : HasPrivateMembers<Value> extends true
      ? IsImmutable<Value, Access>
      : false;
