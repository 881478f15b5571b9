// While a type parameter is still generic, the compiler explores every branch of a conditional
// type to find its constraint. On recursive types such as ours that takes minutes or never ends,
// so each entry point hides behind an indexed access, which it does not explore.
//
// The larger entry points have a `...Phases` interface of their own. Its first member has a name
// that no other has, and is invariant in each parameter, so that a comparison ends there.

/**
 * Tested by a conditional type, it makes that wait until `Parameter` is known, but not distribute
 * over a union. `[Parameter]` does the same, and costs the compiler more.
 */
export type AsOne<Parameter> = Parameter | 0;

/**
 * An index into `{ generic: A; [concrete: number]: B }` that gives `B`, but that the compiler takes
 * for `A` while `Parameter` is generic: the constraint of a conditional type skips an `any` branch.
 */
export type Phase<Parameter, Other = unknown> =
  AsOne<Parameter> extends unknown ? (AsOne<Other> extends unknown ? any : 'generic') : 'generic';

/**
 * `Identity` comes first, so that comparing two of these fails before it explores the rest: two
 * conditional types are related only if what they test against is identical.
 */
interface Phases<in out Identity, in out Concrete, in out Generic> {
  identity: Identity;
  generic: Generic;
  [concrete: number]: Concrete;
}

/** `Concrete` once `Parameter` is known, and `Generic` until then. */
export type Deferred<Parameter, Concrete, Generic = never> = Phases<
  <Probe>() => Probe extends Concrete ? 1 : 2,
  Concrete,
  Generic
>[Phase<Parameter>];

/** As a member of a parameter's union, it infers `Given` from the argument and then disappears. */
export type Infer<Given> = [Given] extends [never] ? Given : never;

/** A parameter that infers `Given` from the argument, then holds the argument to `Expected`. */
export type Argument<Given, Expected, Generic = never> = [Given] extends [never]
  ? Given
  : NoInfer<Deferred<Given, Expected, Generic>>;

/**
 * `{}` for each real `Parameter`, yet two of these never fit while that is generic. As the first
 * member of an interface, it ends the compiler's trial of each type parameter at once. Being a mapped
 * type, it also tells the compiler to compare members where the type arguments do not fit.
 */
export type Incomparable<Parameter> = {
  [Key in 1 extends Parameter & 0 ? 'never' : never]: never;
};

/** The type itself. Around the union of an alias, it makes hovers print the members and not that alias. */
export type Unaliased<Type> = [Type] extends [unknown] ? Type : never;

/**
 * The type itself. The compiler evaluates a conditional type that is the branch of another in place,
 * without looking up an earlier result. As the argument of this, it is looked up.
 */
export type Cached<Type> = Type extends unknown ? Type : never;
