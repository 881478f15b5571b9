// Finds cycles in `extends`.
import type { NameOf } from '../shape/literals.js';
import type { Member } from '../shape/members.js';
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
