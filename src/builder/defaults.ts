import { namesList } from '../access/access.js';
import { isAssociation, isObservable } from '../objects/index.js';
import { quote } from '../shape/paths.js';
import {
  hasFields,
  isData,
  isThenable,
  kindOf,
  shallowCopy,
  type Members,
} from '../shape/values.js';
import { scratchFor, type Draft } from './draft.js';
import type { Edit } from './edit.js';
import { repeatedKeyIn } from './keys.js';
import { obstacleToReplacing } from './locate.js';

function defaultFailed(path: string[], fault: string, options?: ErrorOptions): TypeError {
  return new TypeError(`The default for ${quote(path)} ${fault}`, options);
}

export function defaultRepeatsKey(path: string[]): TypeError {
  return defaultFailed(path, 'gave a key that another item has. Make a new key on each call.');
}

/** The objects that contain the draft's value, up to the record. */
function holdersOf({ parent }: Draft): unknown[] {
  return parent ? [parent.current, ...holdersOf(parent)] : [];
}

/**
 * Whether the key means "not saved yet". Only plain data may share one, since an ORM would take two
 * entities with the same key for one row.
 */
export function isPlaceholder(id: unknown, place: Draft, item = place.current): boolean {
  const isNumber = typeof id === 'number' || typeof id === 'bigint';
  return isNumber && id <= 0 && [item, ...holdersOf(place)].every(isData);
}

/**
 * Whether the value must be shared and not copied. A frozen one may be a constant that is compared
 * by identity, and a copy would lose its getters or an array subclass's methods.
 */
function mustKeepIdentity(data: Members): boolean {
  // `Array.prototype` is an array in every realm, and the prototype of a subclass is not.
  const isOfSubclass = Array.isArray(data) && !Array.isArray(Object.getPrototypeOf(data));
  const hasGetter = Object.values(Object.getOwnPropertyDescriptors(data)).some((each) => each.get);
  return Object.isFrozen(data) || isOfSubclass || hasGetter;
}

/** A default may return parts of one template, which records must not share. */
function copyOfData(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (!isData(value) || isObservable(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = shallowCopy(value);
  copies.set(value, copy);
  for (const [key, member] of Object.entries(copy)) {
    if (isData(member) && !mustKeepIdentity(member)) copy[key] = copyOfData(member, copies);
  }
  return copy;
}

/**
 * A scratch draft with the default for this place, or `undefined` if `defaults` has no entry for
 * it.
 */
export function scratchFromDefault(
  draft: Draft,
  path: string[],
  actor: unknown,
): Draft | undefined {
  const { makeDefault } = draft.access;
  if (!makeDefault || isAssociation(draft.parent, draft.key)) return undefined;
  let value: unknown;
  try {
    // A default such as `Array` behaves differently when it is passed `undefined`.
    value = actor === undefined ? makeDefault() : makeDefault(actor);
  } catch (cause) {
    throw defaultFailed(path, `threw: ${String(cause)}`, { cause });
  }
  if (!Array.isArray(value) && (!hasFields(value) || isThenable(value))) {
    throw defaultFailed(path, `must return an object or a list, but gave ${kindOf(value)}.`);
  }
  const mayRepeat = (id: unknown, item: unknown): boolean =>
    isData(value) && isPlaceholder(id, draft, item);
  if (repeatedKeyIn(value, draft.access, mayRepeat)) throw defaultRepeatsKey(path);
  // A reference to the actor, or back to the record, stays one.
  const copies = new Map([actor, ...holdersOf(draft)].map((object) => [object, object]));
  return scratchFor(draft, copyOfData(value, copies));
}

/** Whether an absent list counts as empty. A stored record may only have left it unloaded. */
export function startsEmpty({ isNew }: Edit, list: Draft): boolean {
  const { access, parent, key } = list;
  if (!isNew || !parent || access.makeDefault || !access.mayAppend) return false;
  return access.refusal ? namesList(parent.access, key) : !obstacleToReplacing(list, [], []);
}
