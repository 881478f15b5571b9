// The type that a table is checked against, computed from the table itself. It equals the table
// where that is right. Where it is wrong, it has the valid alternatives or an error message, so the
// compiler reports the error at that very entry.
import type { UnionMember } from 'type-fest';
import type { Head, NameOf, Without } from '../shape/literals.js';
import type { Unboxed } from '../shape/paths.js';
import type { Anything, List } from '../shape/values.js';
import type { InCycle, Trail } from './cycles.js';
import type { AtPath, ByPath, ByState, ExpectedPaths, KnownOrHint } from './expected-paths.js';
import type { AnyWhen, PathHints } from './hints.js';
import type { RuleTarget } from './indexed-paths.js';
import type { SurelyListed } from './listed.js';
import type {
  Cycle,
  ItemsNotNamed,
  ListNotLiteral,
  NoSuchState,
  NotAList,
  NotListable,
  Refused,
  RulesNotAnObject,
  UnknownKey,
  ValuesOnState,
} from './messages.js';
import type { ExposedFields } from './readonly-fields.js';
import type { State, StateName, StatesIn } from './states.js';

/** The path if it leads to a list, as `resize` and `append` require. */
export type ExpectedList<Data, Path> = [RuleTarget<Data, Path>] extends [never]
  ? KnownOrHint<Data, Path>
  : [Extract<Unboxed<RuleTarget<Data, Path>>, List>] extends [never]
    ? Refused<NotAList<Path>>
    : Path;

type ExpectedLists<Data, Paths> = Paths extends List
  ? { readonly [Index in keyof Paths]: ExpectedList<Data, Paths[Index]> }
  : readonly string[];

/**
 * The fields that the rules mention by name. A `*` may cover such a field even if it is readonly.
 */
type Settled<Rules> =
  | SurelyListed<Rules, 'allow'>
  | Head<SurelyListed<Rules, 'deny'>>
  | ('values' extends keyof Rules ? keyof Rules['values'] : never);

type ExpectedAllow<Data, Paths, Options, Named> = '*' extends Paths[keyof Paths]
  ? ExpectedPaths<Data, Paths, Without<ExposedFields<Data, Options>, Named>>
  : ExpectedPaths<Data, Paths>;

/** A cycle is reported on one of its contexts only, so that it gives one error. */
type ExpectedParents<Table, Name> =
  Name extends UnionMember<InCycle<Table, keyof Table>>
    ? Refused<Cycle<Trail<Table, `${Name & (string | number)}`>>>
    : readonly Exclude<keyof Table, Name>[];

/** Whether it is an array such as `string[]`, whose type does not say which items it has. */
type IsOpenEnded<Items> = Items extends readonly [] | readonly [State, ...State[]]
  ? false
  : Items extends readonly State[]
    ? true
    : false;

/** The values of these boxed types that `values` can list. */
type Listable<Boxes> = Boxes extends [infer Value]
  ? Anything extends Value
    ? State
    : Extract<Value, State>
  : never;

type ExpectedValueList<Given, Path, Values, Boxes = never> = [Values] extends [never]
  ? Refused<
      [Extract<Boxes, [readonly State[] | null | undefined]>] extends [never]
        ? NotListable<Path>
        : ItemsNotNamed<Path>
    >
  : IsOpenEnded<Given> extends true
    ? Refused<ListNotLiteral>
    : readonly Values[];

type ExpectedValues<Data, Lists, Field> = ByPath<
  Lists,
  {
    readonly [Path in keyof Lists]: Path extends Field
      ? Refused<ValuesOnState>
      : AtPath<
          Data,
          NameOf<Path>,
          ExpectedValueList<
            Lists[Path],
            Path,
            Listable<RuleTarget<Data, NameOf<Path>>>,
            RuleTarget<Data, NameOf<Path>>
          >
        >;
  } & PathHints<Data, keyof Lists>
>;

/** The rules that a context and each of its states can both have. */
type SharedKind = 'allow' | 'deny' | 'resize' | 'append' | 'values';

type ExpectedRule<Data, Kind, Given, Options, Field, Named> = Kind extends 'deny'
  ? ExpectedPaths<Data, Given>
  : Kind extends 'values'
    ? ExpectedValues<Data, Given, Field>
    : IsOpenEnded<Given> extends true
      ? Refused<ListNotLiteral>
      : Kind extends 'allow'
        ? ExpectedAllow<Data, Given, Options, Named>
        : ExpectedLists<Data, Given>;

type ExpectedStateRules<Data, Rules, Own, Options, Field, States> = [Rules] extends [
  List | string | undefined,
]
  ? Refused<RulesNotAnObject>
  : {
      readonly [Kind in keyof Rules]: Kind extends SharedKind
        ? ExpectedRule<Data, Kind, Rules[Kind], Options, Field, Settled<Rules> | Settled<Own>>
        : Kind extends 'to'
          ? ExpectedValueList<Rules[Kind], Field, States>
          : Refused<UnknownKey<Kind, 'allow, deny, resize, append, values or to'>>;
    };

/** The second half of the intersection checks nothing. It makes the editor complete the states. */
type ExpectedWhen<Data, When, Own, Options, Field, States = StatesIn<Data, Field>> = ByState<
  Data,
  Field,
  When,
  {
    readonly [Name in keyof When]: NameOf<Name> extends StateName<States>
      ? ExpectedStateRules<Data, When[Name], Own, Options, Field, States>
      : Refused<NoSuchState<Name>>;
  } & AnyWhen<States>
>;

type ExpectedRules<Data, Table, Name, Rules, Options, Field> = [Rules] extends [
  List | string | undefined,
]
  ? Refused<RulesNotAnObject>
  : {
      readonly [Kind in keyof Rules]: Kind extends SharedKind
        ? ExpectedRule<Data, Kind, Rules[Kind], Options, Field, Settled<Rules>>
        : Kind extends 'extends'
          ? IsOpenEnded<Rules[Kind]> extends true
            ? Refused<ListNotLiteral>
            : ExpectedParents<Table, Name>
          : Kind extends 'when'
            ? ExpectedWhen<Data, Rules[Kind], Rules, Options, Field>
            : Refused<UnknownKey<Kind, 'allow, deny, extends, resize, append, values or when'>>;
    };

export type ExpectedTable<Data, Table, Options, Field> = {
  readonly [Name in keyof Table]: ExpectedRules<Data, Table, Name, Table[Name], Options, Field>;
};
