// Tests whether a view would lock nothing in a value. Such a class instance keeps its own type on a
// view. That matters because a view loses private members, and so is not assignable to the class.
import type { Closed } from '../access/access.js';
import type { ForbiddenMethods } from '../access/forbidden-methods.js';
import type { UnclassifiedMethods } from '../access/unclassified-methods.js';
import type { IsCallableObject, MembersOf } from '../shape/callables.js';
import type { ContentOf } from '../shape/foreign/collections.js';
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
import type { HasPrivateMembers, IsFalseAtom } from '../shape/opaque.js';
import type { Overloads } from '../shape/overloads.js';
import type { Anything, Atom, Known, Leaf, List } from '../shape/values.js';
import type { ViewedResults } from './method-view.js';

/**
 * An object that is nested in four others is assumed to be mutable, so that the search ends early
 * on a large schema.
 */
type MaxDepth = [unknown, unknown, unknown, unknown];

type PublicFieldsOf<Value> = { [Key in keyof Value as Exclude<Key, MethodKeys<Value>>]: 0 };

/** Whether the object has a setter, or a public field that is not `readonly`. */
type HasWritableMember<Value> = [SetterKeys<Value>] extends [never]
  ? IsAllReadonly<PublicFieldsOf<Value>> extends true
    ? false
    : true
  : true;

type FieldValues<Value, Keys> = Keys extends keyof Value ? Known<Value[Keys]> : never;

/** The types of the fields, method results and items that a view of the object would lock too. */
type Exposed<Value, Access> =
  | FieldValues<Value, Exclude<DeclaredKeys<Value> | PatternKeys<Value>, MethodKeys<Value>>>
  | ViewedResults<Value, Access, FunctionKeys<Value>>
  | Known<ContentOf<Value>>;

type IsAmong<Value, Others> = Others extends unknown ? IsIdentical<Value, Others> : never;

/**
 * `Around` is the enclosing objects. One that occurs again is already being tested, and is skipped.
 */
type ObjectHasLocks<Value, Access, Around extends List> =
  HasWritableMember<Value> extends true
    ? true
    : true extends IsAmong<Value, Around[number]>
      ? false
      : Around extends MaxDepth
        ? true
        : [ForbiddenMethods<Value, Access> | UnclassifiedMethods<Value, Access>] extends [never]
          ? HasLocks<Exposed<Value, Access>, Access, [...Around, Value]>
          : true;

type ResultsOf<Signatures> = Signatures extends [unknown, infer Result] ? Known<Result> : never;

type CallableHasLocks<Value, Access, Around extends List> = Around extends MaxDepth
  ? true
  : | ObjectHasLocks<MembersOf<Value>, Access, Around>
    | HasLocks<ResultsOf<Overloads<Value>[number]>, Access, [...Around, Function]>;

/** For a union, it includes `true` if any member has something to lock. */
type HasLocks<Value, Access, Around extends List> = Value extends unknown
  ? Anything extends Value
    ? false
    : Value extends Atom
      ? true extends IsCallableObject<Value>
        ? CallableHasLocks<Value, Access, Around>
        : IsFalseAtom<Value> extends true
          ? ObjectHasLocks<Value, Access, Around>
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
  true extends HasLocks<Value, Closed<Access>, []> ? false : true;

/**
 * Whether it is plain data that is sure to become a view. A class with private members and only
 * readonly fields looks like plain data, but may keep its own type.
 */
export type IsViewedData<Value> =
  IsPlainData<Value> extends true
    ? HasPrivateMembers<Value> extends true
      ? IsAllReadonly<Value> extends true
        ? false
        : true
      : true
    : false;

/**
 * Whether it is an immutable object with private members. One without private members stays a view,
 * since that view is assignable to the object's type anyway.
 */
export type KeepsOwnType<Value, Access> = Value extends Leaf | List
  ? false
  : HasWritableMember<Value> extends true
    ? false
    : HasPrivateMembers<Value> extends true
      ? IsImmutable<Value, Access>
      : false;
