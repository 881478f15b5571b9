// What a view has in place of a method that nobody has classified.
import type { WithoutContext } from '../access/withdrawn-methods.js';

type Advice =
  'may mutate: list it in mutators, or add its class to OpaqueTypes if that never mutates';

type Reason<Key> = `${Key extends string ? `'${Key}'` : 'this method'} ${Advice}`;

/**
 * Every function is assignable to it, and it has no call signature. So it can be neither called nor
 * passed as a callback, and the error prints the reason.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is there to be printed
interface Unclassified<Why> {}

export type LockedMethod<Method, Key> =
  Unclassified<Reason<Key>> | Extract<Method, null | undefined>;

declare const unclassified: unique symbol;

/** In a union with a function, it prevents a call and leaves assignments checked. */
interface NotCallable<Why> {
  readonly [unclassified]: Why;
}

type SplitParts<Value, Access, Open extends keyof Value, Locked extends keyof Value> = {
  [Key in Open]: Value[Key] | NotCallable<Reason<Key>>;
} & (Access extends WithoutContext
  ? { readonly [Key in Locked]?: LockedMethod<Value[Key], Key> }
  : { readonly [Key in Locked]: LockedMethod<Value[Key], Key> });

/** The unclassified methods. `Replaceable` is function fields that a `*` lets the context assign. */
export type UnclassifiedParts<Value, Access, Keys, Replaceable = never> = SplitParts<
  Value,
  Access,
  keyof Value & Keys & Replaceable,
  keyof Value & Exclude<Keys, Replaceable>
>;
