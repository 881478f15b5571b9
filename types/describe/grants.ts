// `Grants` describes each permission as a sentence, such as `author writes text`. A pin is an
// object literal with those sentences as keys. Users commit their pins, so the wording must never
// change.
import type { AccessIn, AccessOf } from '../access/access-of.js';
import type { MethodsInRules, WithWithdrawn } from '../access/withdrawn-methods.js';
import type { Deferred } from '../shape/deferred.js';
import type { AnyKey, LookUp, NameOf, OrElse } from '../shape/literals.js';
import type { Doubts } from '../table/doubts.js';
import type { Refused } from '../table/messages.js';
import type {
  AnyModel,
  ContextName,
  DataOf,
  GuardedPaths,
  OptionsOf,
  TableOf,
} from '../table/parts.js';
import type {
  Nameable,
  StateFieldOf,
  StateName,
  StateNames,
  StatesOf,
  WithState,
} from '../table/states.js';
import type { Calls, Writes } from './permitted-actions.js';

type MutatorNames<Of extends AnyModel> = string & AnyKey<LookUp<OptionsOf<Of>, 'mutators'>>;

type CallableNames<Of extends AnyModel> = MutatorNames<Of> | MethodsInRules<Of, 'allow'>;

/** The sentences of one context, without their subject: `writes note`, `calls promote`. */
type Actions<Of extends AnyModel, Name, Access, States = never> = Deferred<
  Of | Access,
  | Writes<DataOf<Of>, Access>
  | ([CallableNames<Of>] extends [never]
      ? never
      : Calls<
          DataOf<Of>,
          WithWithdrawn<Access, Of, Name, StateNames<Of, States>>,
          CallableNames<Of>
        >)
>;

/** The name of a state in a sentence, with the values of the state field that belong to it. */
type State<Label = string, Values = unknown> = [label: Label, values: Values];

type NamedStates<Values> = Values extends unknown ? State<StateName<Values>, Values> : never;

/**
 * The state for the values that `when` cannot name. A record without the field gets only what every
 * state permits, so `undefined` is used only if there is no other such value.
 */
type OtherState<Values> = [Values] extends [never]
  ? never
  : State<'in another state', OrElse<Exclude<Values, undefined>, undefined>>;

type AllStates<Of extends AnyModel, Named = Nameable<StatesOf<Of>>> =
  NamedStates<Named> | OtherState<Exclude<StatesOf<Of>, Named>>;

type InState = [label: string, actions: string];

type ActionsByState<Of extends AnyModel, Name, States> = States extends State
  ? [States[0], Actions<Of, Name, AccessIn<Of, Name, States[1]>, States[1]>]
  : never;

/** The actions in `All` that at least one state does not permit. */
type Conditional<All, ByState> = ByState extends InState ? Exclude<All, ByState[1]> : never;

type WithCondition<ByState, Actions> = ByState extends InState
  ? `${ByState[1] & Actions} while ${ByState[0]}`
  : never;

/** `['draft', 'a' | 'b'] | ['sent', 'a']` gives `'a' | 'b while draft'`. */
type OverStates<ByState, All = LookUp<ByState, 1>, Some = Conditional<All, ByState>> =
  Exclude<All, Some> | WithCondition<ByState, Some>;

type ActionsOf<Of extends AnyModel, Name> = Of extends WithState
  ? OverStates<ActionsByState<Of, Name, AllStates<Of>>>
  : Actions<Of, Name, AccessOf<Of, Name>>;

type ContextSentences<Of extends AnyModel, Name = ContextName<Of>> = Name extends unknown
  ? `${NameOf<Name>} ${string & Deferred<Of, ActionsOf<Of, Name>>}`
  : never;

type StateSentences<Of extends AnyModel> = Of extends WithState
  ? `${string & Deferred<Of, StateFieldOf<Of>>} may be ${string & Deferred<Of, LookUp<AllStates<Of>, 0>>}`
  : never;

/**
 * A sentence for each entry of `mutators` that no context may call. Without it, deleting the entry
 * could put a setter or a reader on a view, and the pin would not change.
 */
type UncalledSentences<Names, Others> = Names extends string
  ? [Others & (`${string} calls ${Names}` | `${string} calls ${Names} while ${string}`)] extends [
      never,
    ]
    ? `no context calls ${Names}`
    : never
  : never;

/** The condition hides this alias, so that a hover on `keyof Grants` lists the sentences. */
type Sentences<Of extends AnyModel> = Of extends unknown
  ? | StateSentences<Of>
    | ContextSentences<Of>
    | UncalledSentences<MutatorNames<Of>, ContextSentences<Of>>
    | `${NameOf<GuardedPaths<OptionsOf<Of>>>} is guarded`
  : never;

/**
 * With no sentence the type would be `{}`, which accepts any pin, so it rejects every key instead.
 */
type Pin<Keys extends string> = [Keys] extends [never]
  ? Record<string, never>
  : { [Sentence in Keys]: true };

type PinUnless<Reasons, Keys extends string> = [Reasons] extends [never]
  ? Pin<Keys>
  : Refused<Reasons>;

/**
 * Everything that a table permits, as an object type whose keys are sentences. Pin the table by
 * assigning an object literal to it. When a permission is added or lost, the compiler then names
 * its sentence. A table with a condition in it, such as `flag ? 'a' : 'b'`, cannot be pinned.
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
export type Grants<Of extends AnyModel> = Deferred<
  Of,
  PinUnless<Doubts<TableOf<Of>, OptionsOf<Of>>, Sentences<Of>>,
  object
>;
