import { isObject, type Members } from '../../shape/values.js';
import { hasMethod, type Library, type MemberKind } from './library.js';

interface Document {
  /** Shared by a document and its nested paths, which `getters` lists by path. */
  $__: { getters?: Members };
  $__isNested?: boolean;
  $__schema: { options: Members; pathType(path: string): string };
}

function isDocument(value: unknown): value is Document {
  return hasMethod(value, 'markModified') && isObject(value.$__schema);
}

function kindIn(document: Document, key: string): MemberKind {
  const { $__: state, $__schema: schema } = document;
  const nested = Object.entries(state.getters ?? {}).find(([, value]) => value === document);
  const path = nested ? `${nested[0]}.${key}` : key;
  const { versionKey, discriminatorKey } = schema.options;
  if (key.includes('.') || path === versionKey || path === discriminatorKey) return 'internal';
  const type = schema.pathType(path);
  if (type === 'virtual') return 'virtual';
  return type === 'real' || type === 'nested' ? 'column' : 'internal';
}

export const mongoose: Library = {
  sortOf(object) {
    if (isDocument(object)) return object.$__isNested === true ? 'entity-part' : 'entity';
    if (object instanceof Map && '$isMongooseMap' in object) return 'field-map';
    // An `ObjectId`, a `Decimal128` or another BSON value.
    return hasMethod(object, 'toExtendedJSON') ? 'bare-id' : undefined;
  },
  memberKind: (object, key) => (isDocument(object) ? kindIn(object, key) : undefined),
};
