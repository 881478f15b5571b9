// The view of a function that has members, such as a signal. It can still be called, and its
// members are locked like those of an object.
import type { IsUnion } from 'type-fest';
import type { IsCallableObject, MembersOf } from '../shape/callables.js';
import type { Overloads } from '../shape/overloads.js';
import type { IsImmutable } from './immutable.js';
import type { View } from './view.js';

/** The call signature of a function without its members. A type guard stays a type guard. */
type Rebuilt<Value> = Value extends (value: any) => value is infer Narrowed
  ? Value extends (value: infer Tested) => unknown
    ? (value: Tested) => value is Tested & Narrowed
    : never
  : RebuiltAssertion<Value>;

/** Every function matches an assertion signature, but only a real assertion infers `Asserted`. */
type RebuiltAssertion<Value> = Value extends (value: any) => asserts value is infer Asserted
  ? unknown extends Asserted
    ? RebuiltCall<Value>
    : (value: Parameters<Value>[0]) => asserts value is Parameters<Value>[0] & Asserted
  : RebuiltCall<Value>;

type RebuiltCall<Value> = Value extends (
  this: infer This,
  ...parameters: infer Parameters
) => infer Result
  ? unknown extends This
    ? (...parameters: Parameters) => Result
    : (this: This, ...parameters: Parameters) => Result
  : never;

/** Whether the function has no type parameters and no overloads, which `Rebuilt` would lose. */
type IsPlainFunction<Value> = [
  IsUnion<Overloads<Value>[number]>,
  Rebuilt<Value> & MembersOf<Value>,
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

/**
 * The function with the view of its members. If its signature cannot be rebuilt, this is a union: a
 * call then uses the function's own signatures, while a write must be valid for `Members` too.
 */
export type LockedCallable<Value, Members> =
  IsPlainFunction<Value> extends true
    ? Rebuilt<Value> & Members
    : Value | (AnyCall<Value> & Members);

/** A function without members, or whose members have nothing to lock, keeps its own type. */
export type CallableView<Value, Access> =
  IsCallableObject<Value> extends true
    ? IsImmutable<MembersOf<Value>, Access> extends true
      ? Value
      : View<Value, Access>
    : Value;
