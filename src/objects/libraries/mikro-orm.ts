import { isObject, type Members } from '../../shape/values.js';
import { hasMethod, type Library, type MemberKind } from './library.js';

interface Entity {
  __meta: { properties: Record<string, Members> };
  __helper: { __em?: { getReference(type: unknown, id: unknown): Entity }; toReference(): unknown };
}

function isEntity(value: unknown): value is Entity {
  return isObject(value) && '__meta' in value && hasMethod(value.__meta, 'addProperty');
}

function kindIn({ __meta: { properties } }: Entity, key: string): MemberKind {
  const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
  if (!property || property.version || property.embedded || property.userDefined === false)
    return 'internal';
  return property.persist === false ? 'virtual' : 'column';
}

/** Relations take entities only, so `{ id: 2 }` becomes one that is not loaded. It runs no SQL. */
function entityFor(owner: Entity, type: unknown, value: Members): Entity | undefined {
  if (isEntity(value)) return hasMethod(value, 'unwrap') ? (value.unwrap as () => Entity)() : value;
  const id = value.id ?? value._id;
  return id === undefined ? undefined : owner.__helper.__em?.getReference(type, id);
}

/** The related entity, in a `Reference` where the relation has `ref`. */
function relatedFor(owner: Entity, key: string, value: unknown): unknown {
  const { kind, type, mapToPk, ref } = owner.__meta.properties[key] ?? {};
  if (!isObject(value) || mapToPk || (kind !== 'm:1' && kind !== '1:1')) return undefined;
  const entity = entityFor(owner, type, value);
  return ref ? entity?.__helper.toReference() : entity;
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
    isEntity(object) ? relatedFor(object, key, value) : undefined,
};
