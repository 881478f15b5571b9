import { quote } from '../shape/paths.js';
import { hasFields, isThenable, kindOf } from '../shape/values.js';
import { scratchFor, type Draft } from './draft.js';
import { isAssociation } from '../objects/index.js';

/** The programmer's mistake, which must not be reported as one in the input. */
export class DefaultFailed extends TypeError {}

/** A new object for the draft's place, as `defaults` makes it; nothing if it has no entry there. */
export function scratchFromDefault(draft: Draft, path: string[]): Draft | undefined {
  const { makeDefault } = draft.access;
  if (!makeDefault || isAssociation(draft.parent?.current, draft.key)) return undefined;
  let value: unknown;
  try {
    value = makeDefault();
  } catch (cause) {
    throw new DefaultFailed(`The default for ${quote(path)} threw: ${String(cause)}`, { cause });
  }
  if (Array.isArray(value) || (hasFields(value) && !isThenable(value)))
    return scratchFor(draft, value);
  throw new DefaultFailed(
    `The default for ${quote(path)} must return an object or a list, but gave ${kindOf(value)}.`,
  );
}
