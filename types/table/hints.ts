// These check nothing: they are there for completions and their docs.
import type { Dotted } from '../shape/literals.js';
import type { FunctionKeys, HasPatterns } from '../shape/members.js';
import type { EnterAll, Segments, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { ObjectsAt } from './expected-options.js';

export type AnyRules = {
  /** Paths that this context may write, with all under them. `*` is any one key or index. */
  readonly allow?: unknown;
  /** Paths taken off this context last, inherited grants included. */
  readonly deny?: unknown;
  /** Contexts whose grants this one adds to its own. */
  readonly extends?: unknown;
  /** Lists whose items this context may add, remove and reorder. */
  readonly resize?: unknown;
  /** For a state of the record, the rules that join these while it is in that state. */
  readonly when?: unknown;
};

export type AnyStateRules = Pick<AnyRules, 'allow' | 'deny' | 'resize'> & {
  /** The values that a builder may give the state field. */
  readonly to?: unknown;
};

export type AnyTable<Table> = { readonly [Name in keyof Table]: AnyRules };

/** Offers the names, and takes any dotted path besides. */
type Offering<Names> = [Names] extends [PropertyKey]
  ? { readonly [Name in Names]?: unknown } & { readonly [nested: Dotted]: unknown }
  : never;

type Inward<Boxes, Segment> = Segment extends string
  ? [EnterAll<Boxes, Segment>] extends [[Leaf]]
    ? never
    : Segment
  : never;

/** The segments that lead to an object or a list. */
type InwardSegments<Boxes> = Inward<
  Boxes,
  Exclude<Segments<Boxes>, '0'> | (true extends HasItems<Unboxed<Boxes>> ? '*' : never)
>;

type HasItems<Value> = Value extends List ? true : HasPatterns<Value>;

/** The paths to objects and lists, as many segments deep as `Depth` is long. */
type ObjectPaths<Boxes, Depth = [1, 2, 3], Next = InwardSegments<Boxes>> = Next extends string
  ? | Next
    | (Depth extends [unknown, unknown, ...infer Deeper]
        ? `${Next}.${ObjectPaths<EnterAll<Boxes, Next>, [unknown, ...Deeper]>}`
        : never)
  : never;

/** Listing the paths is slow, so it waits until the option is there. */
type IfGiven<Options, Kind, Data> = Kind extends keyof Options
  ? Offering<ObjectPaths<[Data]>>
  : unknown;

export type AnyOptions<Data, Options> = {
  /** Paths denied to every context. */
  readonly immutable?: unknown;
  /** Methods, such as `promote` or `'cart.empty'`, that exist only where their paths are writable. */
  readonly mutators?: Offering<FunctionKeys<Data>>;
  /** The field that holds the record's state, by which `when` goes. */
  readonly state?: unknown;
  /** For a list or a related object, the field that says which item or object it is. */
  readonly keys?: IfGiven<Options, 'keys', Data>;
  /** For a path, a function that makes what a new object there starts as. */
  readonly defaults?: IfGiven<Options, 'defaults', Data>;
};

/** Gives each default its result type while it is inferred, so that literals in it stay literals. */
export type DefaultHints<Data, Paths extends string> = {
  readonly defaults?: { readonly [Path in Paths]?: (() => ObjectsAt<Data, Path>) | {} };
};
