// What a table should have been, given what it says: the same where it is right, and the valid
// alternatives or a sentence where it is wrong. The compiler then points at that very spot.
import type { IsAny, UnionMember } from 'type-fest';
import type { Head, NameOf, OneLiteral, Without } from '../shape/literals.js';
import type { At, Unboxed, ValidPath } from '../shape/paths.js';
import type { List } from '../shape/values.js';
import type { InCycle, Trail } from './cycles.js';
import type { AnyStateRules } from './hints.js';
import type { SurelyListed } from './listed.js';
import type {
  CoversReadonly,
  Cycle,
  ListNotLiteral,
  NoState,
  NoSuchState,
  NotAList,
  Refused,
  RulesNotAnObject,
  StatesNotAnObject,
  UnknownKey,
} from './messages.js';
import type { ExposedFields } from './readonly-fields.js';
import type { Nameable, State, StateFields, StateName, ValuesOf } from './states.js';

type ExpectedPath<Data, Path, Exposed> =
  IsAny<Path> extends true
    ? string
    : [Exposed] extends [never]
      ? ValidPath<Data, Path>
      : [Path] extends ['*']
        ? Refused<CoversReadonly<Exposed>>
        : ValidPath<Data, Path>;

export type ExpectedPaths<Data, Paths, Exposed = never> = Paths extends List
  ? { readonly [Index in keyof Paths]: ExpectedPath<Data, Paths[Index], Exposed> }
  : readonly string[];

type ExpectedList<Data, Path> = [At<[Data], Path>] extends [never]
  ? ValidPath<Data, Path>
  : [Extract<Unboxed<At<[Data], Path>>, List>] extends [never]
    ? Refused<NotAList<Path>>
    : Path;

type ExpectedLists<Data, Paths> = Paths extends List
  ? { readonly [Index in keyof Paths]: ExpectedList<Data, Paths[Index]> }
  : readonly string[];

/** The fields that the rules decide on by name. */
type Settled<Rules> = SurelyListed<Rules, 'allow'> | Head<SurelyListed<Rules, 'deny'>>;

type ExpectedAllow<Data, Paths, Options, Named> = '*' extends Paths[keyof Paths]
  ? ExpectedPaths<Data, Paths, Without<ExposedFields<Data, Options>, Named>>
  : ExpectedPaths<Data, Paths>;

/** A cycle is reported on one of its contexts only, so that it gives one error. */
type ExpectedParents<Table, Name> =
  Name extends UnionMember<InCycle<Table, keyof Table>>
    ? Refused<Cycle<Trail<Table, Name>>>
    : readonly Exclude<keyof Table, Name>[];

type IsOpenEnded<Items> = Items extends readonly [] | readonly [State, ...State[]]
  ? false
  : Items extends readonly State[]
    ? true
    : false;

type ExpectedStateRules<Data, Rules, Own, Options, States> = [Rules] extends [
  List | string | undefined,
]
  ? Refused<RulesNotAnObject>
  : {
      readonly [Kind in keyof Rules]: Kind extends 'deny'
        ? ExpectedPaths<Data, Rules[Kind]>
        : IsOpenEnded<Rules[Kind]> extends true
          ? Refused<ListNotLiteral>
          : Kind extends 'allow'
            ? ExpectedAllow<Data, Rules[Kind], Options, Settled<Rules> | Settled<Own>>
            : Kind extends 'resize'
              ? ExpectedLists<Data, Rules[Kind]>
              : Kind extends 'to'
                ? readonly States[]
                : Refused<UnknownKey<Kind, 'allow, deny, resize or to'>>;
    };

/** The second part checks nothing: it offers the states. */
type ExpectedStates<Data, When, Own, Options, States> = [When] extends [List | string]
  ? Refused<StatesNotAnObject>
  : {
      readonly [Name in keyof When]: NameOf<Name> extends StateName<States>
        ? ExpectedStateRules<Data, When[Name], Own, Options, States>
        : Refused<NoSuchState<Name>>;
    } & { readonly [Name in StateName<States>]?: AnyStateRules };

/** `Field` is the option `state` as it was given. A wrong one gets its error there, and none here. */
type ExpectedWhen<
  Data,
  When,
  Own,
  Options,
  Field,
  States = Nameable<ValuesOf<Data, OneLiteral<Field>>>,
> = [States] extends [never]
  ? [Field] extends [StateFields<Data>]
    ? Refused<NoState>
    : unknown
  : ExpectedStates<Data, When, Own, Options, States>;

type ExpectedRules<Data, Table, Name, Rules, Options, Field> = [Rules] extends [
  List | string | undefined,
]
  ? Refused<RulesNotAnObject>
  : {
      readonly [Kind in keyof Rules]: [Kind, IsOpenEnded<Rules[Kind]>] extends [
        'allow' | 'extends' | 'resize',
        true,
      ]
        ? Refused<ListNotLiteral>
        : Kind extends 'allow'
          ? ExpectedAllow<Data, Rules[Kind], Options, Settled<Rules>>
          : Kind extends 'deny'
            ? ExpectedPaths<Data, Rules[Kind]>
            : Kind extends 'extends'
              ? ExpectedParents<Table, Name>
              : Kind extends 'resize'
                ? ExpectedLists<Data, Rules[Kind]>
                : Kind extends 'when'
                  ? ExpectedWhen<Data, Rules[Kind], Rules, Options, Field>
                  : Refused<UnknownKey<Kind, 'allow, deny, extends, resize or when'>>;
    };

export type ExpectedTable<Data, Table, Options, Field> = {
  readonly [Name in keyof Table]: ExpectedRules<Data, Table, Name, Table[Name], Options, Field>;
};
