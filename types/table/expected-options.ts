// The type that the options are checked against. It is computed from the given options, as
// `ExpectedTable` is from the given table.
import type { Primitive, UnionMember } from 'type-fest';
import type { Fields } from '../shape/fields.js';
import type { Dotted, LookUp, NameOf, OrElse } from '../shape/literals.js';
import type { DeclaredKeys, FunctionKeys, HasPatterns } from '../shape/members.js';
import type { EnterAll, MethodOwner, Segments } from '../shape/paths.js';
import type { Container, List } from '../shape/values.js';
import type { ByPath, ByState, ExpectedPaths, NoSuchPath } from './expected-paths.js';
import type { Default } from './hints.js';
import type { RuleTarget, RuleObjects, Owners, TooLong } from './indexed-paths.js';
import type {
  FieldsNotAList,
  ListNotLiteral,
  NoIndexSignature,
  NoSuchMethod,
  NoSuchState,
  NotAnObject,
  NotAStateField,
  OneStateField,
  PathTooLong,
  Refused,
  StateNotTopLevel,
  UnknownKey,
} from './messages.js';
import type { StateFields, StateName, StatesIn } from './states.js';

type IsMethodPath<Data, Path> =
  MethodOwner<Data, Path> extends [infer Owner, infer Walked extends string, infer Method]
    ? [Exclude<Path, `${Walked}${string & Method}`>, Method] extends [never, FunctionKeys<Owner>]
      ? true
      : false
    : false;

type ExpectedMutators<Data, Mutators> = {
  readonly [Method in keyof Mutators]: Method extends TooLong
    ? Refused<PathTooLong>
    : IsMethodPath<Data, Method> extends true
      ? ExpectedPaths<Data, Mutators[Method]>
      : Refused<NoSuchMethod<Method>>;
};

type ItemsOrSelf<Value> = Value extends List ? Value[number] : Value;

/** `Expected` if the path leads to an object or a list, and otherwise an error message. */
export type AtObject<Data, Path, Expected> = [RuleTarget<Data, Path>] extends [never]
  ? Refused<NoSuchPath<Data, Path>>
  : [RuleObjects<Data, Path>] extends [never]
    ? Refused<NotAnObject<Path>>
    : Expected;

/**
 * The fields that could be an item's key. For a union, it is enough that one member has the given
 * field, which avoids listing the fields of all the members.
 */
type ExpectedKey<Item, Given, Having = Extract<Item, Record<string & Given, string | number>>> = [
  Having,
] extends [never]
  ? Segments<[Item]>
  : Segments<[UnionMember<Having>]>;

type ExpectedKeys<Data, Keys> = {
  readonly [Path in keyof Keys]: AtObject<
    Data,
    Path,
    ExpectedKey<ItemsOrSelf<RuleObjects<Data, Path>>, Keys[Path]>
  >;
};

type ExpectedDefaults<Data, Defaults, Actor> = {
  readonly [Path in keyof Defaults]: AtObject<Data, Path, Default<RuleObjects<Data, Path>, Actor>>;
};

type ExpectedState<Data, Given> = [Given] extends [
  StateFields<Data, Given & DeclaredKeys<Fields<Data>>>,
]
  ? Given
  : Given extends List
    ? Refused<OneStateField>
    : Given extends Dotted
      ? Refused<StateNotTopLevel>
      : Given extends DeclaredKeys<Data>
        ? Refused<NotAStateField>
        : OrElse<StateFields<Data>, Refused<NotAStateField>>;

/** The second half of the intersection checks nothing. It makes the editor complete the states. */
type ExpectedFrozen<Data, Frozen, Field, Names = StateName<StatesIn<Data, Field>>> = ByState<
  Data,
  Field,
  Frozen,
  {
    readonly [Name in keyof Frozen]: NameOf<Name> extends Names
      ? ExpectedPaths<Data, Frozen[Name]>
      : Refused<NoSuchState<Name>>;
  } & { readonly [Name in string & Names]?: unknown }
>;

type IsOpenRecord<Data> = Data extends unknown ? HasPatterns<Data> : never;

/** A `*` in `fields` stands for any key. */
type ExpectedWildcard<Data, Given> =
  true extends IsOpenRecord<Data> ? Given : Refused<NoIndexSignature>;

/** A name of type `string` cannot be checked here, and is accepted. */
type ExpectedField<Data, Name> = string extends Name
  ? Name
  : Name extends '*'
    ? ExpectedWildcard<Data, Name>
    : Name extends string
      ? [EnterAll<Owners<[Data], Name>, Name>] extends [never]
        ? Segments<[Data]>
        : Name
      : Segments<[Data]>;

/** Whether it is an array such as `(keyof Data)[]`, whose type does not say which names it has. */
type IsOpenEnded<Given extends List> = number extends Given['length']
  ? string extends Given[number]
    ? false
    : true
  : false;

type ExpectedFields<Data, Given> = Given extends List
  ? IsOpenEnded<Given> extends true
    ? Refused<ListNotLiteral>
    : { readonly [Index in keyof Given]: ExpectedField<Data, Given[Index]> }
  : Given extends Primitive | Function | Container
    ? Refused<FieldsNotAList>
    : '*' extends DeclaredKeys<Given>
      ? ExpectedWildcard<Data, unknown>
      : unknown;

type ExpectedOption<Data, Kind, Given, Field, Actor> = Kind extends 'immutable'
  ? ExpectedPaths<Data, Given>
  : Kind extends 'mutators'
    ? ExpectedMutators<Data, Given>
    : Kind extends 'keys'
      ? ByPath<Given, ExpectedKeys<Data, Given>>
      : Kind extends 'defaults'
        ? ByPath<Given, ExpectedDefaults<Data, Given, Actor>>
        : Kind extends 'state'
          ? ExpectedState<Data, Given>
          : Kind extends 'frozen'
            ? ExpectedFrozen<Data, Given, Field>
            : Kind extends 'fields'
              ? ExpectedFields<Data, Given>
              : Refused<
                  UnknownKey<Kind, 'immutable, mutators, state, frozen, fields, keys or defaults'>
                >;

/** `Besides` are extra keys to accept: those that only the options of the type `Model` can have. */
export type ExpectedOptions<Data, Options, Actor, Besides = never> = {
  readonly [Kind in keyof Options]: Kind extends Besides
    ? unknown
    : ExpectedOption<Data, Kind, Options[Kind], LookUp<Options, 'state'>, Actor>;
};
