import { isAssociation } from '../objects/index.js';
import { quote } from '../shape/paths.js';
import { hasFields, isThenable, kindOf } from '../shape/values.js';
import { scratchFor, type Draft } from './draft.js';
import { repeatedKeyIn } from './keys.js';

function defaultFailed(path: string[], fault: string, options?: ErrorOptions): TypeError {
  return new TypeError(`The default for ${quote(path)} ${fault}`, options);
}

export function defaultRepeatsKey(path: string[]): TypeError {
  return defaultFailed(path, 'gave a key that another item has. Make a new key on each call.');
}

/** A new object for the draft's place, as `defaults` makes it; nothing if it has no entry there. */
export function scratchFromDefault(
  draft: Draft,
  path: string[],
  actor: unknown,
): Draft | undefined {
  const { makeDefault } = draft.access;
  if (!makeDefault || isAssociation(draft.parent?.current, draft.key)) return undefined;
  let value: unknown;
  try {
    // A maker such as `Array` would take `undefined` for an argument.
    value = actor === undefined ? makeDefault() : makeDefault(actor);
  } catch (cause) {
    throw defaultFailed(path, `threw: ${String(cause)}`, { cause });
  }
  if (!Array.isArray(value) && (!hasFields(value) || isThenable(value))) {
    throw defaultFailed(path, `must return an object or a list, but gave ${kindOf(value)}.`);
  }
  if (repeatedKeyIn(value, draft.access)) throw defaultRepeatsKey(path);
  return scratchFor(draft, value);
}
