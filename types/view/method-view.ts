// A method could bypass a view by returning `this`, or a locked field, with its writable type. So
// such a result is replaced by its view.
import type { Closed, IsOpen, Step } from '../access/access.js';
import type { LockedKeysOf, OpenKeysOf } from '../access/keys.js';
import type { IsCallableObject } from '../shape/callables.js';
import type { Unaliased } from '../shape/deferred.js';
import type { Fields, FieldsNamed, PublicFields } from '../shape/fields.js';
import type { ContentOf } from '../shape/foreign/collections.js';
import type { IsIdentical } from '../shape/literals.js';
import type { FunctionKeys, MethodKeys } from '../shape/members.js';
import type { LookUpName } from '../shape/methods.js';
import type { IsFalseAtom } from '../shape/opaque.js';
import type { Overloads } from '../shape/overloads.js';
import type { Stem } from '../shape/spelling.js';
import type { Anything, Atom, Leaf, List } from '../shape/values.js';
import type { Inside, Uncounted } from './relations.js';
import type { Restricted } from './view.js';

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

type AnyIdentical<Children, Item> = Children extends unknown ? IsIdentical<Children, Item> : never;

type FieldAccess<Access, Field> =
  IsOpen<Access, Field> extends true ? never : [Step<Inside<Access>, Field>];

type Known<Value> = Anything extends Value ? never : Exclude<Value, Atom>;

type FieldValues<Value, Keys = keyof Value> = Keys extends keyof Value ? Known<Value[Keys]> : never;

/** The objects directly inside a list, a collection or plain data. */
type Wrapped<Result> = Result extends unknown
  ? [FunctionKeys<Result>] extends [never]
    ? FieldValues<Result>
    : Known<ContentOf<Result>>
  : never;

/** Whether the result contains one of the `Records`, as `[this, number]` does, up to two levels in. */
type Contains<Result, Records> = [
  Extract<Wrapped<Result> | Wrapped<Wrapped<Result>>, Records>,
] extends [never]
  ? false
  : true;

/** In place of a field's name, for a method that looks something up, such as `findLine(id)`. */
type Found = '<found>';

/** The access for a result of a method that is not the getter of a field. */
type ChildAccess<Result, Value, Access, Field> =
  true extends AnyIdentical<LockedChildren<Fields<Value>, Access>, ItemOf<Result>>
    ? [Closed<Inside<Access>>]
    : [Field] extends [never]
      ? never
      : true extends AnyIdentical<OpenChildren<Fields<Value>, Access>, ItemOf<Result>>
        ? never
        : FieldAccess<Access, Field>;

/**
 * The access for a result that is not a public field: the object itself, another record of the
 * model, or an object of a locked field's type. `Field` is `x` for a getter `getX`, which may
 * return a private field.
 */
type OwnAccess<Result, Value, Access, Field> = Result extends Value
  ? [Access]
  : Result extends ModelOf<Access>
    ? [Closed<Inside<Access>>]
    : IsBaseClass<Result, Value> extends true
      ? [Access]
      : Contains<Result, Value | ModelOf<Access>> extends true
        ? [Closed<Inside<Access>>]
        : [Field] extends [Found]
          ? ChildAccess<Result, Value, Access, Field>
          : // A generic result is erased to `unknown`, and has nothing to lock.
            Anything[] extends Result
            ? never
            : FieldAccess<Access, Field>;

/** A function with members is locked only if a getter returns it. */
type CallableAccess<Value, Access, Field> = [Field] extends [never]
  ? never
  : FieldAccess<Access, FieldsNamed<Fields<Value>, Field>>;

type ObjectAccess<Result, Value, Access, Field> = [PublicFields<Fields<Value>, Field>] extends [
  never,
]
  ? OwnAccess<Result, Value, Access, Field>
  : FieldAccess<Access, PublicFields<Fields<Value>, Field>>;

/**
 * The boxed access to apply to a result, or `never` if the result needs no view. It is found
 * without computing that view, which for `this` is the very type that is being computed.
 */
type ResultAccess<Result, Value, Access, Field> = Anything extends Result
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

