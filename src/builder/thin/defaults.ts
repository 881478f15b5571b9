// Looks up the defaults that were given to `edit.defaults()`.
import { isData } from '../../shape/values.js';
import { cannotWrite, type Keys } from './drafts.js';

export type Makers = Record<string, () => unknown>;

export interface Defaults {
  /** The default object or list for the path, or `undefined` if the path has no default. */
  at(path: Keys): unknown;
  /** Whether the path, or one inside it, has a default. */
  reach(path: Keys): boolean;
}

function startsWith(pattern: string[], path: Keys): boolean {
  return path.every((key, at) => pattern[at] === '*' || pattern[at] === String(key));
}

export function defaultsFrom(makers: Makers): Defaults {
  // As in the option `defaults`, the pattern with the fewest wildcards wins.
  const patterns = Object.keys(makers)
    .sort((left, right) => left.split('*').length - right.split('*').length)
    .map((pattern) => pattern.split('.'));
  return {
    at(path) {
      const pattern = patterns.find(
        (each) => each.length === path.length && startsWith(each, path),
      );
      if (!pattern) return undefined;
      const made = makers[pattern.join('.')]?.();
      if (isData(made)) return made;
      throw cannotWrite(path, 'the default is not plain data');
    },
    reach: (path) => patterns.some((each) => startsWith(each, path)),
  };
}
