// What the package needs to know about someone else's objects. Each library answers in a file of its
// own, by shape alone, and says nothing of an object that is not its own.
import { isObject, type Members } from '../../shape/values.js';

export type Sort =
  /** A row that an ORM tracks. */
  | 'entity'
  /** A part of an entity, without an identity of its own. */
  | 'entity-part'
  /** A `Map` that stands for a stored object, so that its entries are its fields. */
  | 'field-map'
  /** A value that also stands for a reference which is not loaded. */
  | 'bare-id'
  /** Wrappers, whose own members lead to other entities. */
  | 'collection'
  | 'reference'
  /** Watched in place, so that a copy would be cut off from its observers. */
  | 'observable';

/** A `virtual` writes other fields, and `internal` is all that is no field of the record. */
export type MemberKind = 'column' | 'virtual' | 'association' | 'internal';

export interface Library {
  sortOf?(object: Members): Sort | undefined;
  memberKind?(object: Members, key: string): MemberKind | undefined;
  /** Methods that are named like a getter or a setter, but that run SQL or write any column. */
  falseAccessors?(object: Members): string[] | undefined;
  /** What to assign in place of a value that the field would not take as it is. */
  assignable?(object: Members, key: string, value: unknown): unknown;
}

/** Tests ask for a function, which no stored JSON can imitate. */
export function hasMethod(value: unknown, method: string): value is Members {
  return isObject(value) && typeof value[method] === 'function';
}

export function looksPrivate(key: string): boolean {
  return key.startsWith('$') || key.startsWith('_');
}
