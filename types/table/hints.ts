// These check nothing: they are there for completions and their docs.
import type { Fields } from '../shape/fields.js';
import type { Dotted } from '../shape/literals.js';
import type { DeclaredKeys, FunctionKeys, HasPatterns } from '../shape/members.js';
import type {
  At,
  LastStop,
  ObjectsAt,
  Segments,
  Stop,
  Unboxed,
  ValidPath,
} from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { StateName, StatesIn } from './states.js';

export type AnyRules<States = never> = {
  /** Paths that this context may write, with all under them. `*` is any one key or index. */
  readonly allow?: unknown;
  /** Paths taken off this context last, inherited grants included. */
  readonly deny?: unknown;
  /** Contexts whose grants this one adds to its own. */
  readonly extends?: unknown;
  /** Lists whose items this context may add, remove and reorder. */
  readonly resize?: unknown;
  /** Lists at whose end this context may add items. It may neither remove nor reorder them. */
  readonly append?: unknown;
  /** For a path, the only values that a builder may give it. A view keeps it read-only. */
  readonly values?: unknown;
  /** For a state of the record, the rules that join these while it is in that state. */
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

/** Offers the names, and takes any dotted path besides. */
type Offering<Names> = [Names] extends [PropertyKey]
  ? { readonly [Name in Names]?: unknown } & { readonly [nested: Dotted]: unknown }
  : never;

/** For an object with paths as keys: the top-level fields, and the ways on from those being typed. */
export type OfferedPaths<Data, Written> =
  Segments<[Data]> | '*' | ValidPath<Data, Written & Dotted>;

export type PathHints<Data, Written> = Offering<OfferedPaths<Data, Written>>;

/** Whether `*` leads on to objects. */
type HasItems<Value> = Value extends List
  ? Value[number] extends Leaf
    ? false
    : true
  : HasPatterns<Value>;

type Inward<Member, Key extends string> = [Member] extends [Leaf]
  ? never
  : Key | (true extends HasItems<Exclude<Member, Leaf>> ? `${Key}.*` : never);

/** Of a union, only the keys that all members have: an API's event has hundreds of members. */
type InwardKeys<Value, Keys = DeclaredKeys<Value>> = Keys extends keyof Value & string
  ? Inward<Value[Keys], Keys>
  : never;

/** The ways on to an object or a list, from where a path has got to. */
type ObjectsFrom<End> = End extends Stop
  ? `${End[1]}${InwardKeys<Fields<Exclude<Unboxed<End[0]>, Leaf | List>>>}`
  : never;

/** The top-level objects and lists, and those beside a path that is still being typed. */
export type ObjectPaths<Data, Written> = ObjectsFrom<Stop<[Data], ''> | Unfinished<Data, Written>>;

type Unfinished<Data, Paths> = Paths extends Dotted
  ? [At<[Data], Paths>] extends [never]
    ? LastStop<[Data], Paths>
    : never
  : never;

type IfGiven<Options, Kind, Data> = Kind extends keyof Options
  ? Offering<ObjectPaths<Data, keyof Options[Kind]>>
  : unknown;

export type AnyOptions<Data, Options> = {
  /** Paths denied to every context. */
  readonly immutable?: unknown;
  /** Methods, such as `promote` or `'cart.empty'`, that exist only where their paths are writable. */
  readonly mutators?: Offering<FunctionKeys<Data>>;
  /** The field that holds the record's state, by which `when` goes. */
  readonly state?: unknown;
  /** For a state, the paths denied to every context. A `*` leaves the state field alone. */
  readonly frozen?: unknown;
  /** The top-level fields that a `*` covers: a list, or an object that has them as its keys. */
  readonly fields?: unknown;
  /** For a list or a related object, the field that says which item or object it is. */
  readonly keys?: IfGiven<Options, 'keys', Data>;
  /** For a path, a function that makes what a new object there starts as. It gets the actor. */
  readonly defaults?: IfGiven<Options, 'defaults', Data>;
};

export type Default<Result, Actor> = [Actor] extends [never]
  ? () => Result
  : (actor: Actor) => Result;

/** Gives each default its result type while it is inferred, so that literals in it stay literals. */
export type DefaultHints<Data, Paths extends string, Actor> = {
  readonly defaults?: { readonly [Path in Paths]?: Default<ObjectsAt<Data, Path>, Actor> | {} };
};
