// What one context grants by itself. `Rules` are its own, and `Added` what its `when` adds just now.
import type { AnyKey, Dotted, Head, LookUp, LookUpEach, NameOf } from '../shape/literals.js';
import type { MaybeListed } from '../table/listed.js';
import type { AddMark, Allowed, DenyAlso, Grant, GrantOf, ValueMark, ValueMarks } from './grant.js';

/** The paths that `values` might limit. */
export type LimitedPaths<Rules> = NameOf<AnyKey<LookUpEach<Rules, 'values'>>>;

/** An empty list for the items leaves a mark that no value fits, or `append` would permit any. */
type NoItemMark<Path, Values> = [Path, Values] extends [`${string}.*`, readonly []]
  ? `${string & Path}.${ValueMark<''>}`
  : never;

/** On a list, it says that `values` limits the items, even where none of those values is left. */
export type LimitedItemsMark = '<= items';

type LimitedItems<Paths> = Paths extends `${infer List}.*` ? `${List}.${LimitedItemsMark}` : never;

/** A nearer list may erase the values for some items. `append` must not then permit any. */
type LastingLimits<Paths, Deny, NearerPaths> = [NearerPaths] extends [never]
  ? never
  : GrantOf<LimitedItems<Paths>, Deny>;

type Marks<Lists, Paths extends keyof Lists = keyof Lists> = Paths extends unknown
  ? ValueMarks<NameOf<Paths>, Lists[Paths]> | NoItemMark<Paths, Lists[Paths]>
  : never;

type ListGrants<Rules, Deny> = 'values' extends keyof Rules
  ? GrantOf<Marks<LookUp<Rules, 'values'>>, Deny>
  : never;

type Meets<Left, Right> = Left extends '*' | Right ? true : Right extends '*' ? true : false;

/** Those of the paths that lead into the value at `Outer`. */
type Inside<Paths, Outer, Whole = Paths> = Paths extends `${infer First}.${infer Tail}`
  ? Meets<First, Head<Outer>> extends false
    ? never
    : Outer extends `${string}.${infer Rest}`
      ? Inside<Tail, Rest, Whole>
      : Whole
  : never;

type EachInside<Paths, Outer> = Paths extends unknown ? Inside<Paths, Outer> : never;

/** The listed values of an object that holds one of the paths, denied only at the other paths. */
type Around<Marks, Deny, Paths> = Marks extends `${infer Outer}.${ValueMark}`
  ? [EachInside<Paths, Outer>] extends [never]
    ? never
    : Grant<Marks, Deny | Exclude<Paths, EachInside<Paths, Outer>>>
  : never;

type ListsAround<Grants, Paths> = Grants extends Grant
  ? Around<Grants['allow'] & `${string}.${ValueMark}`, Grants['deny'], Paths>
  : never;

/** A list of items' values that is replaced from further up becomes an empty one. */
type Emptied<Marks, Outer> = Marks extends `${infer List}.*.${ValueMark}`
  ? Outer extends unknown
    ? NoItemMark<Inside<`${List}.*`, Outer>, []>
    : never
  : never;

type EmptiedLists<Grants, Paths> = Grants extends Grant
  ? GrantOf<Emptied<Grants['allow'] & `${string}.*.${ValueMark}`, Paths>, Grants['deny']>
  : never;

/**
 * A nearer list replaces all that is granted at its path. It leaves the adding and removing of items,
 * and the listed values of an object around it.
 */
type Replaced<Grants, Paths> = [Paths] extends [never]
  ? Grants
  : | DenyAlso<Grants, Paths, `${string}.${AddMark}`>
    | EmptiedLists<Grants, Paths>
    | ([Paths & Dotted] extends [never] ? never : ListsAround<Grants, Paths>);

/**
 * From the farthest to the nearest: `allow`, the context's lists, the state's, and those of heirs.
 * Twin of `withValues`.
 */
type Layered<Allow, Rules, Added, Deny, HeirPaths> = [
  HeirPaths | (AnyKey<Rules | Added> & 'values'),
] extends [never]
  ? GrantOf<Allow, Deny>
  : | Replaced<
        | Replaced<
            Replaced<GrantOf<Allow, Deny>, LimitedPaths<Rules>> | ListGrants<Rules, Deny>,
            LimitedPaths<Added>
          >
        | ListGrants<Added, Deny>,
        HeirPaths
      >
    | LastingLimits<LimitedPaths<Rules | Added>, Deny, HeirPaths | LimitedPaths<Added>>;

type Transitions<Added, Field> = [Field] extends [never]
  ? never
  : 'to' extends keyof Added
    ? ValueMarks<Field, Added['to']>
    : never;

/**
 * `Field` is the one that `to` sets. `Deny` and `HeirPaths` are what the contexts that extend this one
 * deny and limit. Most rules take nothing away, and are spared the rest.
 */
export type OwnGrants<Rules, Added, Field, Deny, HeirPaths> =
  HeirPaths | ((AnyKey<Rules> | AnyKey<Added>) & ('deny' | 'values')) extends never
  ? GrantOf<Allowed<Rules> | Allowed<Added> | Transitions<Added, Field>, Deny>
  : Layered<
      Allowed<Rules> | Allowed<Added> | Transitions<Added, Field>,
      Rules,
      Added,
      Deny | MaybeListed<Rules | Added, 'deny'>,
      HeirPaths
    >;
