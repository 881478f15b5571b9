// Finds an `any` in a table. It passes each check of a path, and the runtime would then grant what
// the types do not know of. One `any` absorbs a whole union, so the rules are tested together.
import type { IsAny } from 'type-fest';
import type { LookUpEach, Members } from '../shape/literals.js';
import type { Listed } from './listed.js';
import type { Refused, RulesHaveAny, TableIsAny } from './messages.js';

export type IsNullChecked = undefined extends {} ? false : true;

/** Without `strictNullChecks`, a listed `null` is inferred as `any`, so only the lists count. */
type ValuesIn<Lists> = Lists | (IsNullChecked extends true ? Listed<[Lists], 0> : never);

/** The rules, with their lists and the items of those. */
type PartsOf<Rules> =
  | Rules
  | Listed<Rules, 'allow' | 'deny' | 'extends' | 'resize' | 'append'>
  | ValuesIn<LookUpEach<Rules, 'to'> | Members<LookUpEach<Rules, 'values'>>>;

/** The contexts that are `any`, or have one inside. */
type NamesWithAny<Table, Name = keyof Table> = Name extends keyof Table
  ? IsAny<PartsOf<Table[Name] | Members<LookUpEach<Table[Name], 'when'>>>> extends true
    ? Name
    : never
  : never;

/** An error message if the table has an `any`, and otherwise `unknown`. */
export type AnyRefusal<Table> =
  IsAny<Table> extends true
    ? Refused<TableIsAny>
    : [NamesWithAny<Table>] extends [never]
      ? unknown
      : Refused<RulesHaveAny<NamesWithAny<Table>>>;