type ResultView<Result, Value, Access, Field> = Result extends unknown
  ? [ResultAccess<Result, Value, Access, Field>] extends [never]
    ? Result
    : Result extends Promise<infer Awaited>
      ? Promise<ResultView<Awaited, Value, Access, Field>>
      : ResultAccess<Result, Value, Access, Field> extends [infer Left]
        ? Restricted<Result, Left>
        : never
  : never;

type GetterField<Key, Parameters, Value> = [] extends Parameters
  ? Stem<Key, 'get'>
  : PublicFields<Fields<Value>, Stem<Key, 'get'>>;

type IsRebuildable<Method> = Method extends (...parameters: infer Parameters) => infer Result
  ? ((...parameters: Parameters) => Result) extends Method
    ? true
    : false
  : false;

/** A generic look-up is left out, since locking its result would lose its type parameters. */
type FoundBy<Key, Value> = Key extends keyof Value & (LookUpName | 'asReadonly' | 'deref')
  ? true extends IsRebuildable<Value[Key]>
    ? Found
    : never
  : never;

/**
 * The field that a method is the getter of. With a required parameter, `getX(key)` counts only if
 * the model has a field `x`.
 */
type FieldOf<Key, Parameters, Value> = [GetterField<Key, Parameters, Value>] extends [never]
  ? FoundBy<Key, Value>
  : GetterField<Key, Parameters, Value>;

type ResultAccesses<Each, Key, Value, Access> = Each extends [unknown, unknown]
  ? ResultAccess<Each[1], Value, Access, FieldOf<Key, Each[0], Value>>
  : never;

type Rebuilt<Each, Key, Value, Access> = Each extends [unknown[], unknown]
  ? (...parameters: Each[0]) => ResultView<Each[1], Value, Access, FieldOf<Key, Each[0], Value>>
  : never;

/** Joins the rebuilt signatures as overloads. Repeated ones collapse in the intersection. */
type RebuiltAll<All extends List, Key, Value, Access> = Unaliased<
  Rebuilt<All[0], Key, Value, Access> &
    Rebuilt<All[1], Key, Value, Access> &
    Rebuilt<All[2], Key, Value, Access> &
    Rebuilt<All[3], Key, Value, Access> &
    Rebuilt<All[4], Key, Value, Access> &
    Rebuilt<All[5], Key, Value, Access> &
    Rebuilt<All[6], Key, Value, Access> &
    Rebuilt<All[7], Key, Value, Access>
>;

type HasViewedResult<Method, Key, Value, Access> =
  Overloads<Method> extends infer All extends List
    ? [ResultAccesses<All[number], Key, Value, Access>] extends [never]
      ? false
      : true
    : never;

/**
 * Whether the method declares a `this` that the object fits. Its view may not, since it lacks some
 * methods.
 */
type DeclaresThis<Method, Value> =
  unknown extends ThisParameterType<Method>
    ? false
    : Value extends ThisParameterType<Method>
      ? true
      : false;

/** Rebuilding a signature loses its type parameters, so it is done only where it is needed. */
export type MethodView<Method, Key, Value, Access> = Method extends unknown
  ? HasViewedResult<Method, Key, Value, Uncounted<Access>> extends true
    ? RebuiltAll<Overloads<Method>, Key, Value, Access>
    : DeclaresThis<Method, Value> extends true
      ? (IsRebuildable<Method> extends true ? unknown : Method) &
          RebuiltAll<Overloads<Method>, Key, Value, Access>
      : Method
  : never;

type ViewedResult<Result, Value, Access, Field> = Result extends unknown
  ? [ResultAccess<Result, Value, Access, Field>] extends [never]
    ? never
    : Awaited<Result>
  : never;

type ViewedAmong<Each, Key, Value, Access> = Each extends [unknown, unknown]
  ? ViewedResult<Each[1], Value, Access, FieldOf<Key, Each[0], Value>>
  : never;

/** The result types of these methods that a view replaces by views. */
export type ViewedResults<Value, Access, Keys> = Keys extends keyof Value
  ? ViewedAmong<Overloads<Value[Keys]>[number], Keys, Value, Access>
  : never;
