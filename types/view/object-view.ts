// The view of an object is an intersection of parts, such as its open and its locked fields. The
// parts share no key, since compiler versions disagree on a key that is `readonly` in only one
// part. Keys are filtered and never renamed, which keeps their docs and "go to definition". No
// mapped type of a view has its own alias, or the compiler would compute its variance to compare
// two views.
import type { Primitive } from 'type-fest';
import type { IsAllOpen, IsClosed, IsOpen, Step } from '../access/access.js';
import type { ForbiddenMethods, LockedContent } from '../access/forbidden-methods.js';
import type { LockedKeysOf, OpenDataKeys, RuleKeys } from '../access/keys.js';
import type { UnclassifiedMethods } from '../access/unclassified-methods.js';
import type { IsCallableObject, IsPlainFunction } from '../shape/callables.js';
import type { Cached } from '../shape/deferred.js';
import type { NamedFieldReaders } from '../shape/foreign/entities.js';
import type { IsPattern, LookUp } from '../shape/literals.js';
import type {
  DeclaredKeys,
  FunctionKeys,
  HasPatterns,
  HasReadonly,
  Member,
  KeysExcept,
  MethodKeys,
} from '../shape/members.js';
import type { CallableView } from './callable-view.js';
import type { FunctionView } from './collection-view.js';
import type { EntityParts, FieldReader, RetypedMethods } from './entity-view.js';
import type { Locked, LocksFor, PathLocks } from './locks.js';
import type { Inside } from './relations.js';
import type { LockedMethod, UnclassifiedParts } from './unclassified.js';
import type { Restricted } from './view.js';

type LockedMember<Member, Access, Key> = Member extends Primitive
  ? Member
  : Cached<Restricted<Member, Step<Access, Key>>>;

/** An entry of a record is a member like any other, so a function in it is a method. */
type LockedEntry<Entry, Access, Key> =
  IsPlainFunction<NonNullable<Entry>> extends true
    ? LockedMethod<Entry, symbol>
    : LockedMember<Entry, Access, Key>;

type FieldParts<Value, Access, Open extends keyof Value, Locked extends keyof Value> = {
  [Key in Open]: Value[Key];
} & { readonly [Key in Locked]: LockedMember<Value[Key], Access, Key> };

type LockedFunction<Member, Key, Value, Access> = Member extends unknown
  ? IsCallableObject<Member> extends true
    ? CallableView<Member, Step<Inside<Access>, Key>>
    : Key extends NamedFieldReaders<Value>
      ? FieldReader<Value, Access> & FunctionView<Member, Key, Value, Access>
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
    : { readonly [Key in keyof Value]: LockedEntry<Value[Key], Access, '*'> };

/**
 * The keys of a record that rules name, as optional properties. If the record lacks such a key, a
 * read gives what every object inherits under that name, such as `constructor`.
 */
type RuleKeyParts<Value, Access, Open, Locked> = (HasReadonly<Patterns<Value>> extends true
  ? { readonly [Key in string & Open]?: Member<Value, Key> | LookUp<Object, Key> }
  : { [Key in string & Open]?: Member<Value, Key> | LookUp<Object, Key> }) & {
  readonly [Key in string & Locked]?:
    LockedEntry<Member<Value, Key>, Access, Key> | LookUp<Object, Key>;
};

type RecordParts<Value, Access, Named, Locked> = Value extends unknown
  ? PatternPart<Patterns<Value>, Access> &
      RuleKeyParts<Value, Access, Exclude<Named, Locked>, Named & Locked>
  : never;

type DataParts<Value, Access, Locked, Fields> = FieldParts<
  Value,
  Inside<Access>,
  keyof Value & Exclude<Fields, Locked>,
  keyof Value & Fields & Locked
>;

type CallableParts<Value, Access, Replaceable, Callable> = [Replaceable] extends [never]
  ? FunctionParts<Value, Access, never, keyof Value & Callable>
  : FunctionParts<
      Value,
      Access,
      keyof Value & Callable & Replaceable,
      keyof Value & Exclude<Callable, Replaceable>
    >;

type MethodParts<Value, Access, Replaceable, Unclassified> = CallableParts<
  Value,
  Access,
  Replaceable,
  Exclude<FunctionKeys<Value>, ForbiddenMethods<Value, Access> | Unclassified>
> &
  ([Unclassified] extends [never]
    ? unknown
    : EntityParts<Value, Access, Unclassified> &
        UnclassifiedParts<
          Value,
          Access,
          Exclude<Unclassified, RetypedMethods<Value, Access>>,
          Replaceable
        >);

/** The function fields that may be replaced. A method never may, even if `allow` names it. */
type OpenFunctions<Value, Locked> =
  FunctionKeys<Value> extends Locked
    ? never
    : Exclude<FunctionKeys<Value>, Locked | MethodKeys<Value>>;

type Parts<Value, Access, Locked> = ([FunctionKeys<Value>] extends [never]
  ? DataParts<Value, Access, Locked, DeclaredKeys<Value>>
  : DataParts<Value, Access, Locked, Exclude<DeclaredKeys<Value>, FunctionKeys<Value>>> &
      MethodParts<
        Value,
        Access,
        OpenFunctions<Value, Locked>,
        UnclassifiedMethods<Value, Access>
      >) &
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
