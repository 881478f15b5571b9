// The state is plain data with actions, which have no use for `this`: they make a new state object.
import { isPlain } from '../../shape/values.js';
import type { Library } from './library.js';

export const zustand: Library = {
  mayReplaceOwner: (object, method) =>
    isPlain(object) ? !/\bthis\b/.test(String(object[method])) : undefined,
};
