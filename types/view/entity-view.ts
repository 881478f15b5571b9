// On a partly writable entity, an ORM's methods such as `set` and `update` are retyped, so that
// they accept only the fields that are writable. On any entity, `get` returns the view of its field.
import type { IsClosed, IsWhole } from '../access/access.js';
import type { Deferred, Unaliased } from '../shape/deferred.js';
import type {
  MongooseDocument,
  NamedFieldWriters,
  ReadersWithoutArguments,
} from '../shape/foreign/entities.js';
import type { NameOf, OrElse } from '../shape/literals.js';
import type { List } from '../shape/values.js';
import type { LockedValue, Refused } from '../table/messages.js';
import type { MemberView, View } from './view.js';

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

/** Mongoose takes a second argument as a prefix for each field, and a third to merge objects. */
type AfterFields<Value> = Value extends MongooseDocument ? [] : any[];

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
      <const Path extends string>(
        path: Path & UnlessLocked<Path, Access>,
        ...others: any[]
      ): Result;
      <const Given extends object>(
        fields: Given & UnlessLocked<Given, Access>,
        ...others: AfterFields<Value>
      ): Result;
    };

type OfferedWriters<Value, Access> =
  IsClosed<Access> extends true ? never : NamedFieldWriters<Value>;

/** The methods of an entity that a view retypes, unless the table classifies them. */
export type RetypedMethods<Value, Access> =
  OfferedWriters<Value, Access> | ReadersWithoutArguments<Value>;

export type EntityParts<Value, Access, Unclassified> = [RetypedMethods<Value, Access>] extends [
  never,
]
  ? unknown
  : {
      readonly [
        Key in keyof Value & Unclassified & RetypedMethods<Value, Access>
      ]: Key extends ReadersWithoutArguments<Value> ? () => any : FieldWriter<Value, Access, Key>;
    };

type FieldView<Value, Access, Field extends keyof Value> = Deferred<
  Field,
  MemberView<Value[Field], Access, Field>
>;

/**
 * It goes before the method's own signatures. The second overload makes the compiler compare it
 * with `any` for `Field`, so that the entity's own method is assignable to it. With an alias, two views
 * would be compared by its variance, which the compiler never finishes computing.
 */
export type FieldReader<Value, Access> = Unaliased<{
  <Field extends keyof Value>(field: Field): FieldView<Value, Access, Field>;
  <Field extends keyof Value>(field: Field): FieldView<Value, Access, Field>;
}>;
