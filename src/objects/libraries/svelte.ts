import { isData, type Members } from '../../shape/values.js';
import type { Library } from './library.js';

/** `$state` has no mark. It alone refuses an empty descriptor, which changes nothing in an object. */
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
