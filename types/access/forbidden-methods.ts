// Decides which methods a view removes: the setters of locked fields, and the methods that the option
// `mutators` or a `deny` forbids.
import type { Simplify } from 'type-fest';
import type { FieldsNamed, PublicFields } from '../shape/fields.js';
import type { ContentOf } from '../shape/foreign/collections.js';
import type { Dotted } from '../shape/literals.js';
import type { HasReadonly, SetterKeys } from '../shape/members.js';
import type { MethodOwner } from '../shape/paths.js';
import type { Spellings, Stem } from '../shape/spelling.js';
import type { MaybeListed } from '../table/listed.js';
import type { AnyAccess, IsClosed, IsWhole, LockedKeys } from './access.js';
import type { Grant } from './grant.js';

/** For each field, the setters that write it. */
type SettersByField<Value> = Value extends unknown
  ? Simplify<{
      [Setter in SetterKeys<Value> as string & FieldsNamed<Value, Stem<Setter, 'set'>>]: Setter;
    }>
  : never;

type ForbiddenSetters<Setters, Access> = Setters[keyof Setters & LockedKeys<Access, keyof Setters>];

/** The entries of `mutators` that list a path which is not writable. */
type ForbiddenMutators<Mutators, Access, Names = keyof Mutators> = Names extends unknown
  ? false extends IsWhole<Access, MaybeListed<Mutators, Names>>
    ? Names
    : never
  : never;

type FieldsOfSetter<Owner, Method, Name = Stem<Method, 'set'>> = Name extends string
  ? Owner extends unknown
    ? FieldsNamed<Owner, Name>
    : never
  : never;

type DeniedWith<Data, Entry> =
  MethodOwner<Data, Entry> extends [infer Owner, infer Walked extends string, infer Method]
    ? `${Walked}${string & FieldsOfSetter<Owner, Method>}` | (Walked extends '' ? never : Entry)
    : never;

/**
 * The paths to deny because of `mutators`. A forbidden setter denies its field, since `apply` would
 * call it. A forbidden method of a nested object is denied as a path, since a wholly writable
 * object would keep the method. The runtime does the same in `deniedByMutators`.
 */
export type DeniedByMutators<
  Data,
  Mutators,
  Access,
  Entries = ForbiddenMutators<Mutators, Access>,
> = Entries extends unknown ? DeniedWith<Data, Entries> : never;

/** Makes paths relative to a nested object: `cart.items` within `cart.` gives `items`. */
type Within<Paths, Walked extends string> = Paths extends `${Walked}${infer Tail}`
  ? Tail
  : `${Paths & string}.` extends Walked
    ? '*'
    : never;

type SegmentsOf<Paths> = Paths extends `${infer First}.${infer Tail}`
  ? First | SegmentsOf<Tail>
  : Paths;

/** The grants that do not deny the field. `immutable`, `frozen` and guards count as denies here. */
type NotDenying<Granted, Field> = Granted extends Grant
  ? [Spellings<Granted['deny'], Field>] extends [never]
    ? Granted
    : never
  : never;

type AreWritableFor<Access, Paths, Field> = Access extends AnyAccess
  ? IsWhole<[NotDenying<Access[0], Field>], Paths>
  : never;

type AssignableFields<Value, Fields> = Fields extends keyof Value
  ? HasReadonly<Pick<Value, Fields>> extends true
    ? never
    : Fields
  : never;

/**
 * Whether an entry of `mutators` says where its setter stores the value, and that place is
 * writable. `setToken: ['props.token']` does, since its path contains the field's name.
 * `setRole: ['audit']` may only list a side effect, and so may any entry for a setter whose field
 * is public and assignable.
 */
type IsRedirected<Value, Access, Paths, Field> = [
  AssignableFields<Value, PublicFields<Value, Field>>,
  AreWritableFor<Access, Paths, Field>,
] extends [never, true]
  ? [Spellings<SegmentsOf<Paths>, Field>] extends [never]
    ? false
    : true
  : false;

