// The access of a builder that runs no guards: all that a guard would have to judge is taken away.
import type { Phase } from '../shape/deferred.js';
import type { Head } from '../shape/literals.js';
import type { AnyIndex } from '../shape/values.js';
import type { AnyModel, DataOf, GuardedPaths, OptionsOf, TableOf } from '../table/parts.js';
import type { PossibleStates, StateFieldOf, WithState } from '../table/states.js';
import type { PlainAccess, StateAccess } from './access-of.js';
import type { WithStates } from './layout.js';
import type { ProtectedPaths } from './queries.js';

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

/** Those of the paths that name an index, such as `lines.0.price`. */
export type WithIndex<Paths> = Paths extends unknown
  ? HasIndex<Paths> extends true
    ? Paths
    : never
  : never;

type HasIndex<Path> = Path extends `${string}.${infer Tail}`
  ? Head<Tail> extends AnyIndex
    ? true
    : HasIndex<Tail>
  : false;

/** The full builder lets no such rule's item move, even where the rule leaves no trace in the grants. */
type WithIndexRules<Access, Rules> = [Rules] extends [never]
  ? Access
  : Access & { indexRules: Rules };

/** Inference would look inside a `Deferred`, and on a generic model never come back. */
interface UnguardedPhases<in out Of extends AnyModel, in out Selector> {
  unguarded: (parameter: [Of, Selector]) => [Of, Selector];
  generic: [never];
  [concrete: number]: WithIndexRules<
    WithStates<Unguarded<Of, Selector, GuardedPaths<OptionsOf<Of>>>, Of>,
    WithIndex<ProtectedPaths<Of>>
  >;
}

export type UnguardedAccessOf<Of extends AnyModel, Selector> = UnguardedPhases<Of, Selector>[Phase<
  Of | Selector
>];
