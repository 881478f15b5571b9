// Finds cycles in `extends`.
import type { NameOf } from '../shape/literals.js';
import type { KeyFor, Member } from '../shape/members.js';
import type { Listed } from './listed.js';

type ParentsOf<Table, Name> = NameOf<Listed<Member<Table, Name>, 'extends'>>;

/** The contexts in `Next`, and all that they extend, directly or indirectly. */
type Ancestors<Table, Next, Found = never> = [Next] extends [never]
  ? Found
  : Ancestors<Table, Exclude<ParentsOf<Table, Next>, Found | Next>, Found | Next>;

/** The `Names` that extend themselves, directly or indirectly. */
export type InCycle<Table, Names> = Names extends unknown
  ? NameOf<Names> extends Ancestors<Table, ParentsOf<Table, Names>>
    ? Names
    : never
  : never;

type ParentsByName<Table> = Table extends unknown
  ? { [Name in keyof Table]: keyof Table & KeysNamed<Table, Listed<Table[Name], 'extends'>> }
  : never;

type KeysNamed<Table, Names> = Names extends keyof Table ? Names : KeyFor<Table, Names>;

/**
 * Steps from all the names to their parents, until none is left or they lead back to themselves.
 */
type Endless<Parents, Names> = [Names] extends [Parents[Names & keyof Parents]]
  ? Names
  : Endless<Parents, Parents[Names & keyof Parents]>;

/** The contexts in or above a cycle. Unlike `InCycle`, it costs one step for each level. */
export type AroundCycles<Table> = Endless<ParentsByName<Table>, keyof Table>;

/** The cycle through `Start` as text for an error, such as `a -> b -> a`. */
export type Trail<
  Table,
  Start,
  Names = Start,
  Seen = never,
  Text extends string = '',
> = Names extends string
  ? Names extends Seen
    ? Names extends Start
      ? `${Text}${Names}`
      : never
    : Trail<
        Table,
        Start,
        InCycle<Table, ParentsOf<Table, Names>>,
        Seen | Names,
        `${Text}${Names} -> `
      >
  : never;
