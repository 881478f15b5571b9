// The signatures of `edit` and `create`, which start a builder.
import type { IsAny } from 'type-fest';
import type { AsOne, Deferred, Phase } from '../shape/deferred.js';
import type { IsIdentical } from '../shape/literals.js';
import type { Refused } from '../table/messages.js';
import type {
  ActorIn,
  AnyModel,
  BareName,
  ContextSelector,
  DataOf,
  OptionsOf,
} from '../table/parts.js';
import type { Unlocked } from '../view/locks.js';
import type { Writable } from '../view/writable.js';
import type { Builder } from './builder.js';
import type { UnlessLacking } from './lacking.js';
import type { IndexAsActor, NoActor } from './messages.js';
import type { ShortIfWrong } from './wrong-record.js';
import type { Creation, GivenToCreate } from './new-builder.js';

/** After `in`, the state is checked at run time, so a view is accepted without being narrowed. */
export type BeforeIn<Of extends AnyModel, Name> = Name extends { in: unknown }
  ? Writable<Of, Extract<BareName<Name>, ContextSelector<Of>>>
  : never;

/**
 * Whether `Source` is exactly the data type. A view that locks something is ruled out first by its
 * marker class, since comparing the view of a Mongoose document would never end.
 */
type IsData<Source, Data> = [Source] extends [object & Unlocked]
  ? IsIdentical<Source, Data>
  : false;

/**
 * The records that `edit` accepts. The view is computed only if the argument is not the data type.
 */
type Editable<Of extends AnyModel, Name extends ContextSelector<Of>, Source> = [
  Source,
  DataOf<Of>,
] extends [unknown, unknown]
  ? IsData<Source, DataOf<Of>> extends true
    ? Source
    : UnlessLacking<
        Source,
        DataOf<Of>,
        ShortIfWrong<Source, DataOf<Of>, DataOf<Of> | Writable<Of, Name> | BeforeIn<Of, Name>>
      >
  : never;

interface EditablePhases<
  in out Of extends AnyModel,
  in out Name extends ContextSelector<Of>,
  in out Source,
> {
  editable: (parameter: [Of, Name, Source]) => [Of, Name, Source];
  generic: DataOf<Of> | Writable<Of, Name>;
  [concrete: number]: Editable<Of, Name, Source>;
}

/**
 * The parameter of `edit`. The first branch is never taken, and only serves to infer `Source`. With
 * `Infer` in a union, only one member of a union argument would be inferred, and so the wrong
 * state.
 */
export type RecordToEdit<Of extends AnyModel, Name extends ContextSelector<Of>, Source> =
  AsOne<Source> extends never
    ? Source
    : NoInfer<EditablePhases<Of, Name, Source>[Phase<Of | Name, Source>]>;

interface Starters<in out Of extends AnyModel, Name extends ContextSelector<Of>> {
  edit<Source>(
    object: RecordToEdit<Of, Name, Source>,
    actor?: Refused<NoActor>,
  ): Builder<Of, Name, Source>;
  create<const Given>(
    given: GivenToCreate<Given, Of>,
    actor?: Refused<NoActor>,
  ): Creation<Of, Name, Given>;
}

/**
 * The actor is an ordinary parameter. A rest parameter would become optional in a call on a union
 * of contexts.
 */
interface ActorStarters<in out Of extends AnyModel, Name extends ContextSelector<Of>, Actor> {
  edit<Source>(object: RecordToEdit<Of, Name, Source>, actor: Actor): Builder<Of, Name, Source>;
  create<const Given>(given: GivenToCreate<Given, Of>, actor: Actor): Creation<Of, Name, Given>;
}

/**
 * For an actor that may be a number. `rows.map(context.edit)` would pass the index as the actor, so
 * the list that `map` passes next is refused.
 */
interface NumberStarters<in out Of extends AnyModel, Name extends ContextSelector<Of>, Actor> {
  edit<Source>(
    object: RecordToEdit<Of, Name, Source>,
    actor: Actor,
    list?: Refused<IndexAsActor>,
  ): Builder<Of, Name, Source>;
  create<const Given>(
    given: GivenToCreate<Given, Of>,
    actor: Actor,
    list?: Refused<IndexAsActor>,
  ): Creation<Of, Name, Given>;
}

/** Code that is generic over the model may pass an actor or not. */
type AnyActor = [actor?: unknown, list?: Refused<IndexAsActor>];

interface GenericStarters<in out Of extends AnyModel, Name extends ContextSelector<Of>> {
  edit<Source>(
    object: RecordToEdit<Of, Name, Source>,
    ...actor: AnyActor
  ): Builder<Of, Name, Source>;
  create<const Given>(
    given: GivenToCreate<Given, Of>,
    ...actor: AnyActor
  ): Creation<Of, Name, Given>;
}

interface StarterPhases<in out Of extends AnyModel, Name extends ContextSelector<Of>> {
  starters: (parameter: Of) => Of;
  generic: GenericStarters<Of, Name>;
  none: Starters<Of, Name>;
  named: ActorStarters<Of, Name, ActorIn<OptionsOf<Of>>>;
  number: NumberStarters<Of, Name, ActorIn<OptionsOf<Of>>>;
}

type ActorKind<Options> =
  IsAny<Options> extends true
    ? 'generic'
    : 'actor' extends keyof Options
      ? number extends Options['actor']
        ? 'number'
        : 'named'
      : 'none';

export type StartersOf<Of extends AnyModel, Name extends ContextSelector<Of>> = StarterPhases<
  Of,
  Name
>[Deferred<Of, ActorKind<OptionsOf<Of>>, 'generic'>];
