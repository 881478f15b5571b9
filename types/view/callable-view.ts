// A locked function with members: the members are viewed as an object's, and the calls stay.
import type { IsUnion } from 'type-fest';
import type { IsCallableObject, MembersOf } from '../shape/callables.js';
import type { Overloads } from '../shape/overloads.js';
import type { IsImmutable } from './immutable.js';
import type { View } from './view.js';

type Rebuilt<Value> = Value extends (value: any) => value is infer Narrowed
  ? Value extends (value: infer Tested) => unknown
    ? (value: Tested) => value is Tested & Narrowed
    : never
  : RebuiltAssertion<Value>;

/** Any function fits the pattern of an assertion, but only an assertion gives it a type. */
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

/** Rebuilding a signature loses type parameters and overloads, so it suits only a function without them. */
type IsPlainFunction<Value> = [
  IsUnion<Overloads<Value>[number]>,
  Rebuilt<Value> & MembersOf<Value>,
] extends [false, Value]
  ? true
  : false;

/**
 * A signature that adds nothing to those of the function in a union. If the function has overloads, and
 * one of them matched this, the compiler would drop the others. The type parameter prevents that match.
 */
type AnyCall<Value> = [IsUnion<Overloads<Value>[number]>, Value] extends [true, () => unknown]
  ? <Unused>() => Extract<Unused, never>
  : () => never;

/** In the union, a call has the function's own signatures, and a write has to suit the view too. */
export type LockedCallable<Value, Members> =
  IsPlainFunction<Value> extends true
    ? Rebuilt<Value> & Members
    : Value | (AnyCall<Value> & Members);

/** Any other function, and one whose members have nothing to lock, stays as it is. */
export type CallableView<Value, Access> =
  IsCallableObject<Value> extends true
    ? IsImmutable<MembersOf<Value>, Access> extends true
      ? Value
      : View<Value, Access>
    : Value;
