import type { Library } from './library.js';

function isObservable(object: object): boolean {
  return Object.getOwnPropertySymbols(object).some(
    (key) => key.description === 'mobx administration',
  );
}

export const mobx: Library = {
  sortOf: (object) => (isObservable(object) ? 'observable' : undefined),
  // Each field becomes an enumerable accessor, and each computed value one that is not enumerable.
  isComputed(object, key) {
    const own = Object.getOwnPropertyDescriptor(object, key);
    return (own && 'get' in own && !own.enumerable && isObservable(object)) || undefined;
  },
};
