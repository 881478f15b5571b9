// Objects that hold other objects behind methods: the collections and references of an ORM, and
// the user's own. They are known by shape, so none needs setting up.
import type { DeclaredKeys, FunctionKeys } from './members.js';

/** Immutable.js and Effect never change a value in place, whatever a method's name or result. */
export type Persistent = { withMutations: Function } | { pipe: Function };

/** The items of a collection, or the target of a reference. Nothing for any other object. */
export type ContentOf<Value> = Value extends Persistent
  ? never
  : Value extends Iterable<infer Item>
    ? Item
    : Value extends { unwrap(): infer Target }
      ? Target
      : never;

type Adding = 'add' | 'append' | 'enqueue' | 'insert' | 'prepend' | 'push' | 'put' | 'unshift';
type Removing = 'clear' | 'delete' | 'dequeue' | 'pop' | 'pull' | 'remove' | 'shift' | 'splice';
type Changing = 'assign' | 'move' | 'replace' | 'reset' | 'reverse' | 'set' | 'sort' | 'update';

/** `add` and `addToSet`, but not `address`. The last few are Mongoose's and MikroORM's. */
type MutatorName =
  | `${Adding | Removing | Changing}${Capitalize<string>}`
  | '$pop'
  | '$shift'
  | 'nonAtomicPush'
  | 'hydrate'
  | 'takeSnapshot';

declare const probe: unique symbol;
type Probe = { [probe]: true };

/** Only the type `this` follows the intersection, which tells it from the class by name. */
type ReturnsNewCollection<Value, Key extends keyof Value> = (Value & Probe)[Key] extends (
  ...parameters: any[]
) => infer Result
  ? [Result] extends [Probe]
    ? false
    : Key extends keyof Result
      ? true
      : false
  : false;

/** The methods that change a collection in place. One that returns a new collection does not. */
export type CollectionMutators<Value, Keys = FunctionKeys<Value>> = Keys extends MutatorName &
  keyof Value
  ? ReturnsNewCollection<Value, Keys> extends true
    ? never
    : Keys
  : never;

type MongooseMutator = 'set' | '$set' | '$inc' | 'init' | 'overwrite' | 'updateOne' | 'replaceOne';
type SequelizeMutator =
  'set' | 'setAttributes' | 'setDataValue' | 'update' | 'increment' | 'decrement';
type ObjectionMutator =
  '$set' | '$setJson' | '$setDatabaseJson' | '$setRelated' | '$appendRelated' | '$id' | '$query';
type LucidMutator =
  | 'fill'
  | 'merge'
  | '$setAttribute'
  | '$setRelated'
  | '$pushRelated'
  | '$consumeAdapterResult'
  | 'lockForUpdate';

/** The methods with which an ORM's entity writes any of its fields. */
export type EntityMutators<Value> =
  | (Value extends { markModified: Function } ? MongooseMutator : never)
  | (Value extends { setDataValue: Function } ? SequelizeMutator : never)
  | (Value extends { $setJson: Function } ? ObjectionMutator : never)
  | (Value extends { $setAttribute: Function } ? LucidMutator : never)
  | (Value extends { toReference: Function; toPOJO: Function } ? 'assign' : never);

/** Those of them that write no more than the fields in their first argument. */
export type NamedFieldWriters<Value> = EntityMutators<Value> &
  (
    | SequelizeMutator
    | '$inc'
    | 'updateOne'
    | 'merge'
    | '$setAttribute'
    | 'assign'
    | (Value extends { markModified: Function } ? '$set' : never)
  );

/** Without an argument, Objection's `$id` only reads. */
export type EntityReaders<Value> = Value extends { $setJson: Function }
  ? { readonly $id: () => any }
  : unknown;

/** An ORM's own machinery. None of it is the user's data. */
type Machinery =
  // Mongoose's connection, collection and schema.
  | { useDb: Function }
  | { ensureIndex: Function }
  | { pathType: Function }
  // Sequelize itself.
  | { getQueryInterface: Function }
  // Objection's query builder.
  | { withGraphFetched: Function }
  // Lucid's database client, and the client and query builders of a relation.
  | { getWriteClient: Function }
  | { relation: { boot: Function } }
  | { knexQuery: unknown }
  // MikroORM's description of a property.
  | { fieldNames: unknown; runtimeType: unknown };

/** Whether it leads to hundreds of types in a step or two. Each type of schema.org has this key. */
export type IsSprawling<Value> = Value extends Machinery
  ? true
  : 'disambiguatingDescription' extends DeclaredKeys<Value>
    ? true
    : false;
