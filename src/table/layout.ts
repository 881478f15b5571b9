// What the options say about the data itself: `keys`, `defaults`, `state`, and where guards are.
// The types do the same in `LayoutOf`.
import { WILDCARD } from '../shape/paths.js';
import { expectField, expectObject, expectPath } from './mistakes.js';
import type { Placed } from './rules.js';

export type DefaultMaker = (actor?: unknown) => unknown;

export interface LayoutEntry extends Placed {
  /** The field that says which object this is, or which item of this list. */
  key?: string;
  makeDefault?: DefaultMaker;
  isState?: true;
  isGuarded?: true;
}

export type Layout = LayoutEntry[];

function parseKeys(keys: unknown = {}): Layout {
  return Object.entries(expectObject(keys, 'keys', `{ lines: 'id' }`)).map(([text, key]) => ({
    path: expectPath(text, 'keys'),
    key: expectField(key, `keys.${text}`, 'id'),
  }));
}

function parseDefaults(defaults: unknown = {}): Layout {
  const makers = expectObject(defaults, 'defaults', `{ 'lines.*': () => newLine() }`);
  return Object.entries(makers).map(([text, maker]) => {
    if (typeof maker === 'function') {
      return { path: expectPath(text, 'defaults'), makeDefault: maker as DefaultMaker };
    }
    throw new TypeError(`defaults.${text} must be a function that returns a new object.`);
  });
}

/** Where two entries fit one place, the one with fewer wildcards comes first, and wins. */
export function parseLayout(keys: unknown, defaults: unknown, state: string | undefined): Layout {
  const wildcards = ({ path }: LayoutEntry): number =>
    path.filter((key) => key === WILDCARD).length;
  const entries = [...parseKeys(keys), ...parseDefaults(defaults)];
  if (state !== undefined) entries.push({ path: [state], isState: true });
  return entries.sort((left, right) => wildcards(left) - wildcards(right));
}
