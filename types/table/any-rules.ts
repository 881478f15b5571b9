// Finds an `any` in a table. It passes each check of a path, and the runtime would then grant what
// the types do not know of. One `any` absorbs a whole union, so the rules are tested together.
import type { IsAny } from 'type-fest';
import type { Members } from '../shape/literals.js';
import type { List } from '../shape/values.js';
import type { Refused, RulesHaveAny, TableIsAny } from './messages.js';

export type IsNullChecked = undefined extends {} ? false : true;

type PathKind = 'allow' | 'deny' | 'extends' | 'resize' | 'append';

/** Every rule, so that an intersection with it can be indexed without a pass over the contexts. */
type EveryRule = Record<PathKind | 'to', List> & Record<'values' | 'when', {}>;

/** Without `strictNullChecks`, a listed `null` is inferred as `any`, so only the lists count. */
type ValuesIn<Lists> = IsNullChecked extends true ? (Lists & List)[number] : Lists;

type PartsOf<Rules extends EveryRule> =
  Rules[PathKind][number] | ValuesIn<Rules['to'] | Members<Rules['values']>>;

type HasAny<Rules> = IsAny<PartsOf<(Rules | Members<(Rules & EveryRule)['when']>) & EveryRule>>;

/** The contexts that are `any`, or have one inside. */
type NamesWithAny<Table, Name = keyof Table> = Name extends keyof Table
  ? HasAny<Table[Name]> extends true
    ? Name
    : never
  : never;

/** An error message if the table has an `any`, and otherwise `unknown`. */
export type AnyRefusal<Table> =
  IsAny<Table> extends true
    ? Refused<TableIsAny>
    : HasAny<Table[keyof Table]> extends true
      ? Refused<RulesHaveAny<NamesWithAny<Table>>>
      : unknown;
