// Vue's reactive objects, and Pinia's stores.
import { isObject, type Members } from '../../shape/values.js';
import { hasMethod, looksPrivate, type Library } from './library.js';

function isReactive(object: Members): boolean {
  try {
    return object.__v_isReactive === true && !Object.hasOwn(object, '__v_isReactive');
  } catch {
    // Another Proxy may throw on a name that it does not know.
    return false;
  }
}

export const vue: Library = {
  sortOf: (object) => (isReactive(object) ? 'observable' : undefined),
  memberKind(object, key) {
    const isOfPinia = looksPrivate(key) && hasMethod(object, '$patch');
    return isOfPinia || (key.startsWith('__v_') && isReactive(object)) ? 'internal' : undefined;
  },
  // A reactive object unwraps the result of `computed()` when it is read, but not in a descriptor.
  isComputed(object, key) {
    const held: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
    return (isObject(held) && 'effect' in held && '__v_isRef' in held) || undefined;
  },
};
