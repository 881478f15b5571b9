// Recognizes objects that store other objects behind methods: the collections and references of an
// ORM, and the user's own collections. They are recognized by shape, so users configure nothing. An
// ORM's methods that write fields must be listed in `EntityMutators`, or they stay on views.
import type { DeclaredKeys, FunctionKeys } from './members.js';

/** Types of Immutable.js and Effect, whose methods never mutate, whatever their name or result. */
export type Persistent = { withMutations: Function } | { pipe: Function };

/** The item type of a collection, or the target of a reference. `never` for any other object. */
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

/**
 * Matches `add` and `addToSet`, but not `address`. The last five are from Mongoose and MikroORM.
 */
type MutatorName =
  | `${Adding | Removing | Changing}${Capitalize<string>}`
  | '$pop'
  | '$shift'
  | 'nonAtomicPush'
  | 'hydrate'
  | 'takeSnapshot';

declare const probe: unique symbol;
type Probe = { [probe]: true };

/**
 * Whether the method returns another collection, as opposed to `this`. The two are told apart by
 * intersecting the collection with `Probe`, which shows up in the result only for the type `this`.
 */
type ReturnsNewCollection<Value, Key extends keyof Value> = (Value & Probe)[Key] extends (
  ...parameters: any[]
) => infer Result
  ? [Result] extends [Probe]
    ? false
    : Key extends keyof Result
      ? true
      : false
  : false;

/** The methods that mutate a collection, going by their names, unless they return a new one. */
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

/**
 * The methods of an ORM's entity that can write any of its fields, such as Sequelize's `update`.
 */
export type EntityMutators<Value> =
  | (Value extends { markModified: Function } ? MongooseMutator : never)
  | (Value extends { setDataValue: Function } ? SequelizeMutator : never)
  | (Value extends { $setJson: Function } ? ObjectionMutator : never)
  | (Value extends { $setAttribute: Function } ? LucidMutator : never)
  | (Value extends { toReference: Function; toPOJO: Function } ? 'assign' : never);

/** The entity mutators that write only the fields that their first argument names. */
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

/** What a view keeps of the entity mutators: without an argument, Objection's `$id` only reads. */
export type EntityReaders<Value> = Value extends { $setJson: Function }
  ? { readonly $id: () => any }
  : unknown;

/** An ORM's internal objects, which contain none of the user's data. */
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

/**
 * Whether the type refers to hundreds of other types within a level or two. That is true of an
 * ORM's internals, and of the types of schema.org, which all have the key that is tested here.
 */
export type IsSprawling<Value> = Value extends Machinery
  ? true
  : 'disambiguatingDescription' extends DeclaredKeys<Value>
    ? true
    : false;
