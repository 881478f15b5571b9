// On a partly writable entity, an ORM's methods such as `set` and `update` are retyped, so that
// they accept only the fields that are writable.
import type { IsClosed, IsWhole } from '../access/access.js';
import type { NamedFieldWriters } from '../shape/collections.js';
import type { Deferred } from '../shape/deferred.js';
import type { NameOf, OrElse } from '../shape/literals.js';
import type { HasPatterns } from '../shape/members.js';
import type { At, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { LockedValue, Refused } from '../table/messages.js';
import type { View } from './view.js';

/**
 * The fields that an argument names: `'role'`, `['role']` and `{ role: 1 }` each give `'role'`. A
 * bare `object` could name any field, and gives `string`.
 */
type NamedBy<Given> = Given extends string
  ? Given
  : Given extends readonly unknown[]
    ? Given[number] extends string
      ? Given[number]
      : string
    : OrElse<NameOf<keyof Given>, string>;

/**
 * The fields that a MongoDB update writes: `{ $set: { role } }` gives `'role'`. A pipeline gives
 * `string`, and so does `$rename`, whose values name fields too.
 */
type UpdatedBy<Given> = Given extends List ? string : OrElse<UnderKeys<Given, keyof Given>, string>;

type UnderKeys<Given, Keys extends keyof Given> = Keys extends '$rename'
  ? string
  : Keys extends `$${string}`
    ? NamedBy<NonNullable<Given[Keys]>>
    : NameOf<Keys>;

/**
 * Mongoose merges into nested paths and subdocuments. It replaces a list, a map and untyped data.
 */
type IsMergedInto<Stored> = unknown extends Stored
  ? false
  : Stored extends Leaf | List
    ? false
    : HasPatterns<Stored> extends true
      ? false
      : true;

/**
 * The paths that `{ merge: true }` writes: `{ address: { city: '' } }` gives `address.city`.
 * Mongoose is only sure to merge a top-level field. Whether it replaces an object further down, or
 * one under a dotted key, depends on the schema, which the document's type does not show.
 */
type MergedBy<Given, Value, Access> = Given extends unknown
  ? OrElse<MergedUnder<Given, keyof Given, Value, Access>, string>
  : never;

type MergedUnder<
  Given,
  Keys extends keyof Given,
  Value,
  Access,
> = Keys extends `${string}.${string}` ? Keys : MergedAt<Given[Keys], Value, Access, NameOf<Keys>>;

type MergedAt<Given, Value, Access, Field extends string> = unknown extends Given
  ? Field
  : [
        IsWhole<Access, Field>,
        OrElse<IsMergedInto<NonNullable<Unboxed<At<[Value], Field>>>>, false>,
      ] extends [false, true]
    ? Given extends Leaf | List
      ? Field
      : `${Field}.${OrElse<NameOf<keyof Given>, string>}`
    : Field;

/** Intersected with a parameter's type, it rejects an argument that names a locked path. */
type UnlessLocked<Given, Access, Paths = NamedBy<Given>> = Deferred<
  Given,
  false extends IsWhole<Access, Paths> ? Refused<LockedValue> : unknown
>;

type ResultOf<Key, Entity> = Key extends 'update' | 'increment' | 'decrement'
  ? Promise<Entity>
  : Key extends 'setDataValue' | '$setAttribute'
    ? void
    : Entity;

/** A Mongoose query, without the methods that could add to its update. */
type Pending<Query> = Pick<Query, keyof Query & ('exec' | keyof Promise<unknown>)> & {
  [Key in keyof Query & ('session' | 'orFail' | 'lean')]: (...settings: any[]) => Pending<Query>;
};

/**
 * The retyped method. The compiler compares overloads with `any` for their type parameters, so the
 * entity's own method is still assignable to it.
 */
type FieldWriter<
  Value,
  Access,
  Key,
  Result = ResultOf<Key, View<Value, Access>>,
> = Key extends 'updateOne'
  ? <const Given extends object>(
      update: Given & UnlessLocked<Given, Access, UpdatedBy<Given>>,
      options?: any,
    ) => Pending<Value extends { updateOne(...given: any[]): infer Query } ? Query : never>
  : {
      <const Given extends object>(
        fields: Given &
          UnlessLocked<
            Given,
            Access,
            [Key, Value] extends ['set' | '$set', { markModified: Function }]
              ? MergedBy<Given, Value, Access>
              : NamedBy<Given>
          >,
        type: undefined,
        options: { merge: true; [option: string]: unknown },
      ): Result;
      <const Path extends string>(
        path: Path & UnlessLocked<Path, Access>,
        ...others: any[]
      ): Result;
      <const Given extends object>(
        fields: Given & UnlessLocked<Given, Access>,
        ...others: any[]
      ): Result;
    };

/**
 * The retyped methods of an entity. `Kept` is those that `mutators` lists, which follow that entry
 * instead.
 */
export type EntityWriters<Value, Access, Kept, Keys = Exclude<NamedFieldWriters<Value>, Kept>> = [
  Keys,
] extends [never]
  ? unknown
  : IsClosed<Access> extends true
    ? unknown
    : { readonly [Key in keyof Value & Keys]: FieldWriter<Value, Access, Key> };
