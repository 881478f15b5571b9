import { isObject, type Members } from '../../shape/values.js';
import { hasMethod, type Library, type MemberKind } from './library.js';

interface Entity {
  __meta: { properties: Record<string, Members> };
  __helper: { __em?: { getReference(type: unknown, id: unknown): unknown } };
}

function isEntity(value: unknown): value is Entity {
  return isObject(value) && hasMethod(value.__meta, 'addProperty');
}

function kindIn({ __meta: { properties } }: Entity, key: string): MemberKind {
  const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
  if (!property || property.version || property.embedded || property.userDefined === false)
    return 'internal';
  return property.persist === false ? 'virtual' : 'column';
}

/** Relations take entities only, so `{ id: 2 }` becomes a reference. It runs no SQL. */
function referenceFor(entity: Entity, key: string, value: unknown): unknown {
  if (!isObject(value) || isEntity(value)) return undefined;
  const { kind, type, mapToPk } = entity.__meta.properties[key] ?? {};
  const id = value.id ?? value._id;
  const isReference = (kind === 'm:1' || kind === '1:1') && !mapToPk && id !== undefined;
  return isReference ? entity.__helper.__em?.getReference(type, id) : undefined;
}

export const mikroOrm: Library = {
  sortOf(object) {
    // A reference shows its entity's metadata too, so the wrappers come first.
    if (hasMethod(object, 'isInitialized')) {
      if (hasMethod(object, 'getItems')) return 'collection';
      if (hasMethod(object, 'unwrap')) return 'reference';
    }
    return isEntity(object) ? 'entity' : undefined;
  },
  memberKind: (object, key) => (isEntity(object) ? kindIn(object, key) : undefined),
  assignable: (object, key, value) =>
    isEntity(object) ? referenceFor(object, key, value) : undefined,
};