type RedirectedBy<Value, Access, Data, Mutators, Entries = keyof Mutators> = Entries extends unknown
  ? MethodOwner<Data, Entries> extends [
      infer Owner,
      infer Walked extends string,
      infer Method extends SetterKeys<Value>,
    ]
    ? [
        Value,
        IsRedirected<
          Value,
          Access,
          Within<MaybeListed<Mutators, Entries>, Walked>,
          Stem<Method, 'set'>
        >,
      ] extends [Owner, true]
      ? Method
      : never
    : never
  : never;

/**
 * The setters that their entry in `mutators` permits, though no rule allows a field of that name.
 */
type RedirectedSetters<Value, Access> = Access extends [unknown, infer Data, infer Mutators]
  ? RedirectedBy<Value, Access, Data, Mutators>
  : never;

/**
 * The item type of a collection or a reference whose items a view must lock, and otherwise `never`.
 * That is so if the access is closed, or if the object is indexed like a list. Any other class may
 * be iterable by coincidence.
 */
export type LockedContent<Value, Access> = [ContentOf<Value>] extends [never]
  ? never
  : number extends keyof Value
    ? ContentOf<Value>
    : IsClosed<Access> extends true
      ? ContentOf<Value>
      : never;

/** The paths of an entry that `withdrawn-methods` has added or replaced. */
export type Withdrawn = readonly ['<withdrawn>'];

/** An entry of `mutators` as it applies to one object, with paths that are relative to it. */
type Entry<Method = unknown, Paths = unknown, IsReader = unknown> = [Method, Paths, IsReader];

type IsEmpty<Paths> = [Paths] extends [never] ? true : false;

/**
 * An entry applies to every object of its owner's type: `promote` to the model, also in a relation,
 * and `'cart.empty'` to each cart.
 */
type EntriesFor<Value, Data, Mutators, Names = keyof Mutators> = Names extends keyof Mutators
  ? (Names extends Dotted ? MethodOwner<Data, Names> : [Data, '', Names]) extends [
      infer Owner,
      infer Walked extends string,
      infer Method,
    ]
    ? Value extends Owner
      ? Mutators[Names] extends Withdrawn
        ? Entry<Method, Withdrawn>
        : Entry<
            Method,
            Within<MaybeListed<Mutators, Names>, Walked>,
            IsEmpty<MaybeListed<Mutators, Names>>
          >
      : never
    : never
  : never;

type EntriesOf<Value, Access> = Access extends [unknown, infer Data, infer Mutators]
  ? EntriesFor<Value, Data, Mutators>
  : never;

/** The methods of the object that have an entry in `mutators`. */
export type ListedMethods<Value, Access> = EntriesOf<Value, Access>[0];

/** For each alternative, whether the grants that do not deny the method let it write its paths. */
type MayCall<Access, Method, Paths> = Access extends AnyAccess
  ? [NotDenying<Access[0], Method>] extends [never]
    ? false
    : IsWhole<[NotDenying<Access[0], Method>], Paths>
  : never;

type ForbiddenEntries<Entries, Access> = Entries extends Entry
  ? Entries extends Entry<unknown, unknown, true>
    ? never
    : [Entries[1]] extends [string]
      ? false extends MayCall<Access, Entries[0], Entries[1]>
        ? Entries[0]
        : never
      : Entries[0]
  : never;

/** The methods that do not exist on the view of an object. */
export type ForbiddenMethods<Value, Access> =
  | ([IsClosed<Access>, LockedContent<Value, Access>] extends [false, never]
      ? Exclude<ForbiddenSetters<SettersByField<Value>, Access>, RedirectedSetters<Value, Access>>
      : SetterKeys<Value>)
  | (Access extends [unknown, unknown, unknown]
      ? ForbiddenEntries<EntriesOf<Value, Access>, Access>
      : never);
