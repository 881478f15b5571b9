// A proxy of Valtio cannot be told from plain data, but its `proxyMap` can.
import { kindOf, type Members } from '../../shape/values.js';
import { hasMethod, type Library } from './library.js';

function isProxyMap(object: Members): boolean {
  return hasMethod(object, 'keys') && Object.hasOwn(object, 'keys') && kindOf(object) === 'Map';
}

/** A path can name only a key that is a string. */
function hasTextKeys(map: Members): boolean {
  const [first = ''] = (map.keys as () => Iterable<unknown>)();
  return typeof first === 'string';
}

export const valtio: Library = {
  sortOf: (object) => (isProxyMap(object) && hasTextKeys(object) ? 'field-map' : undefined),
};
