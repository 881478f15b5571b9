// A quick test of a whole table, by sets. Only where it finds a mistake or `values` is the table held
// against `ExpectedTable`, entry by entry. Twin of `parseTable`.
import type { Deferred } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { AnyKey, Dotted, KnownStart, LookUpEach, Members, NameOf } from '../shape/literals.js';
import type { HasReadonly } from '../shape/members.js';
import type { ValidPath } from '../shape/paths.js';
import type { InCycle } from './cycles.js';
import type { ExpectedList, ExpectedTable } from './expected-table.js';
import type { AnyRules } from './hints.js';
import type { Listed } from './listed.js';
import type { Refused, TableNotLiteral } from './messages.js';
import type { ExposedFields } from './readonly-fields.js';
import type { StateName, StatesIn } from './states.js';

type Invalid<Data, Paths> = Paths extends unknown
  ? Paths extends ValidPath<Data, Paths>
    ? never
    : Paths
  : never;

/** Top-level fields are most of a table, and need no walk. */
type SuspectPaths<Data, Paths, Options> = string extends Paths
  ? string
  : | Invalid<Data, Exclude<Paths, keyof Fields<Data>> | (Paths & (Dotted | ''))>
    | ('*' extends Paths ? ExposedFields<Data, Options> : never);

type SuspectLists<Data, Paths> = Paths extends unknown
  ? Paths extends ExpectedList<Data, Paths>
    ? never
    : Paths
  : never;

type PathLists = object & {
  readonly allow?: KnownStart;
  readonly deny?: readonly string[];
  readonly resize?: KnownStart;
  readonly append?: KnownStart;
};

type RuleLists = PathLists & { readonly extends?: KnownStart };

type StateLists<States> = PathLists & {
  readonly to?: readonly [] | readonly [States, ...States[]];
};

/** Boxed, to tell them from paths. */
type UnknownKeys<Keys> = Keys extends unknown ? [Keys] : never;

type SuspectRules<Data, Table, Rules> = Rules extends RuleLists
  ? keyof Rules extends 'allow' | 'deny'
    ? never
    : | UnknownKeys<Exclude<keyof Rules, keyof RuleLists>>
      | Exclude<Listed<Rules, 'extends'>, keyof Table>
      | InCycle<Table, keyof Table>
      | SuspectLists<Data, Listed<Rules, 'resize' | 'append'>>
  : string;

type SuspectContexts<Data, Table, Options> = Table extends unknown
  ? | SuspectRules<Data, Table, Table[keyof Table]>
    | SuspectPaths<Data, Listed<Table[keyof Table], 'allow' | 'deny'>, Options>
  : never;

/** `When` is the `when` of each context, and `Rules` the rules of each state in those. */
type SuspectStates<Data, When, Options, States, Rules = Members<When>> = [
  When,
  NameOf<AnyKey<When>>,
  AnyKey<Rules>,
  Rules,
] extends [object, StateName<States>, keyof StateLists<States>, StateLists<States>]
  ? | SuspectPaths<Data, Listed<Rules, 'allow' | 'deny'>, Options>
    | ([AnyKey<Rules> & ('resize' | 'append')] extends [never]
        ? never
        : SuspectLists<Data, Listed<Rules, 'resize' | 'append'>>)
  : string;

/** Where there are states, `when` is no longer suspect as a key. */
type SuspectsWithStates<Data, Table, Options, States> = [States] extends [never]
  ? string
  : | Exclude<SuspectContexts<Data, Table, Options>, ['when']>
    | SuspectStates<Data, LookUpEach<Members<Table>, 'when'>, Options, States>;

type Suspects<Data, Table, Options, Field> = [Field] extends [never]
  ? SuspectContexts<Data, Table, Options>
  : SuspectsWithStates<Data, Table, Options, StatesIn<Data, Field>>;

/** A table written in place is inferred as readonly. One in a variable has lost its literals. */
type Expected<Data, Table, Options, Field> = [string, HasReadonly<Table>] extends [
  Listed<Table[keyof Table], keyof AnyRules>,
  false,
]
  ? Refused<TableNotLiteral>
  : ExpectedTable<Data, Table, Options, Field>;

/** `Right` for a table without mistakes, or else a type that the table fails at each of them. */
export type CheckedTable<Data, Table, Right, Options, Field> = [
  Deferred<Table, Suspects<Data, Table, Options, Field>>,
] extends [never]
  ? Right
  : Deferred<Table, Expected<Data, Table, Options, Field>>;
