// A shortcut for `extends` where contexts have one parent and no `values`. It joins the links of
// such a chain into as few grants as it can. Otherwise a chain with a `deny` in each link would
// have a grant for each, and every later step would visit them all.
//
//   base: { allow: ['a'], deny: ['x'] }, heir: { extends: ['base'], allow: ['b'] }
//   gives heir the one grant { allow: 'a' | 'b'; deny: 'x' }, since `x` takes nothing from `b`.
import type { AsOne } from '../shape/deferred.js';
import type { AnyKey, Head, LookUp, NameOf, OneLiteral, OrElse } from '../shape/literals.js';
import type { Certain, MaybeListed } from '../table/listed.js';
import type { Allowed, GrantOf } from './grant.js';
import type { Transitions } from './own-grants.js';
import type { RulesWhen, StateAndField } from './state-tables.js';

/** The contexts that the rules are sure to extend. A numeric enum names one by a number. */
export type Parents<Rules> = 'extends' extends keyof Rules ? NamesIn<Rules['extends']> : never;

type NamesIn<Names> = Certain<{ [Index in keyof Names]: NameOf<Names[Index]> }>;

/**
 * One or more contexts in a row, which give one grant. `heads` are the first segments of `allow`,
 * and an heir can join the link unless one of its heads is in `clashes`.
 */
interface Link<
  out Names = unknown,
  out Allow = string,
  out Deny = string,
  out Parent = string,
  out Heads = string,
  out Clashes = string,
> {
  names: Names;
  allow: Allow;
  deny: Deny;
  parent: Parent;
  heads: Heads;
  clashes: Clashes;
}

/**
 * The first segments of the heirs' paths that the denies could affect. With `mutators` that is any,
 * since a deny then also withholds a setter that writes elsewhere: see `IsRedirected`. So it is for
 * a link that allows nothing, whose denies would otherwise not be in the access at all.
 */
type Clashes<Allow, Denied, Options> = [Denied] extends [never]
  ? never
  : [Allow] extends [never]
    ? string
    : ('*' & Denied) | ('mutators' & AnyKey<Options>) extends never
      ? Denied | '*'
      : string;

type LinkWith<Name, Allow, Deny, Parent, Options> = Link<
  Name,
  Allow,
  Deny,
  Parent,
  Head<Allow>,
  Clashes<Allow, Head<Deny>, Options>
>;

/** `Added` is what the context's `when` adds, and `Field` the state field that `to` sets. */
type LinkOf<Name, Rules, Added, Field, Options> = AnyKey<Rules | Added> & 'values' extends never
  ? LinkWith<
      Name,
      Allowed<Rules> | Allowed<Added> | Transitions<Added, Field>,
      MaybeListed<Rules | Added, 'deny'>,
      Parents<Rules>,
      Options
    >
  : false;

/**
 * Each context as a `Link`, or `false` if it needs the general walk. The condition caches the
 * result, and the intersection keeps a union of tables from giving the links of each.
 */
export type Links<Table, In extends StateAndField, Options> =
  AsOne<Table> extends unknown
    ? {
        [Name in keyof Table & string]: LinkOf<
          Name,
          Table[Name],
          RulesWhen<Table[Name], In[0]>,
          In[1],
          Options
        >;
      }
    : never;

/** Two links as one, or the heir's alone if they clash or form a cycle. */
type Join<Heir extends Link, Next> = Next extends Link
  ? (Heir['heads'] & Next['clashes']) | (Heir['names'] & Next['names']) extends never
    ? Link<
        Heir['names'] | Next['names'],
        Heir['allow'] | Next['allow'],
        Heir['deny'] | Next['deny'],
        Next['parent'],
        Heir['heads'] | Next['heads'],
        Heir['clashes'] | Next['clashes']
      >
    : Heir
  : Heir;

type JoinParent<All, Heir> = Heir extends Link
  ? OneLiteral<Heir['parent']> extends infer Parent extends keyof All
    ? [Parent] extends [never]
      ? Heir
      : Join<Heir, All[Parent]>
    : Heir
  : Heir;

type Doubled<All> = All extends unknown
  ? { [Name in keyof All]: JoinParent<All, All[Name]> }
  : never;

/**
 * The longest link from a context. Each round joins every link with its parent's, so fifty contexts
 * take six rounds, whose results they all share.
 */
type Longest<All, Name> = Name extends keyof All ? Grown<All, Name, All[Name]> : false;

/** A link that has no parent, or the same one after another round, is complete. */
type Grown<All, Name, Current> = Current extends Link<unknown, string, string, never> | false
  ? Current
  : Current extends LookUp<Doubled<All>, Name>
    ? Current
    : Longest<Doubled<All>, Name>;

/** The contexts at which the shortcut ends, with the denies of their heirs. */
export type Rest<Names = string, Deny = string> = [names: Names, deny: Deny];

/** The grants along the chain from `Name`, and a `Rest` where it forks or has `values`. */
export type Chain<All, Name, Deny, Granted = never, Seen = never> = Name | Seen extends Seen
  ? Granted
  : OrElse<Longest<All, OneLiteral<Name>>, false> extends infer Next extends Link
    ? Chain<
        All,
        Next['parent'],
        Deny | Next['deny'],
        Granted | GrantOf<Next['allow'], Deny | Next['deny']>,
        Seen | Name
      >
    : Granted | Rest<Name, Deny>;

type Branches<All, Names, Deny> = Names extends unknown ? Chain<All, Names, Deny> : never;

/** Follows each branch of one fork. Doing so at every fork would be exponential in a diamond. */
export type PastFork<All, Found> = Found extends Rest ? Branches<All, Found[0], Found[1]> : Found;
