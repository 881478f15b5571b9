// Vue's reactive objects, and Pinia's stores.
import type { Members } from '../../shape/values.js';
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
};
