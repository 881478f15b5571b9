// Looks up the defaults that were given to `edit.defaults()`.
import { isData } from '../../shape/values.js';
import { cannotWrite } from './drafts.js';

export type Makers = Record<string, () => unknown>;

/** Returns the default object or list for a path, or `undefined` if the path has no default. */
export type DefaultAt = (path: readonly string[]) => unknown;

function matches(pattern: string, path: readonly string[]): boolean {
  const keys = pattern.split('.');
  return keys.length === path.length && keys.every((key, at) => key === '*' || key === path[at]);
}

export function defaultsFrom(makers: Makers): DefaultAt {
  // As in the option `defaults`, the pattern with the fewest wildcards wins.
  const patterns = Object.keys(makers).sort(
    (left, right) => left.split('*').length - right.split('*').length,
  );
  return (path) => {
    const pattern = patterns.find((each) => matches(each, path));
    if (!pattern) return undefined;
    const made = makers[pattern]?.();
    if (isData(made)) return made;
    throw cannotWrite(path, 'the default is not plain data');
  };
}
