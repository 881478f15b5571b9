// The view of an object is an intersection of parts, such as its open and its locked fields. The
// parts share no key, since compiler versions disagree on a key that is `readonly` in only one
// part. Keys are filtered and never renamed, which keeps their docs and "go to definition". No
// mapped type of a view has its own alias, or the compiler would compute its variance to compare
// two views.
import type { Primitive } from 'type-fest';
import type { IsAllOpen, IsClosed, IsOpen, Step } from '../access/access.js';
import type { ForbiddenMethods, LockedContent } from '../access/forbidden-methods.js';
import type { LockedKeysOf, OpenDataKeys, RuleKeys } from '../access/keys.js';
import type { IsCallableObject } from '../shape/callables.js';
import type { EntityMutators, EntityReaders } from '../shape/collections.js';
import type { Cached } from '../shape/deferred.js';
import type { IsPattern, LookUp } from '../shape/literals.js';
import type {
  DeclaredKeys,
  FunctionKeys,
  HasPatterns,
  HasReadonly,
  Member,
  KeysExcept,
} from '../shape/members.js';
import type { CallableView } from './callable-view.js';
import type { FunctionView } from './collection-view.js';
import type { EntityWriters } from './entity-view.js';
import type { Locked, LocksFor, PathLocks } from './locks.js';
import type { Inside } from './relations.js';
import type { Restricted } from './view.js';

type LockedMember<Member, Access, Key> = Member extends Primitive
  ? Member
  : Cached<Restricted<Member, Step<Access, Key>>>;

type FieldParts<Value, Access, Open extends keyof Value, Locked extends keyof Value> = {
  [Key in Open]: Value[Key];
} & { readonly [Key in Locked]: LockedMember<Value[Key], Access, Key> };

type LockedFunction<Member, Key, Value, Access> = Member extends unknown
  ? IsCallableObject<Member> extends true
    ? CallableView<Member, Step<Inside<Access>, Key>>
    : FunctionView<Member, Key, Value, Access>
  : never;

type FunctionParts<Value, Access, Open extends keyof Value, Locked extends keyof Value> = {
  [Key in Open]: FunctionView<Value[Key], Key, Value, Access>;
} & { readonly [Key in Locked]: LockedFunction<Value[Key], Key, Value, Access> };

type Patterns<Value> = {
  [Key in keyof Value as IsPattern<Key> extends true ? Key : never]: Value[Key];
};

/**
 * An index signature stands for the keys that no rule names, so only the rules for `*` apply to it.
 */
type PatternPart<Value, Access> =
  IsOpen<Access, '*'> extends true
    ? Value
    : { readonly [Key in keyof Value]: LockedMember<Value[Key], Access, '*'> };

/**
 * The keys of a record that rules name, as optional properties. If the record lacks such a key, a
 * read gives what every object inherits under that name, such as `constructor`.
 */
type RuleKeyParts<Value, Access, Open, Locked> = (HasReadonly<Patterns<Value>> extends true
  ? { readonly [Key in string & Open]?: Member<Value, Key> | LookUp<Object, Key> }
  : { [Key in string & Open]?: Member<Value, Key> | LookUp<Object, Key> }) & {
  readonly [Key in string & Locked]?:
    LockedMember<Member<Value, Key>, Access, Key> | LookUp<Object, Key>;
};

type RecordParts<Value, Access, Named, Locked> = Value extends unknown
  ? PatternPart<Patterns<Value>, Access> &
      RuleKeyParts<Value, Access, Exclude<Named, Locked>, Named & Locked>
  : never;

type MemberParts<Value, Access, Locked, Fields, Functions> = FieldParts<
  Value,
  Inside<Access>,
  keyof Value & Exclude<Fields, Locked>,
  keyof Value & Fields & Locked
> &
  ([Functions] extends [never]
    ? unknown
    : FunctionParts<
        Value,
        Access,
        keyof Value & Exclude<Functions, Locked>,
        keyof Value & Functions & Locked
      >);

type ListedMutators<Value, Access> = Access extends [unknown, infer Data, infer Mutators]
  ? Value extends Data
    ? keyof Mutators
    : never
  : never;

/**
 * The methods that the view removes. An ORM's method that can write any field is removed as soon as
 * one field is locked, unless `mutators` lists it.
 */
type DroppedMethods<Value, Access> =
  ForbiddenMethods<Value, Access> | Exclude<EntityMutators<Value>, ListedMutators<Value, Access>>;

/** Puts some of the ORM's methods back, retyped so that they cannot write a locked field. */
type EntityParts<Value, Access> = [EntityMutators<Value>] extends [never]
  ? unknown
  : EntityReaders<Value> & EntityWriters<Value, Access, ListedMutators<Value, Access>>;

type Parts<Value, Access, Locked> = ([FunctionKeys<Value>] extends [never]
  ? MemberParts<Value, Access, Locked, DeclaredKeys<Value>, never>
  : MemberParts<
      Value,
      Access,
      Locked,
      Exclude<DeclaredKeys<Value>, FunctionKeys<Value>>,
      Exclude<FunctionKeys<Value>, DroppedMethods<Value, Access>>
    > &
      EntityParts<Value, Access>) &
  (HasPatterns<Value> extends true
    ? RecordParts<Value, Inside<Access>, RuleKeys<Value, Access>, Locked>
    : unknown);

/**
 * The view of an object, without its marker. If every member is writable, the object keeps its
 * type, including private members. A collection does not, since permission to write its items is
 * not permission to add any.
 */
export type ObjectShape<Value, Access> =
  IsAllOpen<Access> extends true
    ? [LockedContent<Value, Access>] extends [never]
      ? Value
      : Parts<Value, Access, LockedKeysOf<Value, Access>>
    : Parts<Value, Access, LockedKeysOf<Value, Access>>;

type SplitData<Value, Access, Open extends keyof Value> = keyof Value extends Open
  ? ObjectShape<Value, Access> & LocksFor<Value, Access>
  : IsClosed<Access> extends true
    ? FieldParts<Value, Inside<Access>, never, keyof Value> & Locked
    : FieldParts<Value, Access, Open, KeysExcept<Value, Open>> & PathLocks<Value, Access>;

/** A cheaper equivalent of `ObjectShape & LocksFor` for plain data, which most objects are. */
export type DataView<Value, Access> = SplitData<Value, Access, OpenDataKeys<Value, Access>>;
