// Recognizes objects that contain none of the user's data, and lead to hundreds of other types.
import type { DeclaredKeys } from '../members.js';

/** An ORM's internals. A view offers none of their methods, since they can write any row. */
export type OrmMachinery =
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

/** A DOM node, a window, or an object of three.js. */
type EventSource = { addEventListener: Function; dispatchEvent: Function };

/**
 * Whether the type refers to hundreds of other types within a level or two. That is true of
 * the types above, and of the types of schema.org, which all have the key that is tested here.
 */
export type IsSprawling<Value> = Value extends OrmMachinery | EventSource
  ? true
  : 'disambiguatingDescription' extends DeclaredKeys<Value>
    ? true
    : false;
