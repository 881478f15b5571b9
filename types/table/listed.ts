// What the type of a rule list says about its content. Doubt never grants, and always denies.
import type { IsAny } from 'type-fest';
import type { AnyKey, IsPattern, LookUpEach, NameOf, OneLiteral } from '../shape/literals.js';
import type { List } from '../shape/values.js';

/** A rest element, as from `...(flag ? ['a'] : [])`, may be empty, so it does not count. */
type AroundRest<Items> = Items extends readonly [infer First, ...infer Others]
  ? OneLiteral<First> | AroundRest<Others>
  : Items extends readonly [...infer Others, infer Last]
    ? OneLiteral<Last> | AroundRest<Others>
    : never;

type EachLiteral<Items> = { [Index in keyof Items]: OneLiteral<Items[Index]> };

type Literals<Items extends List> = number extends Items['length']
  ? AroundRest<Items>
  : EachLiteral<Items>[number];

/** What each member of a union of lists holds: `['a', 'b'] | ['a']` gives `'a'`. */
export type Certain<Items, All = Items> = Items extends List
  ? [All] extends [Items]
    ? Literals<Items>
    : CommonParameter<All extends List ? (listed: Literals<All>) => void : (listed: never) => void>
  : never;

type CommonParameter<Takers> = [Takers] extends [(listed: infer Common) => void] ? Common : never;

/** The strings that a list is sure to hold at run time. Only those may grant. */
export type SurelyListed<Rules, Kind> = Kind extends keyof Rules ? Certain<Rules[Kind]> : never;

/** The strings that a list might hold at run time. */
export type Listed<Rules, Kind> = Rules extends unknown
  ? ItemsOf<Rules[keyof Rules & Kind]>
  : never;

type ItemsOf<Items> = Items extends List ? Items[number] : never;

/**
 * The paths that a list might hold at run time. A pattern could be any path, so it counts as `*`.
 */
export type MaybeListed<Rules, Kind> = Widest<Listed<Rules, Kind>>;

type Widest<Path> = Path extends unknown
  ? [OneLiteral<Path>] extends [never]
    ? '*'
    : OneLiteral<Path>
  : never;

type FieldsIn<Given> = Given extends List ? Given[number] : AnyKey<Given>;

type NamesOrAny<Keys> = Keys extends string | number
  ? IsPattern<Keys> extends true
    ? string
    : NameOf<Keys>
  : never;

/** The names that the option `fields` might list; `string` where its type does not limit them. */
export type ListedFields<Options> =
  IsAny<Options> extends true
    ? string
    : 'fields' extends keyof Options
      ? NamesOrAny<FieldsIn<Options['fields']>>
      : string;

type RequiredNames<Given, Keys = keyof Given> = Keys extends keyof Given
  ? {} extends Pick<Given, Keys>
    ? never
    : NameOf<Keys>
  : never;

/** The names that it is sure to list. Only those may grant, unless they are typed `string`. */
export type SureFields<Options, Given = NonNullable<LookUpEach<Options, 'fields'>>> =
  IsAny<Options> extends true
    ? string
    : [Given] extends [never]
      ? string
      : string extends ListedFields<{ fields: Given }>
        ? string
        : [Given] extends [List]
          ? Certain<Given>
          : RequiredNames<Given>;
