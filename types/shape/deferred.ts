// While a type parameter is still generic, the compiler explores every branch of a conditional type
// to find its constraint. On recursive types such as ours, that takes minutes or never ends. So
// each public type is wrapped in an indexed access, which the compiler does not explore. It has two
// phases: a cheap `generic` type while its arguments are generic, and the real, `concrete` type
// once they are known.
//
// Small types use `Deferred` for this. Larger ones declare a `...Phases` interface of their own,
// and index it with `Phase`. The first member of such an interface has a unique name and is
// invariant in each parameter, so that a comparison of two instances fails there and goes no
// deeper.

/**
 * `AsOne<Parameter> extends ...` is deferred until `Parameter` is known, but does not distribute
 * over a union. The usual `[Parameter] extends ...` does the same at a higher compile cost.
 */
export type AsOne<Parameter> = Parameter | 0;

/**
 * The index for `{ generic: A; [concrete: number]: B }`. Once the parameters are known it is `any`,
 * which selects `B`. Until then the compiler uses its constraint, and since the constraint of a
 * conditional type ignores an `any` branch, that is `'generic'`, which selects `A`.
 */
export type Phase<Parameter, Other = unknown> =
  AsOne<Parameter> extends unknown ? (AsOne<Other> extends unknown ? any : 'generic') : 'generic';

/**
 * `Identity` comes first, so that a comparison of two different instances fails before it explores
 * the other members. It contains a conditional type, and the compiler relates two of those only if
 * their `extends` types are identical.
 */
interface Phases<in out Identity, in out Concrete, in out Generic> {
  identity: Identity;
  generic: Generic;
  [concrete: number]: Concrete;
}

/** Resolves to `Concrete` once `Parameter` is known, and behaves like `Generic` until then. */
export type Deferred<Parameter, Concrete, Generic = never> = Phases<
  <Probe>() => Probe extends Concrete ? 1 : 2,
  Concrete,
  Generic
>[Phase<Parameter>];

/**
 * In a parameter of type `Expected | Infer<Given>`, it infers `Given` from the argument and then
 * resolves to `never`, so that the argument is still checked against `Expected` alone.
 */
export type Infer<Given> = [Given] extends [never] ? Given : never;

/**
 * A parameter type that infers `Given` from the argument, and then checks the argument against
 * `Expected`, which may be computed from `Given`.
 */
export type Argument<Given, Expected, Generic = never> = [Given] extends [never]
  ? Given
  : NoInfer<Deferred<Given, Expected, Generic>>;

/**
 * Resolves to `{}` for every concrete `Parameter`, but two generic instances are never assignable
 * to each other. As the first member of an interface, it ends the compiler's variance check of each
 * type parameter at once. Because it is a mapped type, it also makes the compiler fall back to
 * comparing members when the type arguments of two instances do not match.
 */
export type Incomparable<Parameter> = {
  [Key in 1 extends Parameter & 0 ? 'never' : never]: never;
};

/** The same type. Wrapped around a union, it makes hovers print the members and not an alias. */
export type Unaliased<Type> = [Type] extends [unknown] ? Type : never;

/**
 * The same type, but cached. The compiler evaluates a conditional type that is a branch of another
 * one inline, without looking for an earlier result. As a type argument, it is looked up first.
 */
export type Cached<Type> = Type extends unknown ? Type : never;
