// What a list of paths should have been, and an object that has paths or states as its keys.
import type { IsAny, Primitive } from 'type-fest';
import type { OrElse } from '../shape/literals.js';
import type { At, ContainerAt, LastStop, Segments, Stop, ValidPath } from '../shape/paths.js';
import type { NearNames } from '../shape/slips.js';
import type { List } from '../shape/values.js';
import type {
  CoversReadonly,
  InsideContainer,
  Misspelled,
  NoState,
  PathsNotAnObject,
  Refused,
  StatesNotAnObject,
} from './messages.js';
import type { StateFields, StatesIn } from './states.js';

/** `Otherwise`, unless the walk has stopped at a `Map` or a `Set`, which gets a sentence of its own. */
export type UnlessInContainer<End, Otherwise> = [ContainerAt<End>] extends [never]
  ? Otherwise
  : Refused<InsideContainer<ContainerAt<End>>>;

/** The path if the model has it. Otherwise the paths that may have been meant, or the reason. */
export type PathOrHint<Data, Path> = [Path] extends [ValidPath<Data, Path>]
  ? ValidPath<Data, Path>
  : UnlessInContainer<LastStop<[Data], Path>, ValidPath<Data, Path>>;

/** `PathOrHint` in a form that a type parameter may have as its own constraint. */
export type CheckedPath<Data, Path> = PathOrHint<Data, Path> extends infer Valid ? Valid : never;

type ExpectedPath<Data, Path, Exposed> =
  IsAny<Path> extends true
    ? string
    : [Exposed] extends [never]
      ? PathOrHint<Data, Path>
      : [Path] extends ['*']
        ? Refused<CoversReadonly<Exposed>>
        : PathOrHint<Data, Path>;

export type ExpectedPaths<Data, Paths, Exposed = never> = Paths extends List
  ? { readonly [Index in keyof Paths]: ExpectedPath<Data, Paths[Index], Exposed> }
  : readonly string[];

/** The path with its first wrong segment mended. */
type NearPaths<Path, End> = End extends Stop
  ? Path extends `${End[1]}${End[2]}${infer Rest}`
    ? `${End[1]}${NearNames<End[2], Exclude<Segments<End[0]>, '0'>>}${Rest}`
    : never
  : never;

/** The sentence for a key that is no path of the model. */
export type NoSuchPath<Data, Path> = OrElse<
  InsideContainer<ContainerAt<LastStop<[Data], Path>>>,
  Misspelled<Path, NearPaths<Path, LastStop<[Data], Path>>>
>;

/** `Expected` where the model has the path, and else the reason. */
export type AtPath<Data, Path, Expected> = [At<[Data], Path>] extends [never]
  ? Refused<NoSuchPath<Data, Path>>
  : Expected;

export type ByPath<Given, Expected> = Given extends List | Primitive
  ? Refused<PathsNotAnObject>
  : Expected;

/** `Field` is the option `state` as it was given. A wrong one gets its error there, and none here. */
export type ByState<Data, Field, Given, Expected> = [StatesIn<Data, Field>] extends [never]
  ? [Field] extends [StateFields<Data>]
    ? Refused<NoState>
    : unknown
  : [Given] extends [List | string]
    ? Refused<StatesNotAnObject>
    : Expected;
