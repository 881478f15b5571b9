// The result type of `changes`.
import type { IsClosed, IsOpen, Step } from '../access/access.js';
import type { RuleKeys } from '../access/keys.js';
import type { IsLimited } from '../access/value-lists.js';
import type { Fields } from '../shape/fields.js';
import type { IsPattern } from '../shape/literals.js';
import type { MethodKeys } from '../shape/members.js';
import type { Anything, Leaf } from '../shape/values.js';
import type { Unlocked } from '../view/locks.js';

export type Changes<Source> = Source extends unknown
  ? {
      -readonly [
        Key in keyof Fields<Source> as Exclude<Key, MethodKeys<Source> | symbol>
      ]?: Fields<Source>[Key];
    }
  : never;

/** If the record is a view, the model's type is used instead, since changes are not read-only. */
export type ChangesOf<Source, Data> = Changes<[Source] extends [object & Unlocked] ? Source : Data>;

type HasInside<Value> = Anything extends Value ? true : Value extends Leaf ? never : true;

/** `true` if any alternative of the access may write the member, or something inside it. */
type MayChange<Member, Access, Key> = Access extends unknown
  ? true extends IsOpen<Access, Key> | IsLimited<Access, Key>
    ? true
    : IsClosed<Step<Access, Key>> extends true
      ? never
      : HasInside<Member>
  : never;

type RuleFor<Key extends PropertyKey> = IsPattern<Key> extends true ? '*' : Key;

/** The access that covers everything that the builder may have written: see `WithReach`. */
export type ReachOf<Access> = Access extends { reach: infer Reach } ? Reach : Access;

type Reachable<All, Access> = All extends unknown
  ? {
      [
        Key in keyof All as true extends MayChange<All[Key], ReachOf<Access>, RuleFor<Key>>
          ? Key
          : never
      ]: All[Key];
    }
  : never;

/** The keys that rules name under an index signature, as optional properties. */
type NamedEntries<All, Keys> = { [Key in string & Keys]?: All[Key & keyof All] };

/** `All`, the type of the changes, without the fields that the access cannot have changed. */
export type ExactChanges<All, Access> = All extends unknown
  ? [RuleKeys<All, ReachOf<Access>, 'allow'>] extends [never]
    ? Reachable<All, Access>
    : Reachable<All, Access> &
        Reachable<NamedEntries<All, RuleKeys<All, ReachOf<Access>, 'allow'>>, Access>
  : never;
