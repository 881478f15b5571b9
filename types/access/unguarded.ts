// The access of a builder that runs no guards: all that a guard would have to judge is taken away.
import type { Phase } from '../shape/deferred.js';
import type { AnyModel, DataOf, GuardedPaths, OptionsOf, TableOf } from '../table/parts.js';
import type { PossibleStates, StateFieldOf, WithState } from '../table/states.js';
import type { PlainAccess, StateAccess } from './access-of.js';
import type { WithStates } from './layout.js';

type MayBeSame<Left, Right> = '*' extends Left | Right ? true : Left extends Right ? true : never;

/** `true` if one of `Inner` may be `Outer`, or lie inside it. Either may have a `*`. */
export type Encloses<Outer, Inner> = Inner extends `${infer Key}.${infer Tail}`
  ? Outer extends `${infer OuterKey}.${infer OuterTail}`
    ? MayBeSame<OuterKey, Key> & Encloses<OuterTail, Tail>
    : MayBeSame<Outer, Key>
  : Outer extends `${string}.${string}`
    ? never
    : MayBeSame<Outer, Inner>;

type Denying<Of extends AnyModel, Selector, Guarded> = Of extends WithState
  ? StateAccess<Of, Selector, PossibleStates<Of, Selector>, StateFieldOf<Of>, Guarded>
  : PlainAccess<DataOf<Of>, TableOf<Of>, OptionsOf<Of>, Selector, Guarded>;

/** The guarded paths ride along, for errors that name the guard as the cause. */
type Unguarded<Of extends AnyModel, Selector, Guarded> = [Guarded] extends [never]
  ? Denying<Of, Selector, never>
  : Denying<Of, Selector, Guarded> & { guarded: Guarded };

/** Inference would look inside a `Deferred`, and on a generic model never come back. */
interface UnguardedPhases<in out Of extends AnyModel, in out Selector> {
  unguarded: (parameter: [Of, Selector]) => [Of, Selector];
  generic: [never];
  [concrete: number]: WithStates<Unguarded<Of, Selector, GuardedPaths<OptionsOf<Of>>>, Of>;
}

export type UnguardedAccessOf<Of extends AnyModel, Selector> = UnguardedPhases<Of, Selector>[Phase<
  Of | Selector
>];
