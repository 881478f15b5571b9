// All that is known about particular libraries, by shape alone. Each test asks for a function, which
// no stored JSON can imitate.
import { isObject, type Members } from './values.js';

/** A `virtual` writes other fields, and `internal` is all that is no field of the record. */
export type MemberKind = 'column' | 'virtual' | 'association' | 'internal';

interface SequelizeRow {
  rawAttributes: Record<string, { type?: { key?: string } }>;
  constructor: {
    associations: Record<string, { accessors: Record<string, string> }>;
    _versionAttribute?: string;
  };
}

interface MongooseDocument {
  /** Shared by a document and its nested paths, which `getters` lists by path. */
  $__: { getters?: Members };
  $__isNested?: boolean;
  $__schema: { options: Members; pathType(path: string): string };
}

interface MikroEntity {
  __meta: { properties: Record<string, Members> };
  __helper: { __em?: { getReference(type: unknown, id: unknown): unknown } };
}

function has(value: unknown, method: string): value is Members {
  return isObject(value) && typeof value[method] === 'function';
}

const isSequelize = (value: unknown): value is SequelizeRow =>
  has(value, 'setDataValue') && isObject(value.rawAttributes);
const isMongoose = (value: unknown): value is MongooseDocument =>
  has(value, 'markModified') && isObject(value.$__schema);
const isMikro = (value: unknown): value is MikroEntity =>
  isObject(value) && has(value.__meta, 'addProperty');

function sequelizeKind({ rawAttributes, constructor }: SequelizeRow, key: string): MemberKind {
  if (Object.hasOwn(constructor.associations, key)) return 'association';
  if (!Object.hasOwn(rawAttributes, key) || key === constructor._versionAttribute)
    return 'internal';
  return rawAttributes[key]?.type?.key === 'VIRTUAL' ? 'virtual' : 'column';
}

function mongooseKind(document: MongooseDocument, key: string): MemberKind {
  const { $__: state, $__schema: schema } = document;
  const nested = Object.entries(state.getters ?? {}).find(([, value]) => value === document);
  const path = nested ? `${nested[0]}.${key}` : key;
  const { versionKey, discriminatorKey } = schema.options;
  if (key.includes('.') || path === versionKey || path === discriminatorKey) return 'internal';
  const type = schema.pathType(path);
  if (type === 'virtual') return 'virtual';
  return type === 'real' || type === 'nested' ? 'column' : 'internal';
}

function mikroKind({ __meta: { properties } }: MikroEntity, key: string): MemberKind {
  const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
  if (!property || property.version || property.embedded || property.userDefined === false)
    return 'internal';
  return property.persist === false ? 'virtual' : 'column';
}

export function looksPrivate(key: string): boolean {
  return key.startsWith('$') || key.startsWith('_');
}

/** What a key is to the library that manages the object; nothing if none is known to. */
export function memberKind(object: Members, key: string): MemberKind | undefined {
  if (isSequelize(object)) return sequelizeKind(object, key);
  if (isMongoose(object)) return mongooseKind(object, key);
  if (isMikro(object)) return mikroKind(object, key);
  const isPinia = looksPrivate(key) && has(object, '$patch');
  const isVue = key.startsWith('__v_') && isObservable(object);
  const isTypeormLazy = /^__.+__$/.test(key) && Object.getPrototypeOf(object) !== Object.prototype;
  return isPinia || isVue || isTypeormLazy ? 'internal' : undefined;
}

/** Methods that are named like a getter or a setter, but that run SQL or write any column. */
export function libraryMethods(object: Members): string[] {
  if (!isSequelize(object)) return [];
  const associations = Object.values(object.constructor.associations);
  const accessors = associations.flatMap((association) => Object.values(association.accessors));
  return [...accessors, 'setAttributes', 'setDataValue', 'getDataValue'];
}

/** MikroORM's relations take entities only, so `{ id: 2 }` becomes a reference. It runs no SQL. */
export function asAssignable(object: Members, key: string, value: unknown): unknown {
  if (!isMikro(object) || !isObject(value) || isMikro(value)) return value;
  const { kind, type, mapToPk } = object.__meta.properties[key] ?? {};
  const id = value.id ?? value._id;
  const isReference = (kind === 'm:1' || kind === '1:1') && !mapToPk && id !== undefined;
  return (isReference ? object.__helper.__em?.getReference(type, id) : undefined) ?? value;
}

export function isEntity(value: unknown): boolean {
  return isSequelize(value) || isMongoose(value) || isMikro(value);
}

/** Mongoose wraps a plain nested path in an instance, though it has no identity of its own. */
export function isNestedPath(value: unknown): boolean {
  return isMongoose(value) && value.$__isNested === true;
}

/** A Mongoose map stands for a stored object, so its entries are its fields. */
export function isFieldMap(value: unknown): value is Map<string, unknown> {
  return value instanceof Map && '$isMongooseMap' in value;
}

/** An `ObjectId`, a `Decimal128` or another BSON value. */
export function isBson(value: unknown): boolean {
  return has(value, 'toExtendedJSON');
}

/** MikroORM's `Collection`. */
export function isCollection(value: unknown): boolean {
  return has(value, 'isInitialized') && has(value, 'getItems');
}

/** A `Collection` or a `Reference` of MikroORM, whose own members lead to other entities. */
export function isRelationWrapper(value: unknown): boolean {
  return isCollection(value) || (has(value, 'isInitialized') && has(value, 'unwrap'));
}

/** MobX and Vue watch the object itself, so a copy of it would be cut off from its observers. */
export function isObservable(value: Members): boolean {
  const isMobx = (key: symbol): boolean => key.description === 'mobx administration';
  const isVue = value.__v_isReactive === true && !Object.hasOwn(value, '__v_isReactive');
  return isVue || Object.getOwnPropertySymbols(value).some(isMobx);
}
