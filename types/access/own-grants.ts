// The grants of one context, without those that it inherits. `Rules` is the context's entry in the
// table, and `Added` is what its `when` adds in the current state.
//
// Most of this file is about `values`, where the nearest list for a path overrides all else that is
// granted there. From the farthest to the nearest, the layers are: `allow`, the context's `values`,
// the state's `values`, and the `values` of the contexts that extend this one.
import type { AnyKey, Dotted, Head, LookUp, LookUpEach, NameOf } from '../shape/literals.js';
import type { MaybeListed } from '../table/listed.js';
import type { AddMark, Allowed, DenyAlso, Grant, GrantOf, ValueMark, ValueMarks } from './grant.js';

/** The paths that `values` may have a list for. */
export type LimitedPaths<Rules> = NameOf<AnyKey<LookUpEach<Rules, 'values'>>>;

/**
 * For `values: { 'tags.*': [] }`, a marker path that no value matches. Without any marker the items
 * would not look limited, and `append` would permit every value.
 */
type NoItemMark<Path, Values> = [Path, Values] extends [`${string}.*`, readonly []]
  ? `${string & Path}.${ValueMark<''>}`
  : never;

/** A marker on a list. It says that `values` limits the items, even if no listed value is left. */
export type LimitedItemsMark = '<= items';

type LimitedItems<Paths> = Paths extends `${infer List}.*` ? `${List}.${LimitedItemsMark}` : never;

/**
 * A nearer list may override the `values` for a list's items, and `append` would then permit any
 * value. This adds a `LimitedItemsMark`, which keeps the items limited.
 */
type LastingLimits<Paths, Deny, NearerPaths> = [NearerPaths] extends [never]
  ? never
  : GrantOf<LimitedItems<Paths>, Deny>;

/** The marker paths for all the lists of one `values`. */
type Marks<Lists, Paths extends keyof Lists = keyof Lists> = Paths extends unknown
  ? ValueMarks<NameOf<Paths>, Lists[Paths]> | NoItemMark<Paths, Lists[Paths]>
  : never;

type ListGrants<Rules, Deny> = 'values' extends keyof Rules
  ? GrantOf<Marks<LookUp<Rules, 'values'>>, Deny>
  : never;

/** Whether two segments can name the same key. */
type Meets<Left, Right> = Left extends '*' | Right ? true : Right extends '*' ? true : false;

/** The path if it is inside the value at `Outer`, as `a.b` is inside `a`, and otherwise `never`. */
type Inside<Paths, Outer, Whole = Paths> = Paths extends `${infer First}.${infer Tail}`
  ? Meets<First, Head<Outer>> extends false
    ? never
    : Outer extends `${string}.${infer Rest}`
      ? Inside<Tail, Rest, Whole>
      : Whole
  : never;

type EachInside<Paths, Outer> = Paths extends unknown ? Inside<Paths, Outer> : never;

/**
 * Keeps the listed values of an object when a nearer list is for a path inside it: the `null` for
 * `payment` survives a list for `payment.method`. The rest of `Paths` still apply as denies.
 */
type Around<Marks, Deny, Paths> = Marks extends `${infer Outer}.${ValueMark}`
  ? [EachInside<Paths, Outer>] extends [never]
    ? never
    : Grant<Marks, Deny | Exclude<Paths, EachInside<Paths, Outer>>>
  : never;

type ListsAround<Granted, Paths> = Granted extends Grant
  ? Around<Granted['allow'] & `${string}.${ValueMark}`, Granted['deny'], Paths>
  : never;

/** If a nearer list is for a parent of `tags.*`, the list for those items becomes an empty one. */
type Emptied<Marks, Outer> = Marks extends `${infer List}.*.${ValueMark}`
  ? Outer extends unknown
    ? NoItemMark<Inside<`${List}.*`, Outer>, []>
    : never
  : never;

type EmptiedLists<Granted, Paths> = Granted extends Grant
  ? GrantOf<Emptied<Granted['allow'] & `${string}.*.${ValueMark}`, Paths>, Granted['deny']>
  : never;

/**
 * The grants that are left once nearer lists override `Paths`. Those paths are denied, except that
 * `append` and `resize` stay, and so do the listed values of an object that contains such a path.
 */
type Replaced<Granted, Paths> = [Paths] extends [never]
  ? Granted
  : | DenyAlso<Granted, Paths, `${string}.${AddMark}`>
    | EmptiedLists<Granted, Paths>
    | ([Paths & Dotted] extends [never] ? never : ListsAround<Granted, Paths>);

/**
 * Applies the layers from the farthest to the nearest. The runtime does the same in `withValues`.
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

/** The marker paths for the state's `to`. */
export type Transitions<Added, Field> = [Field] extends [never]
  ? never
  : 'to' extends keyof Added
    ? ValueMarks<Field, Added['to']>
    : never;

/**
 * `Field` is the state field that `to` sets. `Deny` and `HeirPaths` are the paths in `deny` and in
 * `values` of the contexts that extend this one. Rules without `deny` or `values`, which are the
 * most common, skip the layers.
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
