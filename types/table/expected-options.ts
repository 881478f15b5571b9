// The options, as `expected-table` has the table: what they should have been, given what they say.
import type { Primitive } from 'type-fest';
import type { Dotted, OrElse } from '../shape/literals.js';
import type { DeclaredKeys, FunctionKeys } from '../shape/members.js';
import type { At, OwnerOf, Segments, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { ExpectedPaths } from './expected-table.js';
import type {
  NoSuchField,
  NoSuchMethod,
  NotAnObject,
  NotAStateField,
  OneStateField,
  PathsNotAnObject,
  Refused,
  StateNotTopLevel,
  UnknownKey,
} from './messages.js';
import type { StateFields } from './states.js';

type IsMethodPath<Data, Path> =
  OwnerOf<Data, Path> extends [infer Owner, infer Walked extends string, infer Method]
    ? [Exclude<Path, `${Walked}${string & Method}`>, Method] extends [never, FunctionKeys<Owner>]
      ? true
      : false
    : false;

type ExpectedMutators<Data, Mutators> = {
  readonly [Method in keyof Mutators]: IsMethodPath<Data, Method> extends true
    ? ExpectedPaths<Data, Mutators[Method]>
    : Refused<NoSuchMethod<Method>>;
};

/** The objects and lists at a path. */
export type ObjectsAt<Data, Path> = Exclude<Unboxed<At<[Data], Path>>, Leaf>;

type ItemsOrSelf<Value> = Value extends List ? Value[number] : Value;

/** `Expected` where the path leads to an object or a list, and else the reason. */
type AtObject<Data, Path, Expected> = [At<[Data], Path>] extends [never]
  ? Refused<NoSuchField<Path>>
  : [ObjectsAt<Data, Path>] extends [never]
    ? Refused<NotAnObject<Path>>
    : Expected;

type ExpectedKeys<Data, Keys> = {
  readonly [Path in keyof Keys]: AtObject<
    Data,
    Path,
    Segments<[ItemsOrSelf<ObjectsAt<Data, Path>>]>
  >;
};

type ExpectedDefaults<Data, Defaults> = {
  readonly [Path in keyof Defaults]: AtObject<Data, Path, () => ObjectsAt<Data, Path>>;
};

type ExpectedState<Data, Given> = [Given] extends [StateFields<Data>]
  ? Given
  : Given extends List
    ? Refused<OneStateField>
    : Given extends Dotted
      ? Refused<StateNotTopLevel>
      : Given extends DeclaredKeys<Data>
        ? Refused<NotAStateField>
        : OrElse<StateFields<Data>, Refused<NotAStateField>>;

type AsObject<Given, Expected> = Given extends List | Primitive
  ? Refused<PathsNotAnObject>
  : Expected;

type ExpectedOption<Data, Kind, Given> = Kind extends 'immutable'
  ? ExpectedPaths<Data, Given>
  : Kind extends 'mutators'
    ? ExpectedMutators<Data, Given>
    : Kind extends 'keys'
      ? AsObject<Given, ExpectedKeys<Data, Given>>
      : Kind extends 'defaults'
        ? AsObject<Given, ExpectedDefaults<Data, Given>>
        : Kind extends 'state'
          ? ExpectedState<Data, Given>
          : Refused<UnknownKey<Kind, 'immutable, mutators, state, keys or defaults'>>;

export type ExpectedOptions<Data, Options> = {
  readonly [Kind in keyof Options]: ExpectedOption<Data, Kind, Options[Kind]>;
};
