// A table with `when` is a family of ordinary tables, one for each state.
import type { LookUp, OrElse } from '../shape/literals.js';
import type { Member } from '../shape/members.js';
import type { Listed } from '../table/listed.js';
import type { Allowed, Grant, GrantOf, ValueMarks, Wildcards } from './grant.js';

/** What a context's `when` says of one state. Where that is in doubt, it may also say nothing. */
type RulesWhen<Rules, Name> = Rules extends unknown
  ? RulesOfState<OrElse<LookUp<Rules, 'when'>, {}>, Name>
  : never;

type RulesOfState<When, Name> = When extends unknown ? OrElse<Member<When, Name>, {}> : never;

type Transitions<Added, Field> = 'to' extends keyof Added ? ValueMarks<Field, Added['to']> : never;

type JoinedRules<Rules, Added, Field> = Pick<Rules, keyof Rules & 'extends'> & {
  granted: Allowed<Rules> | Allowed<Added> | Transitions<Added, Field>;
  deny: Listed<Rules | Added, 'deny'>[];
};

/** Twin of `tableIn`. */
export type TableIn<Table, Name, Field> = {
  [Each in keyof Table]: JoinedRules<Table[Each], RulesWhen<Table[Each], Name>, Field>;
};

/** A wildcard never covers the state field. Twin of `reserveState`. */
export type ReserveState<Grants, Field> = Grants extends Grant
  ? [Grants['allow'] & Wildcards] extends [never]
    ? Grants
    : | GrantOf<Exclude<Grants['allow'], Wildcards>, Grants['deny']>
      | GrantOf<Grants['allow'] & Wildcards, Grants['deny'] | Field>
  : never;
