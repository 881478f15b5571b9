// `Grants`: the sentences of each context in each state, joined into one object type. Users check
// these sentences in, so their spelling must never change.
import type { AccessIn, AccessOf } from '../access/access-of.js';
import type { Deferred } from '../shape/deferred.js';
import type { AnyKey, LookUp, NameOf, OrElse } from '../shape/literals.js';
import type { AnyModel, ContextName, DataOf, GuardedPaths, OptionsOf } from '../table/parts.js';
import type { Nameable, StateFieldOf, StateName, StatesOf, WithState } from '../table/states.js';
import type { Calls, Writes } from './permitted-actions.js';

type MutatorNames<Of extends AnyModel> = string & AnyKey<LookUp<OptionsOf<Of>, 'mutators'>>;

/** The sentences of one access, without their subject: `writes note`, `calls promote`. */
type Actions<Of extends AnyModel, Access> = Deferred<
  Of | Access,
  Writes<DataOf<Of>, Access> | Calls<DataOf<Of>, Access, MutatorNames<Of>>
>;

/** The name of a state in a sentence, with the values of the state field that belong to it. */
type State<Label = string, Values = unknown> = [label: Label, values: Values];

type NamedStates<Values> = Values extends unknown ? State<StateName<Values>, Values> : never;

/** An absent field gets only what every state allows, so it matters only where nothing else is left. */
type OtherState<Values> = [Values] extends [never]
  ? never
  : State<'in another state', OrElse<Exclude<Values, undefined>, undefined>>;

type AllStates<Of extends AnyModel, Named = Nameable<StatesOf<Of>>> =
  NamedStates<Named> | OtherState<Exclude<StatesOf<Of>, Named>>;

type InState = [label: string, actions: string];

type ActionsByState<Of extends AnyModel, Name, States> = States extends State
  ? [States[0], Actions<Of, AccessIn<Of, Name, States[1]>>]
  : never;

/** Those of `All` that some state lacks. */
type Conditional<All, ByState> = ByState extends InState ? Exclude<All, ByState[1]> : never;

type WithCondition<ByState, Actions> = ByState extends InState
  ? `${ByState[1] & Actions} while ${ByState[0]}`
  : never;

/** `['draft', 'a' | 'b'] | ['sent', 'a']` gives `'a' | 'b while draft'`. */
type OverStates<ByState, All = LookUp<ByState, 1>, Some = Conditional<All, ByState>> =
  Exclude<All, Some> | WithCondition<ByState, Some>;

type ActionsOf<Of extends AnyModel, Name> = Of extends WithState
  ? OverStates<ActionsByState<Of, Name, AllStates<Of>>>
  : Actions<Of, AccessOf<Of, Name>>;

type ContextSentences<Of extends AnyModel, Name = ContextName<Of>> = Name extends unknown
  ? `${NameOf<Name>} ${string & Deferred<Of, ActionsOf<Of, Name>>}`
  : never;

type StateSentences<Of extends AnyModel> = Of extends WithState
  ? `${string & Deferred<Of, StateFieldOf<Of>>} may be ${string & Deferred<Of, LookUp<AllStates<Of>, 0>>}`
  : never;

/** Without this sentence, dropping such an entry would put the method on every view unnoticed. */
type UncalledSentences<Names, Others> = Names extends string
  ? [Others & (`${string} calls ${Names}` | `${string} calls ${Names} while ${string}`)] extends [
      never,
    ]
    ? `no context calls ${Names}`
    : never
  : never;

/** The condition drops this alias, so that a hover on `keyof Grants` lists the sentences. */
type Sentences<Of extends AnyModel> = Of extends unknown
  ? | StateSentences<Of>
    | ContextSentences<Of>
    | UncalledSentences<MutatorNames<Of>, ContextSentences<Of>>
    | `${NameOf<GuardedPaths<OptionsOf<Of>>>} is guarded`
  : never;

/** `{}` would accept any pin, so a table that permits nothing says that it takes no key. */
type Pin<Keys extends string> = [Keys] extends [never]
  ? Record<string, never>
  : { [Sentence in Keys]: true };

/**
 * Everything that a table permits, as an object type with a sentence for each key. Pin it with an
 * object literal. When the permissions change, the compiler then names the new or the lost sentence.
 *
 * @example
 * ```ts
 * import type { Grants, Model } from 'writable-by';
 *
 * type Notes = Model<
 *   { text: string; tags: string[]; pinned: boolean },
 *   { author: { allow: ['text']; append: ['tags'] }; admin: { values: { pinned: [true] } } }
 * >;
 *
 * export const permissions: Grants<Notes> = {
 *   'author writes text': true,
 *   'author appends to tags': true,
 *   'admin sets pinned to true': true,
 * };
 * ```
 */
export type Grants<Of extends AnyModel> = Deferred<Of, Pin<Sentences<Of>>, object>;
