// Validates a table. A cheap test first checks all its paths at once, as unions, and collects the
// suspects: mistakes, and rarer rules such as `values`. Only if there is one is the table checked
// against `ExpectedTable`, entry by entry. The runtime validates a table in `parseTable`.
import type { IsAny } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type {
  AnyKey,
  Dotted,
  KnownStart,
  LookUp,
  LookUpEach,
  Members,
  NameOf,
} from '../shape/literals.js';
import type { HasReadonly } from '../shape/members.js';
import type { List } from '../shape/values.js';
import type { AnyRefusal } from './any-rules.js';
import type { AroundCycles } from './cycles.js';
import type { UnknownPaths } from './expected-paths.js';
import type { ExpectedList, ExpectedTable } from './expected-table.js';
import type { AnyRules } from './hints.js';
import type { Listed } from './listed.js';
import type { Refused, TableNotLiteral } from './messages.js';
import type { ExposedFields } from './readonly-fields.js';
import type { StateName, StatesIn } from './states.js';

/** Most paths are top-level fields or `*`, which are accepted without a walk. */
type SuspectPaths<Data, Paths, Options> = string extends Paths
  ? string
  : | UnknownPaths<Data, Exclude<Paths, keyof Fields<Data> | '*'> | (Paths & (Dotted | ''))>
    | ('*' extends Paths ? ExposedFields<Data, Options> : never);

type SuspectLists<Data, Paths> = string extends Paths ? string : NoLists<Data, Paths>;

type NoLists<Data, Paths> = Paths extends unknown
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

/** Unknown rule names, boxed so that they cannot be confused with paths. */
type UnknownKeys<Keys> = Keys extends unknown ? [Keys] : never;

type SuspectRules<Data, Table, Rules> = Rules extends RuleLists
  ? keyof Rules extends 'allow' | 'deny'
    ? never
    : | UnknownKeys<Exclude<keyof Rules, keyof RuleLists>>
      | Exclude<Listed<Rules, 'extends'>, keyof Table>
      | AroundCycles<Table>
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
    | (IsAny<(Rules & { to: List })['to'][number]> extends true ? string : never)
    | ([AnyKey<Rules> & ('resize' | 'append')] extends [never]
        ? never
        : SuspectLists<Data, Listed<Rules, 'resize' | 'append'>>)
  : string;

/** In a model with a state, `when` is a known rule, and its contents are tested instead. */
type SuspectsWithStates<Data, Table, Options, States> = [States] extends [never]
  ? string
  : | Exclude<SuspectContexts<Data, Table, Options>, ['when']>
    | SuspectStates<Data, LookUpEach<Members<Table>, 'when'>, Options, States>;

type Suspects<Data, Table, Options, Field> = [Field] extends [never]
  ? SuspectContexts<Data, Table, Options>
  : SuspectsWithStates<Data, Table, Options, StatesIn<Data, Field>>;

/**
 * An inline table is inferred as readonly. A mutable one that lists `string` comes from a variable
 * without `as const`, and gets one error that says so.
 */
type Expected<Data, Table, Options, Field> = [string, HasReadonly<Table>] extends [
  Listed<Table[keyof Table], keyof AnyRules>,
  false,
]
  ? Refused<TableNotLiteral>
  : ExpectedTable<Data, Table, Options, Field>;

/**
 * `Right` for a table without suspects. Otherwise a type that rejects each mistake in the table.
 */
export type CheckedTable<Data, Table, Right, Options, Field> = [
  Deferred<Table, Suspects<Data, Table, Options, Field>>,
] extends [never]
  ? Right
  : Deferred<Table, Expected<Data, Table, Options, Field>>;

/**
 * The `this` of `contexts`, which refuses a table with an `any`. The parameter cannot do that: an
 * `any` fits every type, and the editor needs the parameter's type while a key is half typed.
 */
export type UnlessAny<Data, Table, Options> = Deferred<
  Table,
  [Suspects<Data, Table, Options, LookUp<Options, 'state'>>] extends [never]
    ? unknown
    : AnyRefusal<Table>,
  unknown
>;
