// Decides which methods a view removes: the setters of locked fields, the methods that the option
// `mutators` forbids, and the mutating methods of collections and entities.
import type { Simplify } from 'type-fest';
import type { CollectionMutators, ContentOf, EntityMutators } from '../shape/collections.js';
import type { FieldsNamed, PublicFields } from '../shape/fields.js';
import type { Dotted } from '../shape/literals.js';
import type { HasReadonly, SetterKeys } from '../shape/members.js';
import type { MethodOwner } from '../shape/paths.js';
import type { Spellings, Stem } from '../shape/spelling.js';
import type { MaybeListed } from '../table/listed.js';
import type { AnyAccess, Heads, IsClosed, IsWhole, LockedKeys } from './access.js';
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

/**
 * The methods that nested entries such as `'cart.empty'` remove from this object. Such an entry
 * applies to every object of the cart's type, and its paths are checked relative to that object.
 */
type ForbiddenNested<Value, Access, Data, Mutators, Entries> = Entries extends Dotted
  ? MethodOwner<Data, Entries> extends [infer Owner, infer Walked extends string, infer Method]
    ? Value extends Owner
      ? true extends
          | IsClosed<Access>
          | (Method extends Heads<Access, 'deny'> ? true : never)
          | (false extends IsWhole<Access, Within<MaybeListed<Mutators, Entries>, Walked>>
              ? true
              : never)
        ? Method
        : never
      : never
    : never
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
 * The item type of a collection or a reference whose mutating methods a view must remove, and
 * otherwise `never`. They are removed if the access is closed, or if the object is indexed like a
 * list. Any other class may be iterable by coincidence, and is left to the option `mutators`.
 */
export type LockedContent<Value, Access> = [ContentOf<Value>] extends [never]
  ? never
  : number extends keyof Value
    ? ContentOf<Value>
    : IsClosed<Access> extends true
      ? ContentOf<Value>
      : never;

/**
 * The methods that do not exist on the view of an object. `mutators` applies wherever the model's
 * type occurs, including in relations.
 */
export type ForbiddenMethods<Value, Access> =
  | (IsClosed<Access> extends true
      ? SetterKeys<Value> | EntityMutators<Value>
      : Exclude<ForbiddenSetters<SettersByField<Value>, Access>, RedirectedSetters<Value, Access>>)
  | ([LockedContent<Value, Access>] extends [never] ? never : CollectionMutators<Value>)
  | (Access extends [unknown, infer Data, infer Mutators]
      ? | (Value extends Data ? ForbiddenMutators<Mutators, Access> : never)
        | ForbiddenNested<Value, Access, Data, Mutators, keyof Mutators>
      : never);
