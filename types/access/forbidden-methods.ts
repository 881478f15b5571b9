import type { FieldsNamed } from '../shape/fields.js';
import type { SetterKeys } from '../shape/members.js';
import type { Stem } from '../shape/spelling.js';
import type { MaybeListed } from '../table/listed.js';
import type { IsOpen, IsWhole } from './access.js';

type ForbiddenSetters<Value, Access, Setters> = Setters extends unknown
  ? IsOpen<Access, FieldsNamed<Value, Stem<Setters, 'set'>>> extends true
    ? never
    : Setters
  : never;

type ForbiddenMutators<Mutators, Access, Names = keyof Mutators> = Names extends unknown
  ? false extends IsWhole<Access, MaybeListed<Mutators, Names>>
    ? Names
    : never
  : never;

/** `apply` would call a setter that `mutators` forbids, so its field is denied with it. */
export type FieldsOfForbidden<Data, Mutators, Access> = NamesOf<
  Data,
  Stem<ForbiddenMutators<Mutators, Access>, 'set'>
>;

type NamesOf<Data, Name> = Name extends string ? FieldsNamed<Data, Name> : never;

/**
 * Methods that do not exist on the view. Mutators count wherever the model occurs, relations too.
 */
export type ForbiddenMethods<Value, Access> =
  | ForbiddenSetters<Value, Access, SetterKeys<Value>>
  | (Access extends [unknown, infer Data, infer Mutators]
      ? Value extends Data
        ? ForbiddenMutators<Mutators, Access>
        : never
      : never);
