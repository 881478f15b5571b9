import type { Library } from './library.js';

function isAdministration(key: symbol): boolean {
  return key.description === 'mobx administration';
}

export const mobx: Library = {
  sortOf: (object) =>
    Object.getOwnPropertySymbols(object).some(isAdministration) ? 'observable' : undefined,
};
