// What a table should have been, given what it says: the same where it is right, and the valid
// alternatives or a sentence where it is wrong. The compiler then points at that very spot.
import type { IsAny, UnionMember } from 'type-fest';
import type { Head, KnownStart, Without } from '../shape/literals.js';
import type { At, Unboxed, ValidPath } from '../shape/paths.js';
import type { List } from '../shape/values.js';
import type { InCycle, Trail } from './cycles.js';
import type { SurelyListed } from './listed.js';
import type {
  CoversReadonly,
  Cycle,
  ListNotLiteral,
  NotAList,
  Refused,
  RulesNotAnObject,
  UnknownKey,
} from './messages.js';
import type { ExposedFields } from './readonly-fields.js';

type ExpectedPath<Data, Path, Exposed> =
  IsAny<Path> extends true
    ? string
    : [Exposed] extends [never]
      ? ValidPath<Data, Path>
      : [Path] extends ['*']
        ? Refused<CoversReadonly<Exposed>>
        : ValidPath<Data, Path>;

export type ExpectedPaths<Data, Paths, Exposed = never> = Paths extends List
  ? { readonly [Index in keyof Paths]: ExpectedPath<Data, Paths[Index], Exposed> }
  : readonly string[];

type ExpectedList<Data, Path> = [At<[Data], Path>] extends [never]
  ? ValidPath<Data, Path>
  : [Extract<Unboxed<At<[Data], Path>>, List>] extends [never]
    ? Refused<NotAList<Path>>
    : Path;

type ExpectedLists<Data, Paths> = Paths extends List
  ? { readonly [Index in keyof Paths]: ExpectedList<Data, Paths[Index]> }
  : readonly string[];

type ExpectedAllow<Data, Rules, Paths, Options> = '*' extends Paths[keyof Paths]
  ? ExpectedPaths<
      Data,
      Paths,
      Without<
        ExposedFields<Data, Options>,
        SurelyListed<Rules, 'allow'> | Head<SurelyListed<Rules, 'deny'>>
      >
    >
  : ExpectedPaths<Data, Paths>;

/** A cycle is reported on one of its contexts only, so that it gives one error. */
type ExpectedParents<Table, Name> =
  Name extends UnionMember<InCycle<Table, keyof Table>>
    ? Refused<Cycle<Trail<Table, Name>>>
    : readonly Exclude<keyof Table, Name>[];

type IsOpenEnded<Items> = Items extends KnownStart
  ? false
  : Items extends readonly string[]
    ? true
    : false;

type ExpectedRules<Data, Table, Name, Rules, Options> = [Rules] extends [List | string | undefined]
  ? Refused<RulesNotAnObject>
  : {
      readonly [Kind in keyof Rules]: [Kind, IsOpenEnded<Rules[Kind]>] extends [
        'allow' | 'extends' | 'resize',
        true,
      ]
        ? Refused<ListNotLiteral>
        : Kind extends 'allow'
          ? ExpectedAllow<Data, Rules, Rules[Kind], Options>
          : Kind extends 'deny'
            ? ExpectedPaths<Data, Rules[Kind]>
            : Kind extends 'extends'
              ? ExpectedParents<Table, Name>
              : Kind extends 'resize'
                ? ExpectedLists<Data, Rules[Kind]>
                : Refused<UnknownKey<Kind, 'allow, deny, extends or resize'>>;
    };

export type ExpectedTable<Data, Table, Options> = {
  readonly [Name in keyof Table]: ExpectedRules<Data, Table, Name, Table[Name], Options>;
};
