// A quick test of a whole table, by sets. Only where it finds a mistake or a rarer rule is the table held
// against `ExpectedTable`, entry by entry. Twin of `parseTable`.
import type { Deferred } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { Dotted, KnownStart } from '../shape/literals.js';
import type { HasReadonly } from '../shape/members.js';
import type { ValidPath } from '../shape/paths.js';
import type { InCycle } from './cycles.js';
import type { ExpectedTable } from './expected-table.js';
import type { AnyRules } from './hints.js';
import type { Listed } from './listed.js';
import type { Refused, TableNotLiteral } from './messages.js';
import type { ExposedFields } from './readonly-fields.js';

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

type SuspectRules<Table, Rules> = Rules extends RuleLists
  ? keyof Rules extends 'allow' | 'deny'
    ? never
    : | Exclude<keyof Rules, keyof RuleLists>
      | Exclude<Listed<Rules, 'extends'>, keyof Table>
      | InCycle<Table, keyof Table>
  : string;

type RuleLists = object & {
  readonly allow?: KnownStart;
  readonly deny?: readonly string[];
  readonly extends?: KnownStart;
};

type Suspects<Data, Table, Options> = Table extends unknown
  ? | SuspectRules<Table, Table[keyof Table]>
    | SuspectPaths<Data, Listed<Table[keyof Table], 'allow' | 'deny'>, Options>
  : never;

/** A table written in place is inferred as readonly. One in a variable has lost its literals. */
type Expected<Data, Table, Options, Field> = [string, HasReadonly<Table>] extends [
  Listed<Table[keyof Table], keyof AnyRules>,
  false,
]
  ? Refused<TableNotLiteral>
  : ExpectedTable<Data, Table, Options, Field>;

/** `Right` for a table without mistakes, or else a type that the table fails at each of them. */
export type CheckedTable<Data, Table, Right, Options, Field> = [
  Deferred<Table, Suspects<Data, Table, Options>>,
] extends [never]
  ? Right
  : Deferred<Table, Expected<Data, Table, Options, Field>>;
