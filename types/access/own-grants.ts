// What one context grants by itself. `Rules` are its own, and `Added` what its `when` adds just now.
import type { AnyKey, LookUp, LookUpEach, NameOf } from '../shape/literals.js';
import type { MaybeListed } from '../table/listed.js';
import type { AddMark, Allowed, DenyAlso, GrantOf, ValueMarks } from './grant.js';

/** The paths that `values` might limit. */
export type LimitedPaths<Rules> = NameOf<AnyKey<LookUpEach<Rules, 'values'>>>;

type Marks<Lists, Paths extends keyof Lists = keyof Lists> = Paths extends unknown
  ? ValueMarks<NameOf<Paths>, Lists[Paths]>
  : never;

type ListGrants<Rules, Deny> = 'values' extends keyof Rules
  ? GrantOf<Marks<LookUp<Rules, 'values'>>, Deny>
  : never;

/** A nearer list replaces all that is granted at its path, but not the adding and removing of items. */
type Replaced<Grants, Paths> = DenyAlso<Grants, Paths, `${string}.${AddMark}`>;

/**
 * From the farthest to the nearest: `allow`, the context's lists, the state's, and those of heirs.
 * Twin of `withValues`.
 */
type Layered<Allow, Rules, Added, Deny, HeirPaths> = [
  HeirPaths | (AnyKey<Rules | Added> & 'values'),
] extends [never]
  ? GrantOf<Allow, Deny>
  : Replaced<
      | Replaced<
          Replaced<GrantOf<Allow, Deny>, LimitedPaths<Rules>> | ListGrants<Rules, Deny>,
          LimitedPaths<Added>
        >
      | ListGrants<Added, Deny>,
      HeirPaths
    >;

type Transitions<Added, Field> = [Field] extends [never]
  ? never
  : 'to' extends keyof Added
    ? ValueMarks<Field, Added['to']>
    : never;

/**
 * `Field` is the one that `to` sets. `Deny` and `HeirPaths` are what the contexts that extend this one
 * deny and limit. Most rules take nothing away, and are spared the rest.
 */
export type OwnGrants<Rules, Added, Field, Deny, HeirPaths> = [
  HeirPaths | (AnyKey<Rules | Added> & ('deny' | 'values')),
] extends [never]
  ? GrantOf<Allowed<Rules> | Allowed<Added> | Transitions<Added, Field>, Deny>
  : Layered<
      Allowed<Rules> | Allowed<Added> | Transitions<Added, Field>,
      Rules,
      Added,
      Deny | MaybeListed<Rules | Added, 'deny'>,
      HeirPaths
    >;
