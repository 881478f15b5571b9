// The access of the thin builder. It cannot run guards, so every guarded path is denied to it.
import type { Phase } from '../shape/deferred.js';
import type { Unbranded } from '../shape/holes.js';
import type { Head } from '../shape/literals.js';
import type { AnyIndex } from '../shape/values.js';
import type { AnyModel, DataOf, GuardedPaths, OptionsOf, TableOf } from '../table/parts.js';
import type { PossibleStates, StateFieldOf, WithState } from '../table/states.js';
import type { PlainAccess, StateAccess } from './access-of.js';
import type { WithStates } from './layout.js';
import type { ProtectedPaths } from './queries.js';

/** Either segment may be computed, as `${number}` is, and may then be any key of its type. */
type MayBeSame<Left, Right> = '*' extends Left | Right
  ? true
  : Left extends Unbranded<Right>
    ? true
    : Right extends Unbranded<Left>
      ? true
      : never;

/**
 * `true` if a path in `Inner` may equal `Outer` or lie inside it, and otherwise `never`. Either
 * path may contain a `*`.
 */
export type Encloses<Outer, Inner> = Inner extends `${infer Key}.${infer Tail}`
  ? Outer extends `${infer OuterKey}.${infer OuterTail}`
    ? MayBeSame<OuterKey, Key> & Encloses<OuterTail, Tail>
    : MayBeSame<Outer, Key>
  : Outer extends `${string}.${string}`
    ? never
    : MayBeSame<Outer, Inner>;

/** Whether one of the rules may equal the path, contain it, or lie inside it. */
export type Overlaps<Rules, Path> = true extends Encloses<Rules, Path> | Encloses<Path, Rules>
  ? true
  : false;

type Denying<Of extends AnyModel, Selector, Guarded> = Of extends WithState
  ? StateAccess<Of, Selector, PossibleStates<Of, Selector>, StateFieldOf<Of>, Guarded>
  : PlainAccess<DataOf<Of>, TableOf<Of>, OptionsOf<Of>, Selector, Guarded>;

/**
 * The guarded paths are stored under the key `guarded`, so that errors can name the guard as the
 * cause.
 */
type Unguarded<Of extends AnyModel, Selector, Guarded> = [Guarded] extends [never]
  ? Denying<Of, Selector, never>
  : Denying<Of, Selector, Guarded> & { guarded: Guarded };

/** The paths that contain an index, such as `lines.0.price`. */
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

/**
 * Stores the protected paths that name an index under the key `indexRules`. The full builder does
 * not let such an item move, even if the rule does not show in the grants, so the thin one must
 * know them too.
 */
type WithIndexRules<Access, Rules> = [Rules] extends [never]
  ? Access
  : Access & { indexRules: Rules };

/** `Deferred` would not do here: inference looks inside it, and never ends on a generic model. */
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
