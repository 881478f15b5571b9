// What the options say about the data itself: `keys` and `defaults`. Twin of `LayoutOf`.
import { WILDCARD, type Path } from '../shape/paths.js';
import { expectObject, expectPath } from './mistakes.js';

export interface LayoutEntry {
  /** Relative to the value in question, as the path of a rule is. */
  path: Path;
  /** The field that says which object this is, or which item of this list. */
  key?: string;
  makeDefault?: () => unknown;
}

export type Layout = LayoutEntry[];

function parseKeys(keys: unknown = {}): Layout {
  return Object.entries(expectObject(keys, 'keys', `{ lines: 'id' }`)).map(([text, key]) => {
    if (typeof key === 'string' && /^[^.*]+$/.test(key) && key !== '__proto__') {
      return { path: expectPath(text, 'keys'), key };
    }
    throw new TypeError(`keys.${text} must be the name of one field, such as 'id'.`);
  });
}

function parseDefaults(defaults: unknown = {}): Layout {
  const makers = expectObject(defaults, 'defaults', `{ 'lines.*': () => newLine() }`);
  return Object.entries(makers).map(([text, maker]) => {
    if (typeof maker === 'function') {
      return { path: expectPath(text, 'defaults'), makeDefault: maker as () => unknown };
    }
    throw new TypeError(`defaults.${text} must be a function that returns a new object.`);
  });
}

/** Where two entries fit one place, the one with fewer wildcards comes first, and wins. */
export function parseLayout(keys: unknown, defaults: unknown): Layout {
  const wildcards = ({ path }: LayoutEntry): number =>
    path.filter((key) => key === WILDCARD).length;
  const entries = [...parseKeys(keys), ...parseDefaults(defaults)];
  return entries.sort((left, right) => wildcards(left) - wildcards(right));
}
