import type { Simplify } from 'type-fest';
import type { CollectionMutators, ContentOf, EntityMutators } from '../shape/collections.js';
import type { FieldsNamed } from '../shape/fields.js';
import type { Dotted } from '../shape/literals.js';
import type { SetterKeys } from '../shape/members.js';
import type { OwnerOf } from '../shape/paths.js';
import type { Stem } from '../shape/spelling.js';
import type { MaybeListed } from '../table/listed.js';
import type { Heads, IsClosed, IsWhole, LockedKeys } from './access.js';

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
  OwnerOf<Data, Entry> extends [infer Owner, infer Walked extends string, infer Method]
    ? `${Walked}${string & FieldsOfSetter<Owner, Method>}` | (Walked extends '' ? never : Entry)
    : never;

/**
 * `apply` would call a setter that `mutators` forbids, so its field is denied with it. A method of a
 * nested object is denied itself, since a wholly writable object would keep it. Twin of
 * `deniedByMutators`.
 */
export type DeniedByMutators<
  Data,
  Mutators,
  Access,
  Entries = ForbiddenMutators<Mutators, Access>,
> = Entries extends unknown ? DeniedWith<Data, Entries> : never;

/** The paths as the nested object sees them: `items`, for `cart.items` under `cart.`. */
type Within<Paths, Walked extends string> = Paths extends `${Walked}${infer Tail}`
  ? Tail
  : `${Paths & string}.` extends Walked
    ? '*'
    : never;

/** An entry such as `'cart.empty'` holds for each object of that type, judged by its own paths. */
type ForbiddenNested<Value, Access, Data, Mutators, Entries> = Entries extends Dotted
  ? OwnerOf<Data, Entries> extends [infer Owner, infer Walked extends string, infer Method]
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

/**
 * What a collection or a reference holds, where its mutators have to go: if it is wholly locked, or
 * is indexed like a list. Any other class that happens to be iterable is left to `mutators`.
 */
export type GuardedContent<Value, Access> = [ContentOf<Value>] extends [never]
  ? never
  : number extends keyof Value
    ? ContentOf<Value>
    : IsClosed<Access> extends true
      ? ContentOf<Value>
      : never;

/** Methods that do not exist on the view. Mutators count wherever the model occurs, relations too. */
export type ForbiddenMethods<Value, Access> =
  | (IsClosed<Access> extends true
      ? SetterKeys<Value> | EntityMutators<Value>
      : ForbiddenSetters<SettersByField<Value>, Access>)
  | ([GuardedContent<Value, Access>] extends [never] ? never : CollectionMutators<Value>)
  | (Access extends [unknown, infer Data, infer Mutators]
      ? | (Value extends Data ? ForbiddenMutators<Mutators, Access> : never)
        | ForbiddenNested<Value, Access, Data, Mutators, keyof Mutators>
      : never);
