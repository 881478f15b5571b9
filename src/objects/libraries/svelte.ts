import { isData, type Members } from '../../shape/values.js';
import type { Library } from './library.js';

/**
 * A `$state` proxy has no property that identifies it. But it throws when it is given an empty
 * property descriptor, which changes nothing in any other object.
 */
function isState(data: Members): boolean {
  const [key] = Array.isArray(data) ? ['length'] : Object.keys(data);
  try {
    if (key !== undefined) Reflect.defineProperty(data, key, {});
    return false;
  } catch (error) {
    return String(error).includes('state_descriptors_fixed');
  }
}

export const svelte: Library = {
  sortOf: (object) => (isData(object) && isState(object) ? 'observable' : undefined),
};
