// The types that paths in a table are checked against, in lists and as the keys of objects.
import type { IsAny, Primitive, UnionMember } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { OrElse } from '../shape/literals.js';
import type { ContainerAt, LastStop, Segments, Stop, ValidPath } from '../shape/paths.js';
import type { NearNames } from '../shape/slips.js';
import type { List } from '../shape/values.js';
import type { RuleTarget, TooLong } from './indexed-paths.js';
import type {
  CoversReadonly,
  InsideContainer,
  Misspelled,
  NoState,
  refused,
  PathsNotAnObject,
  PathTooLong,
  Refused,
  StatesNotAnObject,
} from './messages.js';
import type { Nameable, StateFields, StateName, StatesIn, ValuesOf } from './states.js';

/** `Otherwise`, unless the walk stopped at a `Map` or a `Set`, which has its own error message. */
export type UnlessInContainer<End, Otherwise> = [ContainerAt<End>] extends [never]
  ? Otherwise
  : Refused<InsideContainer<ContainerAt<End>>>;

/**
 * The path if the model has it. Otherwise the paths that may have been meant, or an error message.
 */
export type PathOrHint<Data, Path> = [Path] extends [ValidPath<Data, Path>]
  ? ValidPath<Data, Path>
  : UnlessInContainer<LastStop<[Data], Path>, ValidPath<Data, Path>>;

/** `PathOrHint` in a form that avoids a circular constraint in `Path extends CheckedPath<...>`. */
export type CheckedPath<Data, Path> = PathOrHint<Data, Path> extends infer Valid ? Valid : never;

/** The paths that the model lacks. */
export type UnknownPaths<Data, Paths> = Paths extends unknown
  ? [RuleTarget<Data, Paths>] extends [never]
    ? Paths
    : never
  : never;

/** `PathOrHint`, which is costly on a large union, only for a mistake. */
export type KnownOrHint<Data, Path> = [UnknownPaths<Data, Path>] extends [never]
  ? Path & string
  : [Path] extends [TooLong]
    ? Refused<PathTooLong>
    : PathOrHint<Data, Path>;

/** `Exposed` is the readonly fields that a `*` would cover. If there are any, `*` is an error. */
type ExpectedPath<Data, Path, Exposed> =
  IsAny<Path> extends true
    ? string
    : [Exposed] extends [never]
      ? KnownOrHint<Data, Path>
      : [Path] extends ['*']
        ? Refused<CoversReadonly<Exposed>>
        : KnownOrHint<Data, Path>;

export type ExpectedPaths<Data, Paths, Exposed = never> = Paths extends List
  ? { readonly [Index in keyof Paths]: ExpectedPath<Data, Paths[Index], Exposed> }
  : readonly string[];

/** The path with a typo in its first wrong segment corrected. */
type NearPaths<Path, End> = End extends Stop
  ? Path extends `${End[1]}${End[2]}${infer Rest}`
    ? `${End[1]}${NearNames<End[2], Exclude<Segments<End[0]>, '0'>>}${Rest}`
    : never
  : never;

/** The error message for an object key that is not a path of the model. */
export type NoSuchPath<Data, Path> = [Path] extends [TooLong]
  ? PathTooLong
  : OrElse<
      InsideContainer<ContainerAt<LastStop<[Data], Path>>>,
      Misspelled<Path, NearPaths<Path, LastStop<[Data], Path>>>
    >;

/** `Expected` if the model has the path, and otherwise an error message. */
export type AtPath<Data, Path, Expected> = [RuleTarget<Data, Path>] extends [never]
  ? Refused<NoSuchPath<Data, Path>>
  : Expected;

/** `Expected` for an object with paths as keys, and an error message for a list or a primitive. */
export type ByPath<Given, Expected> = Given extends List | Primitive
  ? Refused<PathsNotAnObject>
  : Expected;

/**
 * Completes the states of each field that could be the state field. An editor that finds no key
 * offers every global instead, unless there is a numeric index signature.
 */
type PossibleStateKeys<Data> = {
  readonly [
    Name in string & Deferred<Data, StateName<Nameable<ValuesOf<Data, StateFields<Data>>>>>
  ]?: unknown;
} & { readonly [index: number]: unknown };

/** An object without keys has none to put the error on. */
type NeedsState<Reason> = { readonly [refused]: Reason };

/** The error is on one of the states, since the object needs a type that has completions. */
type WithoutState<Data, Given, Blamed = UnionMember<keyof Given>> = Given extends List | Primitive
  ? Refused<NoState>
  : ([Blamed] extends [never]
      ? NeedsState<NoState>
      : { readonly [Name in keyof Given]: Name extends Blamed ? Refused<NoState> : unknown }) &
      PossibleStateKeys<Data>;

/**
 * The same for an object with states as keys. `Field` is the option `state` as it was given. If
 * that is wrong, the error is reported on the option, and not here as well.
 */
export type ByState<Data, Field, Given, Expected> = [StatesIn<Data, Field>] extends [never]
  ? [Field] extends [StateFields<Data>]
    ? WithoutState<Data, Given>
    : unknown
  : [Given] extends [List | string]
    ? Refused<StatesNotAnObject>
    : Expected;
