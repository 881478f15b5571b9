// What the package needs to know about the objects of an ORM or a store. Each library implements
// `Library` in a file of its own. It recognizes its objects by shape, and returns `undefined` for
// others.
import { isObject, type Members } from '../../shape/values.js';

export type Sort =
  /** A row that an ORM tracks. */
  | 'entity'
  /** A part of an entity, without an identity of its own. */
  | 'entity-part'
  /** A `Map` that stands for a stored object, so that its entries are its fields. */
  | 'field-map'
  /** A value such as an `ObjectId`, which may be the id of a relation that is not loaded. */
  | 'bare-id'
  /** Replaced whole, and compared by its `isEqual`. */
  | 'value'
  /** It may be a value of a class that is not known, so only what the table names is written. */
  | 'possible-value'
  /** Wrappers, whose own members lead to other entities. */
  | 'collection'
  | 'reference'
  /** A reactive object. It is written in place, since its observers would not see a copy. */
  | 'observable';

/** A `virtual` is computed from other fields, and `internal` is all else that is no field. */
export type MemberKind = 'column' | 'virtual' | 'association' | 'internal';

/** Two names of one column. */
export type Link = [relation: string, foreignKey: string];

/** Fields that are read and written by their key, as in a `Map`. */
export interface Entries {
  get(key: string): unknown;
  set(key: string, value: unknown): unknown;
  delete(key: string): unknown;
}

export interface Library {
  sortOf?(object: Members): Sort | undefined;
  /** In an entity, `undefined` means that the ORM does not declare the key, and does not refuse it. */
  memberKind?(object: Members, key: string): MemberKind | undefined;
  /** Methods that are named like a getter or a setter, but that run SQL or write any column. */
  falseAccessors?(object: Members): string[] | undefined;
  /** What to assign in place of a value that the field would not take as it is. */
  assignable?(object: Members, key: string, value: unknown): unknown;
  /** Where the field is kept, if it is no property. */
  entriesWith?(object: Members, key: string): Entries | undefined;
  /** The fields that a list of the object's properties would miss. */
  unlistedFields?(object: Members): string[] | undefined;
  /** The relations whose foreign key is in this row. */
  links?(object: Members): Link[] | undefined;
  /** Whether the store computes the member from the object itself, and never from a copy. */
  isComputed?(object: Members, key: string): boolean | undefined;
  /**
   * Whether the setter may replace this object by a new one, as the action of an immutable store
   * does.
   */
  mayReplaceOwner?(object: Members, method: string): boolean | undefined;
}

/**
 * Libraries are recognized by a method, which stored JSON cannot imitate. `in` comes first, since a
 * Proxy may throw when an unknown name is read.
 */
export function hasMethod(value: unknown, method: string): value is Members {
  return isObject(value) && method in value && typeof value[method] === 'function';
}

/** Libraries start the names of their internal members with one of these characters. */
export function looksPrivate(key: string): boolean {
  const first = key[0];
  return first === '$' || first === '_' || first === '#';
}
