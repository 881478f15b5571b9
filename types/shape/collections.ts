// Objects that hold other objects behind methods: the collections and references of an ORM, and
// the user's own. They are known by shape, so none needs setting up.
import type { FunctionKeys } from './members.js';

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

/** The methods with which a Mongoose document or a Sequelize row writes any of its fields. */
export type EntityMutators<Value> = Value extends { markModified: Function }
  ? 'set' | '$set' | '$inc' | 'overwrite' | 'updateOne' | 'replaceOne'
  : Value extends { setDataValue: Function }
    ? 'set' | 'update' | 'increment' | 'decrement'
    : never;

/**
 * What leads to hundreds of types within a step or two: Mongoose's connection, collection and schema,
 * Sequelize itself, and linked data such as schema.org's.
 */
export type Sprawling =
  | { useDb: Function }
  | { ensureIndex: Function }
  | { pathType: Function }
  | { getQueryInterface: Function }
  | { '@type': unknown };
