// A model keeps its fields in `attributes`, and tells its listeners of what goes through `set`.
import type { Members } from '../../shape/values.js';
import { descriptorOf } from '../members.js';
import { hasMethod, type Entries, type Library, type MemberKind } from './library.js';

interface Model extends Omit<Entries, 'delete'> {
  attributes: Members;
  idAttribute: string;
  unset(key: string): unknown;
}

function isModel(value: unknown): value is Model {
  return hasMethod(value, 'changedAttributes') && hasMethod(value, 'unset');
}

function isAttribute(model: Model, key: string): boolean {
  return key === model.idAttribute || Object.hasOwn(model.attributes, key);
}

/** Nothing is known of an accessor that a subclass adds, or of an attribute that is not set. */
function kindIn(model: Model, key: string): MemberKind | undefined {
  const member = descriptorOf(model, key);
  if (member && !('value' in member)) return undefined;
  return isAttribute(model, key) ? 'column' : member && 'internal';
}

function isEntry(model: Model, key: string): boolean {
  return kindIn(model, key) === 'column' || !(key in model);
}

function attributesOf(model: Model): Entries {
  return {
    get: (key) => model.get(key),
    set: (key, value) => model.set(key, value),
    delete: (key) => model.unset(key),
  };
}

export const backbone: Library = {
  sortOf: (object) => (isModel(object) ? 'entity' : undefined),
  memberKind: (object, key) => (isModel(object) ? kindIn(object, key) : undefined),
  unlistedFields: (object) => (isModel(object) ? Object.keys(object.attributes) : undefined),
  entriesWith: (object, key) =>
    isModel(object) && isEntry(object, key) ? attributesOf(object) : undefined,
};
