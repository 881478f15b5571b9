// These types validate nothing. They give the editor its completions, and the docs that it shows.
import type { Fields } from '../shape/fields.js';
import type { Dotted } from '../shape/literals.js';
import type { DeclaredKeys, FunctionKeys, HasPatterns } from '../shape/members.js';
import type { LastStop, Segments, Stop, Unboxed, ValidPath } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { RuleTarget, RuleObjects } from './indexed-paths.js';
import type { StateName, StatesIn } from './states.js';

export type AnyRules<States = never> = {
  /** Paths that this context may write, with everything under them. `*` is any one key or index. */
  readonly allow?: unknown;
  /** Paths that this context may not write, even if it allows or inherits them. */
  readonly deny?: unknown;
  /** Contexts whose permissions this one inherits. */
  readonly extends?: unknown;
  /** Lists whose items this context may add, remove and reorder. */
  readonly resize?: unknown;
  /** Lists at whose end this context may add items. It may neither remove nor reorder them. */
  readonly append?: unknown;
  /** For a path, the only values that a builder may give it. A view keeps it read-only. */
  readonly values?: unknown;
  /** For a state of the record, further rules that apply while it is in that state. */
  readonly when?: AnyWhen<States>;
};

type AnyStateRules = Pick<AnyRules, 'allow' | 'deny' | 'resize' | 'append' | 'values'> & {
  /** The values that a builder may give the state field. */
  readonly to?: unknown;
};

export type StatesOffered<Data, Options> = 'state' extends keyof Options
  ? StatesIn<Data, Options['state']>
  : never;

export type AnyTable<Table, States = never> = { readonly [Name in keyof Table]: AnyRules<States> };

export type AnyWhen<States> = { readonly [Name in StateName<States>]?: AnyStateRules };

/** An object type that completes the names as keys, and also accepts any dotted path. */
type Offering<Names> = [Names] extends [PropertyKey]
  ? { readonly [Name in Names]?: unknown } & { readonly [nested: Dotted]: unknown }
  : never;

/**
 * The completions for a key that is a path: the top-level fields, and the continuations of the
 * dotted paths that have been `Written` so far.
 */
export type OfferedPaths<Data, Written> =
  Segments<[Data]> | '*' | ValidPath<Data, Written & Dotted>;

export type PathHints<Data, Written> = Offering<OfferedPaths<Data, Written>>;

/** Whether the value is a list of objects or a record, so that `key.*` is worth offering. */
type HasItems<Value> = Value extends List
  ? Value[number] extends Leaf
    ? false
    : true
  : HasPatterns<Value>;

type Inward<Member, Key extends string> = [Member] extends [Leaf]
  ? never
  : Key | (true extends HasItems<Exclude<Member, Leaf>> ? `${Key}.*` : never);

/**
 * The keys that lead to objects and lists. Of a union, only the keys that all members share are
 * offered, since a type such as an API's event can have hundreds of members.
 */
type InwardKeys<Value, Keys = DeclaredKeys<Value>> = Keys extends keyof Value & string
  ? Inward<Value[Keys], Keys>
  : never;

/** The paths to the objects and lists inside the value at which a walk has stopped. */
type ObjectsFrom<End> = End extends Stop
  ? `${End[1]}${InwardKeys<Fields<Exclude<Unboxed<End[0]>, Leaf | List>>>}`
  : never;

/**
 * The completions for `keys` and `defaults`: the paths to the top-level objects and lists, and to
 * those that could continue a path that is being typed.
 */
export type ObjectPaths<Data, Written> = ObjectsFrom<Stop<[Data], ''> | Unfinished<Data, Written>>;

type Unfinished<Data, Paths> = Paths extends Dotted
  ? [RuleTarget<Data, Paths>] extends [never]
    ? LastStop<[Data], Paths>
    : never
  : never;

type IfGiven<Options, Kind, Data> = Kind extends keyof Options
  ? Offering<ObjectPaths<Data, keyof Options[Kind]>>
  : unknown;

export type AnyOptions<Data, Options> = {
  /** Paths denied to every context. */
  readonly immutable?: unknown;
  /**
   * Methods, such as `promote` or `'cart.empty'`, that exist only where their paths are writable.
   */
  readonly mutators?: Offering<FunctionKeys<Data>>;
  /** The top-level field that stores the record's state. `when` and `frozen` name its values. */
  readonly state?: unknown;
  /** For a state, the paths denied to every context. A `*` does not cover the state field. */
  readonly frozen?: unknown;
  /**
   * The top-level fields that a `*` covers: a list, or an object that has them as its keys. The
   * builder of a context with a `*` needs it. A model with an index signature may say `['*']`.
   */
  readonly fields?: unknown;
  /** For a list or a related object, the field that identifies an item or the object. */
  readonly keys?: IfGiven<Options, 'keys', Data>;
  /** For a path, a function that returns the initial value of a new object. It gets the actor. */
  readonly defaults?: IfGiven<Options, 'defaults', Data>;
};

export type Default<Result, Actor> = [Actor] extends [never]
  ? () => Result
  : (actor: Actor) => Result;

/**
 * Gives each default a contextual return type during inference, so that its literals do not widen.
 */
export type DefaultHints<Data, Paths extends string, Actor> = {
  readonly defaults?: {
    readonly [Path in Paths]?: Default<RuleObjects<Data, Path>, Actor> | {};
  };
};
