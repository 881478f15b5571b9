// The state is plain data with actions. They make a new state object, and so do not use `this`.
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
