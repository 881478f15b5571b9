// The state is plain data with actions, which have no use for `this`: they make a new state object.
import { isPlain } from '../../shape/values.js';
import type { Library } from './library.js';

const ARROW = /^(\(|[\w$]+\s*=>)/;

function usesThis(source: string): boolean {
  return !ARROW.test(source) && /\bthis[.[,)]/.test(source);
}

export const zustand: Library = {
  mayReplaceOwner: (object, method) =>
    isPlain(object) ? !usesThis(String(object[method])) : undefined,
};
