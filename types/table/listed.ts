// Reads the paths out of the type of a rule's list. That type may leave open what the list
// contains, so there are two readings: a path grants only if it is surely listed, and is denied if
// it may be listed.
import type { IsAny } from 'type-fest';
import type { AnyKey, IsPattern, LookUpEach, NameOf, OneLiteral } from '../shape/literals.js';
import type { List } from '../shape/values.js';

/**
 * The literals before and after a rest element. The rest itself, as from `...(flag ? ['a'] : [])`,
 * may be empty, so it does not count.
 */
type AroundRest<Items> = Items extends readonly [infer First, ...infer Others]
  ? OneLiteral<First> | AroundRest<Others>
  : Items extends readonly [...infer Others, infer Last]
    ? OneLiteral<Last> | AroundRest<Others>
    : never;

type EachLiteral<Items> = { [Index in keyof Items]: OneLiteral<Items[Index]> };

type Literals<Items extends List> = number extends Items['length']
  ? AroundRest<Items>
  : EachLiteral<Items>[number];

/**
 * The literals that every member of a union of lists contains: `['a', 'b'] | ['a']` gives `'a'`.
 */
export type Certain<Items, All = Items> = Items extends List
  ? [All] extends [Items]
    ? Literals<Items>
    : CommonParameter<All extends List ? (listed: Literals<All>) => void : (listed: never) => void>
  : never;

type CommonParameter<Takers> = [Takers] extends [(listed: infer Common) => void] ? Common : never;

/** The strings that the list `Rules[Kind]` is sure to contain at run time. Only those may grant. */
export type SurelyListed<Rules, Kind> = Kind extends keyof Rules ? Certain<Rules[Kind]> : never;

/** The strings that the list `Rules[Kind]` might contain at run time. */
export type Listed<Rules, Kind> = Rules extends unknown
  ? ItemsOf<Rules[keyof Rules & Kind]>
  : never;

type ItemsOf<Items> = Items extends List ? Items[number] : never;

/** `Listed` for a deny. A pattern such as `string` could be any path, so it becomes `*`. */
export type MaybeListed<Rules, Kind> = Widest<Listed<Rules, Kind>>;

type Widest<Path> = Path extends unknown
  ? [OneLiteral<Path>] extends [never]
    ? '*'
    : OneLiteral<Path>
  : never;

type FieldsIn<Given> = Given extends List ? Given[number] : AnyKey<Given>;

type NamesOrAny<Keys> = Keys extends string | number
  ? true extends IsPattern<Keys> | (Keys extends '*' ? true : never)
    ? string
    : NameOf<Keys>
  : never;

/**
 * The names that the option `fields` might list; `string` for a `*`, or where its type does not
 * limit them.
 */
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

/**
 * The names that the option `fields` is sure to list, which are the ones that a `*` may grant. It
 * is `string`, for no limit, if the option is missing, has a `*`, or its names are typed `string`.
 */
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
