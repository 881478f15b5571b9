// The view of a function that has members, such as a signal. It can still be called. Its result is
// locked, and so are its members, like those of an object.
import type { IsUnion } from 'type-fest';
import type { Closed } from '../access/access.js';
import type { IsCallableObject, MembersOf } from '../shape/callables.js';
import type { Overloads } from '../shape/overloads.js';
import type { Anything, Atom } from '../shape/values.js';
import type { IsImmutable } from './immutable.js';
import type { Restricted, View } from './view.js';

type LockedResult<Result, Access> = Access extends Unchanged
  ? Result
  : Restricted<Result, Closed<Access>>;

/** In place of an access, it leaves the result as it is. */
type Unchanged = 'unchanged';

/** The call signature of a function without its members. A type guard stays a type guard. */
type Rebuilt<Value, Access> = Value extends (value: any) => value is infer Narrowed
  ? Value extends (value: infer Tested) => unknown
    ? (value: Tested) => value is Tested & Narrowed
    : never
  : RebuiltAssertion<Value, Access>;

/** Every function matches an assertion signature, but only a real assertion infers `Asserted`. */
type RebuiltAssertion<Value, Access> = Value extends (value: any) => asserts value is infer Asserted
  ? unknown extends Asserted
    ? RebuiltCall<Value, Access>
    : (value: Parameters<Value>[0]) => asserts value is Parameters<Value>[0] & Asserted
  : RebuiltCall<Value, Access>;

type RebuiltCall<Value, Access> = Value extends (
  this: infer This,
  ...parameters: infer Parameters
) => infer Result
  ? unknown extends This
    ? (...parameters: Parameters) => LockedResult<Result, Access>
    : (this: This, ...parameters: Parameters) => LockedResult<Result, Access>
  : never;

/** Whether the function has no type parameters and no overloads, which `Rebuilt` would lose. */
type HasOneSignature<Value> = [
  IsUnion<Overloads<Value>[number]>,
  Rebuilt<Value, Unchanged> & MembersOf<Value>,
] extends [false, Value]
  ? true
  : false;

/**
 * A call signature that, in a union with the function, leaves the function's own signatures in
 * effect. If one of several overloads matched it exactly, the compiler would drop the others, so
 * the type parameter prevents such a match.
 */
type AnyCall<Value> = [IsUnion<Overloads<Value>[number]>, Value] extends [true, () => unknown]
  ? <Unused>() => Extract<Unused, never>
  : () => never;

/** A result that a type parameter decides is erased to `unknown`, and has nothing to lock. */
type NeedsLock<Result> = Anything extends Result
  ? never
  : Result extends Atom
    ? never
    : Result extends Promise<infer Awaited>
      ? NeedsLock<Awaited>
      : Anything[] extends Result
        ? never
        : true;

/** The overloads whose results need a lock, retyped. They are tried before the function's own. */
type LockedOverloads<All, Access> = All extends [infer First, ...infer Others]
  ? LockedOverload<First, Access> & LockedOverloads<Others, Access>
  : unknown;

type LockedOverload<Each, Access> = Each extends [infer Parameters extends unknown[], infer Result]
  ? true extends NeedsLock<Result>
    ? // 5.4 crashes on a call of a union that has an empty rest parameter.
      Parameters extends []
      ? () => LockedResult<Result, Access>
      : (...parameters: Parameters) => LockedResult<Result, Access>
    : unknown
  : never;

/**
 * The function with the view of its members. If its signature cannot be rebuilt, this is a union: a
 * call then uses the function's own signatures, while a write must be valid for `Members` too.
 */
export type LockedCallable<Value, Access, Members = View<MembersOf<Value>, Access>> =
  HasOneSignature<Value> extends true
    ? Rebuilt<Value, Access> & Members
    : | (IsUnion<Overloads<Value>[number]> extends true
          ? LockedOverloads<Overloads<Value>, Access> & Value
          : Value)
      | (AnyCall<Value> & Members);

/** A function without members, or one that has nothing to lock, keeps its own type. */
export type CallableView<Value, Access> =
  IsCallableObject<Value> extends true
    ? IsImmutable<Value, Access> extends true
      ? Value
      : View<Value, Access>
    : Value;
